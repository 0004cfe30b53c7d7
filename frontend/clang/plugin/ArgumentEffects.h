// The effects in a function's template arguments, which its mangled name leaves out.
#pragma once

#include "clang/AST/DeclTemplate.h"
#include "llvm/ADT/DenseMap.h"

namespace decorum {

/// `run<void (*)() [[clang::nonblocking]]>` and `run<void (*)()>` have one linker name, and yet
/// only one of them calls its argument safely. A digest of where effects stand tells them apart.
class ArgumentEffects {
public:
  /// Returns 0 if no template argument of \p declaration or of its scopes has an effect in it.
  uint64_t digestOf(const clang::Decl &declaration);

private:
  uint64_t digestOf(llvm::ArrayRef<clang::TemplateArgument> arguments);
  uint64_t digestOf(clang::QualType type);

  llvm::DenseMap<const clang::Decl *, uint64_t> known;
};

} // namespace decorum
