#pragma once
#include <initializer_list>
#include <new>
#pragma clang attribute push(__attribute__((optnone)), apply_to = function)
inline void inside() {}
