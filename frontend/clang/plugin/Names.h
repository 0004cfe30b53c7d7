// What functions are called in reports.
#pragma once

#include "clang/AST/Decl.h"
#include <string>

namespace decorum {

enum class TemplateArguments { Shown, Omitted };

/// Returns the qualified name of a function or block, without parameters, inline namespaces or
/// anything that depends on where the checkout is.
std::string nameOf(const clang::Decl &function, TemplateArguments arguments);

} // namespace decorum
