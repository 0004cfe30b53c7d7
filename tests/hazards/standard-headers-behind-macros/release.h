#pragma once
#define NDEBUG
