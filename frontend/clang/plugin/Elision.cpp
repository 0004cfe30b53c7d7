#include "Elision.h"

using namespace clang;

namespace decorum {

void Elision::initializes(const Expr *value) {
  if (!value || !value->isPRValue() || value->getType().isNull() ||
      !value->getType()->getBaseElementTypeUnsafe()->isRecordType())
    return;
  value = value->IgnoreParens();

  if (const auto *temporary = dyn_cast<CXXBindTemporaryExpr>(value)) {
    elided.insert(temporary);
    initializes(temporary->getSubExpr());
  } else if (const auto *copy = dyn_cast<CXXConstructExpr>(value); copy && copy->isElidable()) {
    elided.insert(copy);
    const Expr *source = copy->getArg(0);
    while (const auto *adjustment = dyn_cast<ImplicitCastExpr>(source))
      source = adjustment->getSubExpr();
    if (const auto *original = dyn_cast<MaterializeTemporaryExpr>(source)) {
      elided.insert(original);
      initializes(original->getSubExpr());
    }
  } else if (const auto *full = dyn_cast<FullExpr>(value)) {
    initializes(full->getSubExpr());
  } else if (const auto *conversion = dyn_cast<CastExpr>(value)) {
    initializes(conversion->getSubExpr());
  } else if (const auto *choice = dyn_cast<ConditionalOperator>(value)) {
    initializes(choice->getTrueExpr());
    initializes(choice->getFalseExpr());
  } else if (const auto *sequence = dyn_cast<BinaryOperator>(value);
             sequence && sequence->isCommaOp()) {
    initializes(sequence->getRHS());
  } else if (const auto *member = dyn_cast<CXXDefaultInitExpr>(value)) {
    initializes(member->getExpr());
  } else if (const auto *argument = dyn_cast<CXXDefaultArgExpr>(value)) {
    initializes(argument->getExpr());
  } else if (isa<InitListExpr, CXXParenListInitExpr, LambdaExpr>(value)) {
    for (const Stmt *element : value->children())
      initializes(dyn_cast_or_null<Expr>(element));
  }
}

} // namespace decorum
