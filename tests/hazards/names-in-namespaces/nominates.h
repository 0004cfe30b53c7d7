#pragma once
#include "wide.h"
namespace audio {
using namespace exact;
}
