// Exports the language constructs in a body that may need the runtime's help.
#include "Calls.h"
#include "clang/AST/ExprObjC.h"
#include "clang/AST/StmtCXX.h"
#include "clang/AST/StmtObjC.h"
#include "clang/AST/StmtOpenMP.h"
#include "clang/Basic/TargetInfo.h"

using namespace clang;

namespace decorum {
namespace {

/// Returns the name of a construct that its kind of node is enough to recognize, or null.
const char *plainConstructOf(const Stmt &statement) {
  switch (statement.getStmtClass()) {
  case Stmt::CXXThrowExprClass:
  case Stmt::ObjCAtThrowStmtClass:
    return "throw";
  case Stmt::CXXCatchStmtClass:
  case Stmt::ObjCAtCatchStmtClass:
  case Stmt::ObjCAtFinallyStmtClass:
  case Stmt::SEHExceptStmtClass:
    return "catch";
  case Stmt::ObjCMessageExprClass:
    return "message";
  case Stmt::ObjCAutoreleasePoolStmtClass:
    return "@autoreleasepool";
  case Stmt::ObjCAtSynchronizedStmtClass:
    return "@synchronized";
  case Stmt::ObjCForCollectionStmtClass:
    return "fast enumeration";
  case Stmt::ObjCBoxedExprClass:
  case Stmt::ObjCArrayLiteralClass:
  case Stmt::ObjCDictionaryLiteralClass:
    return "boxed expression";
  default:
    return nullptr;
  }
}

class BodyWalker : public CallWalker {
public:
  using CallWalker::CallWalker;

  bool VisitStmt(Stmt *statement) override {
    if (const char *kind = plainConstructOf(*statement))
      addConstruct(kind, statement->getBeginLoc());
    return true;
  }

  bool VisitVarDecl(VarDecl *variable) override {
    if (variable->isStaticLocal()) {
      Term site = addConstruct("static local", variable->getLocation(), variable);
      if (isConstantInitialized(*variable))
        addContext(site, "constant initializer");
      if (variable->needsDestruction(to.context))
        addConstruct("destructor registration", variable->getLocation(), variable);
    } else if (isCounted(variable->getType()) && !isa<ParmVarDecl, ImplicitParamDecl>(variable) &&
               !variable->isARCPseudoStrong()) {
      addConstruct("reference counting", variable->getLocation());
    }
    return CallWalker::VisitVarDecl(variable);
  }

  bool VisitMaterializeTemporaryExpr(MaterializeTemporaryExpr *temporary) override {
    StorageDuration duration = temporary->getStorageDuration();
    if ((duration == SD_Static || duration == SD_Thread) && temporary->getType().isDestructedType())
      addConstruct("destructor registration", temporary->getExtendingDecl()->getLocation(),
                   temporary->getExtendingDecl());
    return CallWalker::VisitMaterializeTemporaryExpr(temporary);
  }

  bool VisitDeclRefExpr(DeclRefExpr *reference) override {
    if (isThreadLocal(*reference->getDecl()))
      addConstruct("thread-local", reference->getLocation(), reference->getDecl());
    return CallWalker::VisitDeclRefExpr(reference);
  }

  bool VisitMemberExpr(MemberExpr *access) override {
    if (isThreadLocal(*access->getMemberDecl()))
      addConstruct("thread-local member", access->getMemberLoc(), access->getMemberDecl());
    return true;
  }

  bool VisitCXXDynamicCastExpr(CXXDynamicCastExpr *cast) override {
    if (cast->getCastKind() == CK_Dynamic && cast->isGLValue())
      addConstruct("dynamic_cast to reference", cast->getBeginLoc());
    return true;
  }

  bool VisitCXXTypeidExpr(CXXTypeidExpr *query) override {
    if (query->hasNullCheck())
      addConstruct("typeid of pointer", query->getBeginLoc());
    return true;
  }

  bool VisitCoroutineSuspendExpr(CoroutineSuspendExpr *suspension) override {
    // Where `await_suspend` returns a handle, this step yields that handle's address.
    const Expr *step = suspension->getSuspendExpr();
    if (step && step->getType()->isVoidPointerType())
      addConstruct("coroutine transfer", suspension->getKeywordLoc());
    return true;
  }

  bool VisitOMPExecutableDirective(OMPExecutableDirective *directive) override {
    // With -fopenmp-simd the directives are parsed, but no runtime is linked.
    if (!to.context.getLangOpts().OpenMPSimd)
      addConstruct("OpenMP", directive->getBeginLoc(), directive->getStmtClassName());
    return true;
  }

  bool VisitAtomicExpr(AtomicExpr *operation) override {
    if (operation->getOp() != AtomicExpr::AO__c11_atomic_init && !operation->isTypeDependent())
      addAtomicAccess(operation->getPtr()->getType()->getPointeeType(), *operation);
    return true;
  }

  bool VisitImplicitCastExpr(ImplicitCastExpr *cast) override {
    CastKind kind = cast->getCastKind();
    if (kind == CK_LValueToRValue)
      addAccess(*cast->getSubExpr(), /*writes=*/false);
    if (kind == CK_ARCProduceObject || kind == CK_ARCConsumeObject ||
        kind == CK_ARCReclaimReturnedObject || kind == CK_ARCExtendBlockObject)
      addConstruct("reference counting", cast->getBeginLoc());
    return true;
  }

  bool VisitBinaryOperator(BinaryOperator *operation) override {
    if (operation->isAssignmentOp())
      addAccess(*operation->getLHS(), /*writes=*/true);
    return true;
  }

  bool VisitUnaryOperator(UnaryOperator *operation) override {
    if (operation->isIncrementDecrementOp())
      addAccess(*operation->getSubExpr(), /*writes=*/true);
    return true;
  }

private:
  static bool isThreadLocal(const ValueDecl &declaration) {
    const auto *variable = dyn_cast<VarDecl>(&declaration);
    return variable && variable->getTLSKind() != VarDecl::TLS_None;
  }

  bool isCounted(QualType type) const {
    return to.context.getLangOpts().ObjCAutoRefCount && type.hasStrongOrWeakObjCLifetime();
  }

  bool isConstantInitialized(const VarDecl &variable) const {
    const Expr *initializer = variable.getInit();
    if (!initializer || variable.hasConstantInitialization())
      return true;
    const auto *construction = dyn_cast<CXXConstructExpr>(initializer);
    return construction && construction->getConstructor()->isTrivial() &&
           construction->getConstructor()->isDefaultConstructor();
  }

  Term addConstruct(const char *kind, SourceLocation location, StringRef subject = "") {
    Term site = siteAt(location);
    sink.add("c_construct", {Term::fragment(), site, sink.symbol(kind), sink.symbol(subject)});
    return site;
  }

  Term addConstruct(const char *kind, SourceLocation location, const NamedDecl *subject) {
    return addConstruct(kind, location, subject->getNameAsString());
  }

  /// Exports what a plain read or write of \p object implies, given its type.
  void addAccess(const Expr &object, bool writes) {
    QualType type = object.getType();
    if (type->isAtomicType())
      addAtomicAccess(type, object);
    else if (isCounted(type) && (writes || type.getObjCLifetime() == Qualifiers::OCL_Weak))
      addConstruct("reference counting", object.getBeginLoc());
  }

  void addAtomicAccess(QualType type, const Expr &access) {
    if (type.isNull() || type->isDependentType() || type->isIncompleteType())
      return;
    int64_t bytes = to.context.getTypeSizeInChars(type).getQuantity();
    unsigned widest =
        to.context.getTargetInfo().getMaxAtomicInlineWidth() / to.context.getCharWidth();
    sink.add("c_atomic", {Term::fragment(), siteAt(access.getBeginLoc()), Term::number(bytes),
                          Term::number(widest)});
  }
};

} // namespace

void exportBody(Export &to, const Decl &definition) { BodyWalker(to, definition).run(); }

} // namespace decorum
