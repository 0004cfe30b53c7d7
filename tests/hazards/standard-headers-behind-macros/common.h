#pragma once
#define VERSION 1
#include <cassert>
#include <initializer_list>
#include <new>
#include <type_traits>
#include <limits>
