// A walk over all the code of a unit.
#pragma once

#include "clang/AST/DynamicRecursiveASTVisitor.h"
#include "clang/AST/Expr.h"

namespace decorum {

/// Enters instantiations, and implicit code, which holds the call operators of lambdas.
class CodeVisitor : public clang::DynamicRecursiveASTVisitor {
protected:
  CodeVisitor() {
    ShouldVisitTemplateInstantiations = true;
    ShouldVisitImplicitCode = true;
    ShouldWalkTypesOfTypeLocs = false;
  }

private:
  // The default walks both forms of a list, which doubles the work at each level of nesting.
  bool TraverseInitListExpr(clang::InitListExpr *list) override {
    for (clang::Stmt *element :
         (list->isSemanticForm() ? list : list->getSemanticForm())->children())
      TraverseStmt(element);
    return true;
  }
};

} // namespace decorum
