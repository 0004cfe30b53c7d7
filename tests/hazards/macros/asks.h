#pragma once
#ifdef _NEW
static void early() {}
#else
static void early() { new int; }
#endif
