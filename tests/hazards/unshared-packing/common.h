#pragma once
#include <initializer_list>
#include <new>
#pragma pack(push, 1)
