#pragma once
#include <initializer_list>
#include <new>
#include "wide.h"
#include "nominates.h"
#include "user.h"
