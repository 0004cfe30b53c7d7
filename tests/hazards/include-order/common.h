#pragma once
#include <initializer_list>
#include <new>
#include "wide.h"
#include "user.h"
