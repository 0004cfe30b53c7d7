#pragma once
#include <initializer_list>
#include <new>
#define LEVEL 1
#pragma push_macro("LEVEL")
#undef LEVEL
#define LEVEL 2
