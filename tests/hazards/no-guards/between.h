#pragma once
#ifndef READ_TWICE
static void work() { new int; }
#else
static void work() {}
#endif
