// What each segment declares and uses; SharedTrace.h describes the records.
#include "SharedNames.h"

namespace decorum::trace {
using namespace clang;

/// Calls with more arguments count as having this many.
constexpr unsigned MostArguments = 8;

/// Marks a call that found its function in a namespace, and a global function that a namespace
/// takes in. Code that found the global one itself has lost nothing.
constexpr llvm::StringLiteral Scoped = "/scoped";

/// Marks the definition of a class, and code that may depend on whether it has been seen.
constexpr llvm::StringLiteral Definition = "/definition";

struct Arities {
  unsigned least = 0, most = MostArguments;
};

void writeSignatures(char kind, unsigned segment, DeclarationName name, Arities arities,
                     StringRef suffix = "") {
  const IdentifierInfo *identifier = name.getAsIdentifierInfo();
  unsigned most = std::min(arities.most, MostArguments);
  for (unsigned n = std::min(arities.least, most); identifier && n <= most; ++n)
    Segments::write(kind, segment, identifier->getName() + "/" + Twine(n) + suffix);
}

/// Finds the uses whose meaning depends on what else is declared by then.
class UseFinder : public DynamicRecursiveASTVisitor {
public:
  explicit UseFinder(unsigned segment) : segment(segment) {}

  bool VisitCallExpr(CallExpr *call) override {
    callee = call->getCallee()->IgnoreParenImpCasts();
    arity = call->getNumArgs();
    return true;
  }

  bool VisitDeclRefExpr(DeclRefExpr *reference) override {
    const DeclContext *scope = reference->getFoundDecl()->getDeclContext()->getRedeclContext();
    if (isa<FunctionDecl>(reference->getDecl()) && !isa<CXXMethodDecl>(reference->getDecl()))
      writeCall(reference, reference->getDecl()->getDeclName(), scope->isTranslationUnit());
    return true;
  }

  bool VisitUnresolvedLookupExpr(UnresolvedLookupExpr *lookup) override {
    writeCall(lookup, lookup->getName(), /*isGlobal=*/false);
    return true;
  }

  bool VisitUsingDecl(UsingDecl *declaration) override {
    writeCall(nullptr, declaration->getDeclName(), /*isGlobal=*/false);
    return true;
  }

  bool VisitExpr(Expr *expression) override {
    writeNeed(expression->getType());
    return true;
  }

  bool TraverseTemplateArgumentLoc(const TemplateArgumentLoc &argument) override {
    if (argument.getArgument().getKind() == TemplateArgument::Type)
      writeNeed(argument.getArgument().getAsType());
    return DynamicRecursiveASTVisitor::TraverseTemplateArgumentLoc(argument);
  }

private:
  void writeCall(const Expr *reference, DeclarationName name, bool isGlobal) {
    Arities arities = reference && reference == callee ? Arities{arity, arity} : Arities{};
    writeSignatures('c', segment, name, arities);
    if (!isGlobal)
      writeSignatures('c', segment, name, arities, Scoped);
  }

  void writeNeed(QualType type) {
    if (const TagDecl *tag = classBehind(type);
        tag && !isSystems(*tag) && needed.insert(tag).second)
      Segments::write('c', segment, tag->getName() + Definition);
  }

  unsigned segment;
  const Expr *callee = nullptr;
  unsigned arity = 0;
  llvm::SmallPtrSet<const TagDecl *, 8> needed;
};

/// An overload that takes one of the library's classes is of no use to code that came before it.
void traceSystemOverload(const FunctionDecl &function, unsigned segment, StringRef suffix = "") {
  if (!classesInParametersOf(function).empty())
    return;
  bool isOpenEnded = function.isVariadic() ||
                     llvm::any_of(function.parameters(), std::mem_fn(&Decl::isParameterPack));
  Arities arities{function.getMinRequiredArguments(),
                  isOpenEnded ? MostArguments : function.getNumParams()};
  writeSignatures('o', segment, function.getDeclName(), arities, suffix);
}

void traceSystemDeclaration(Decl &declaration, unsigned segment) {
  if (const auto *imported = dyn_cast<UsingDecl>(&declaration)) {
    for (const UsingShadowDecl *shadow : imported->shadows())
      if (const FunctionDecl *function = shadow->getTargetDecl()->getAsFunction();
          function && !function->isExternC()) {
        bool wasGlobal = function->getDeclContext()->getRedeclContext()->isTranslationUnit();
        traceSystemOverload(*function, segment, wasGlobal ? Scoped : "");
      }
  } else if (const FunctionDecl *function = declaration.getAsFunction();
             isNewFreeFunction(function)) {
    traceSystemOverload(*function, segment);
  }
}

/// Text uses an operator or a specialization without naming it, but only with the classes that it
/// is for. Returns false if none of those is the user's.
bool traceUnderClasses(llvm::ArrayRef<const NamedDecl *> classes, unsigned segment) {
  bool found = false;
  for (const NamedDecl *each : classes)
    if (each->getIdentifier() && !isSystems(*each)) {
      Segments::write('n', segment, each->getName());
      found = true;
    }
  return found;
}

void traceUserName(const NamedDecl &declaration, const DeclContext *context, unsigned segment) {
  const DeclContext *scope = context->getRedeclContext();
  if (!declaration.getIdentifier() || !scope->isFileContext())
    return;
  while (isa<NamespaceDecl>(scope) && cast<NamespaceDecl>(scope)->isAnonymousNamespace())
    scope = scope->getParent()->getRedeclContext();
  bool isPublic = scope->isTranslationUnit() || scope->isStdNamespace();
  Segments::write(isPublic ? 'w' : 'n', segment, declaration.getName());
}

void traceUserName(const NamedDecl &declaration, unsigned segment) {
  traceUserName(declaration, declaration.getDeclContext(), segment);
}

/// A directive for a namespace of the user's is like declaring its members where it stands. Returns
/// false if that namespace may hold something that code uses without naming it.
bool traceNominated(UsingDirectiveDecl &directive, unsigned segment) {
  NamespaceDecl *nominated = directive.getNominatedNamespace();
  bool isPlain = true;
  for (NamespaceDecl *part : nominated->redecls()) {
    isPlain &= !isSystems(*part);
    for (const Decl *member : part->decls()) {
      const auto *named = dyn_cast<NamedDecl>(member);
      isPlain &= named && named->getIdentifier() && !isa<NamespaceDecl, EnumDecl>(named);
      if (isPlain)
        traceUserName(*named, directive.getDeclContext(), segment);
    }
  }
  // Text that adds a member has to name the namespace.
  traceUserName(*nominated, segment);
  return isPlain;
}

void traceUserClass(const TagDecl &tag, unsigned segment) {
  if (const auto *special = dyn_cast<ClassTemplateSpecializationDecl>(&tag)) {
    if (!isSystems(*special->getSpecializedTemplate()) ||
        !traceUnderClasses(classesIn(special->getTemplateArgs()), segment))
      traceUserName(tag, segment);
  } else if (tag.isThisDeclarationADefinition()) {
    traceUserName(tag, segment);
    Segments::write('o', segment, tag.getName() + Definition);
  } else if (tag.isFirstDecl()) {
    traceUserName(tag, segment);
  } else {
    Segments::write('f', segment, tag.getName());
  }
}

void traceUserDeclaration(Decl &declaration, unsigned segment) {
  const FunctionDecl *function = declaration.getAsFunction();
  if (auto *directive = dyn_cast<UsingDirectiveDecl>(&declaration)) {
    if (!traceNominated(*directive, segment))
      Segments::write('b', segment);
  } else if (isa<UsingEnumDecl>(declaration)) {
    Segments::write('b', segment);
  } else if (isNewFreeFunction(function) && function->isOverloadedOperator()) {
    if (!traceUnderClasses(classesInParametersOf(*function), segment))
      Segments::write('b', segment);
  } else if (const auto *tag = dyn_cast<TagDecl>(&declaration)) {
    traceUserClass(*tag, segment);
  } else if (const auto *named = dyn_cast<NamedDecl>(&declaration)) {
    traceUserName(*named, segment);
  }
  if (const auto *enumeration = dyn_cast<EnumDecl>(&declaration))
    for (const EnumConstantDecl *constant : enumeration->enumerators())
      traceUserName(*constant, segment);
  UseFinder(segment).TraverseDecl(&declaration);
}

} // namespace decorum::trace

void decorum::traceDeclarations(clang::ASTContext &context, const Segments &segments) {
  trace::forEachMember(*context.getTranslationUnitDecl(), [&](clang::Decl &declaration) {
    std::optional<unsigned> segment = segments.finishedAt(declaration.getLocation());
    if (segment && trace::isSystems(declaration))
      trace::traceSystemDeclaration(declaration, *segment);
    else if (segment)
      trace::traceUserDeclaration(declaration, *segment);
  });
}
