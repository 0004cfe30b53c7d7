#pragma once
#include <initializer_list>
#include <new>
#pragma clang optnone on
inline void inside() {}
