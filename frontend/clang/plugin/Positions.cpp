#include "Positions.h"

#include "Names.h"
#include "Timeline.h"
#include "clang/AST/ASTLambda.h"
#include "clang/AST/Attr.h"
#include "clang/AST/DeclObjC.h"
#include "clang/AST/DeclTemplate.h"
#include "llvm/ADT/SetVector.h"

using namespace clang;

namespace decorum {
namespace {

constexpr std::pair<attr::Kind, const char *> OptimizationAttributes[] = {
    {attr::OptimizeNone, "optnone"},
    {attr::AlwaysInline, "always_inline"},
    {attr::MinSize, "minsize"},
    {attr::NoInline, "noinline"},
    {attr::Cold, "cold"},
    {attr::Hot, "hot"},
    {attr::Flatten, "flatten"}};

const Attr *writtenAttribute(const Decl &declaration, attr::Kind kind) {
  for (const Attr *attribute : declaration.attrs())
    if (attribute->getKind() == kind && !attribute->isImplicit())
      return attribute;
  return nullptr;
}

/// One bit for each of OptimizationAttributes.
unsigned attributeSetOf(const Decl &declaration) {
  unsigned set = 0;
  for (auto [kind, name] : OptimizationAttributes)
    set = set << 1 | bool(writtenAttribute(declaration, kind));
  return set;
}

/// The body as the source spells it, from a constructor's initializers on; or an invalid range.
SourceRange writtenBodyOf(const Decl &definition) {
  const auto *function = dyn_cast<FunctionDecl>(&definition);
  const Stmt *body = function && function->isDefaulted() ? nullptr : definition.getBody();
  if (!body)
    return {};
  SourceRange range = body->getSourceRange();
  if (const auto *constructor = dyn_cast<CXXConstructorDecl>(&definition);
      constructor && !isa<CXXTryStmt>(body))
    for (const CXXCtorInitializer *initializer : constructor->inits())
      if (initializer->isWritten() && initializer->getSourceOrder() == 0)
        range.setBegin(initializer->getSourceLocation());
  return range;
}

/// Collects the definitions, and tells the timeline of every scope.
class DefinitionFinder : public FunctionVisitor {
public:
  explicit DefinitionFinder(Timeline &timeline) : timeline(timeline) {}

  llvm::SetVector<const Decl *> written, instantiated;

private:
  void visit(Decl &declaration) override {
    const auto *function = dyn_cast<FunctionDecl>(&declaration);
    bool hasBody = function ? function->doesThisDeclarationHaveABody() : declaration.hasBody();
    bool isSpecial = function && (function->isExplicitlyDefaulted() || function->isDeleted());
    if (!hasBody && !isSpecial)
      return;
    if (&writtenDefinitionOf(declaration) != &declaration) {
      if (hasBody || declaration.isReferenced())
        instantiated.insert(&declaration);
    } else if (!function || !isCopiedTemplate(*function)) {
      timeline.enclose(writtenBodyOf(declaration), Timeline::FunctionBody);
      written.insert(&declaration);
    }
  }

  bool VisitBlockDecl(BlockDecl *block) override {
    timeline.enclose(writtenBodyOf(*block), Timeline::FunctionBody);
    return true;
  }

  bool VisitRecordDecl(RecordDecl *record) override {
    const auto *type = dyn_cast<CXXRecordDecl>(record);
    if (!type || !isTemplateInstantiation(type->getTemplateSpecializationKind()))
      timeline.enclose(record->getBraceRange(), Timeline::Class);
    return true;
  }

  bool VisitNamespaceDecl(NamespaceDecl *space) override {
    timeline.enclose(space->getSourceRange(), Timeline::Namespace);
    return true;
  }

  Timeline &timeline;
};

class PositionExporter {
public:
  enum class Purpose { Analysis, Decoration };
  using EntityOf = llvm::function_ref<Term(const Decl &)>;

  PositionExporter(ASTContext &context, const Directives &directives, FactSink &sink, Sites &sites,
                   Purpose purpose, EntityOf entityOf)
      : context(context), sink(sink), sites(sites), decorates(purpose == Purpose::Decoration),
        entityOf(entityOf), timeline(context.getSourceManager(), directives.all(), sink, sites) {}

  void run() {
    DefinitionFinder found(timeline);
    found.TraverseDecl(context.getTranslationUnitDecl());
    timeline.exportCuts(decorates);
    if (context.getLangOpts().MicrosoftExt)
      sink.add("c_microsoft_extensions", {Term::unit()});

    for (const Decl *definition : found.written)
      if (isWanted(*definition) || isFirstOfItsKind(*definition))
        exportWritten(*definition);
    for (const Decl *instance : found.instantiated)
      if (isWanted(*instance) && !instance->isInvalidDecl())
        if (std::optional<Term> pattern = exportWritten(writtenDefinitionOf(*instance)))
          sink.add("c_made_from", {exportDefinition(*instance), *pattern});
    sink.endFragment();
  }

private:
  bool isWanted(const Decl &definition) const {
    return decorates || !sites.inSystemHeader(definition.getLocation());
  }

  /// One library function of each kind shows what a stretch holds, at a thousandth of the cost.
  bool isFirstOfItsKind(const Decl &definition) {
    return libraryKinds.insert({turnOf(definition), attributeSetOf(definition)}).second;
  }

  unsigned turnOf(const Decl &definition) const {
    if (definition.getImportedOwningModule())
      return 0; // A module was compiled apart from this text.
    SourceRange body = writtenBodyOf(definition);
    return timeline.turnOf(body.isValid() ? body.getBegin() : definition.getLocation());
  }

  std::optional<Term> exportWritten(const Decl &definition) {
    auto [known, isNew] = writtenDefinitions.try_emplace(&definition);
    unsigned turn = isNew && !definition.isInvalidDecl() ? turnOf(definition) : 0;
    if (turn == 0)
      return known->second;
    Term entity = exportDefinition(definition);
    sink.add("c_written_in", {entity, Term::number(turn)});
    if (std::optional<Term> include = timeline.includeOf(definition.getLocation()))
      sink.add("c_written_under", {entity, *include});
    return known->second = entity;
  }

  Term exportDefinition(const Decl &definition) {
    Term entity = sink.localEntity();
    sink.add("c_unit_definition", {entity, Term::unit(), entityOf(definition)});
    if (decorates)
      sink.add("c_definition_handle", {entity, sink.symbol(handleOf(definition))});
    return entity;
  }

  ASTContext &context;
  FactSink &sink;
  Sites &sites;
  bool decorates;
  EntityOf entityOf;
  Timeline timeline;
  llvm::DenseMap<const Decl *, std::optional<Term>> writtenDefinitions;
  llvm::DenseSet<std::pair<unsigned, unsigned>> libraryKinds;
};

} // namespace

void exportOptimizationAttributes(FactSink &sink, Sites &sites, const Decl &declaration) {
  for (auto [kind, name] : OptimizationAttributes)
    if (const Attr *attribute = writtenAttribute(declaration, kind))
      sink.add("c_attribute",
               {Term::fragment(), sink.symbol(name), sites.at(attribute->getLocation())});
}

void exportPositions(Export &to, const Directives &directives) {
  if (directives.all().empty())
    return;
  auto mention = [&](const Decl &function) { return to.functions.mention(function); };
  PositionExporter(to.context, directives, to.sink, to.sites, PositionExporter::Purpose::Analysis,
                   mention)
      .run();
}

void exportForDecoration(ASTContext &context, FactSink &sink, const Directives &directives) {
  Sites sites(context.getSourceManager(), sink);
  std::vector<std::pair<const Decl *, Term>> attributed;
  auto number = [&](const Decl &function) {
    Term entity = sink.localEntity();
    if (attributeSetOf(function))
      attributed.emplace_back(&function, entity);
    return entity;
  };
  PositionExporter(context, directives, sink, sites, PositionExporter::Purpose::Decoration, number)
      .run();
  for (auto [function, entity] : attributed) {
    sink.add("c_function", {Term::fragment(), entity, sites.at(function->getLocation())});
    exportOptimizationAttributes(sink, sites, *function);
    sink.endFragment();
  }
}

const Decl &writtenDefinitionOf(const Decl &declaration) {
  const auto *function = dyn_cast<FunctionDecl>(&declaration);
  const Decl *pattern = function && !isTemplatePattern(*function) ? patternOf(*function) : nullptr;
  return pattern ? *pattern : declaration;
}

std::string handleOf(const Decl &function) {
  return std::to_string(writtenDefinitionOf(function).getLocation().getRawEncoding()) + ":" +
         nameOf(function, TemplateArguments::Shown);
}

bool FunctionVisitor::VisitFunctionDecl(FunctionDecl *function) {
  if (!function->isImplicit() || isLambdaCallOperator(function))
    visit(*function);
  return true;
}

bool FunctionVisitor::VisitObjCMethodDecl(ObjCMethodDecl *method) {
  if (!method->isImplicit())
    visit(*method);
  return true;
}

} // namespace decorum
