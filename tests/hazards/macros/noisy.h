#pragma once
#define NOISY
