// What the parts of the exporter share while they write one unit's facts.
#pragma once

#include "Diagnostics.h"
#include "Directives.h"
#include "Functions.h"
#include "Sites.h"
#include "clang/AST/ASTContext.h"

namespace decorum {

struct Export {
  Export(clang::ASTContext &context, const IgnoredWarnings &ignored)
      : context(context), ignored(ignored), sites(context.getSourceManager(), sink),
        functions(context, sink) {}

  /// Makes a site at which a finding may stand, with the warnings that pragmas switch off there.
  Term reportableSite(clang::SourceLocation location) {
    Term site = sites.at(location);
    ignored.exportAt(location, site, sink, sites);
    return site;
  }

  /// Adds `relation(site, name)` for each effect that holds without a dependent condition.
  void addEffects(const char *relation, Term site, const clang::FunctionEffectsRef &effects) {
    for (const clang::FunctionEffectWithCondition &effect : effects)
      if (!effect.Cond.getCondition())
        sink.add(relation, {site, sink.symbol(effect.Effect.name())});
  }

  clang::ASTContext &context;
  const IgnoredWarnings &ignored;
  FactSink sink;
  Sites sites;
  Functions functions;
  /// If set, receives each declaration that the search for roots comes to.
  std::vector<const clang::Decl *> *searched = nullptr;
};

/// Returns a consumer that writes the unit's facts to \p output, and takes over nothing of the
/// compiler's. (Plugin.cpp)
std::unique_ptr<clang::ASTConsumer> makeExporter(std::string output, ErrorLog &errors,
                                                 IgnoredWarnings ignored,
                                                 const Directives &directives);

/// Mentions every function in \p declaration that is an entry to the user's code, and exports the
/// conversions there. (Roots.cpp)
void exportRoots(Export &to, clang::Decl &declaration);

/// Exports one fragment: all that this unit knows of \p function. (Declarations.cpp)
void exportFunction(Export &to, const clang::Decl &function);

/// Exports the calls and constructs in \p definition. (Bodies.cpp)
void exportBody(Export &to, const clang::Decl &definition);

} // namespace decorum
