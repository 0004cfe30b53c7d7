#pragma once
#include <initializer_list>
#include <new>
#ifdef NOISY
static void work() { new int; }
#else
static void work() {}
#endif
