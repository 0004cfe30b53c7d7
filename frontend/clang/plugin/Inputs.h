// Reports every file that a parse depends on.
#pragma once

#include "clang/Frontend/CompilerInstance.h"

namespace decorum::inputs {

/// From now on, writes the records R, A and S that Inputs.cpp describes.
void watch(clang::CompilerInstance &compiler);

} // namespace decorum::inputs
