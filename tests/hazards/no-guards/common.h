#pragma once
#include <initializer_list>
#include <new>
#include "false-guard.h"
#define ITEM(name) static void name() {}
#include "items.h"
#undef ITEM
