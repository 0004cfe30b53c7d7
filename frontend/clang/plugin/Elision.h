// Finds the temporaries that exist only in clang's tree.
#pragma once

#include "clang/AST/ExprCXX.h"
#include "llvm/ADT/SmallPtrSet.h"

namespace decorum {

/// A prvalue that initializes an object is built in place. The tree still binds it to a temporary
/// with a destructor, and before C++17 also copies it, but no code is generated for either.
class Elision {
public:
  /// Records that \p value initializes an object that something else destroys.
  void initializes(const clang::Expr *value);

  bool isElided(const clang::Expr &expression) const { return elided.contains(&expression); }

private:
  llvm::SmallPtrSet<const clang::Expr *, 16> elided;
};

} // namespace decorum
