#include "Diagnostics.h"

#include "clang/Basic/DiagnosticFrontend.h"
#include "clang/Basic/DiagnosticSema.h"
#include "clang/Lex/PPCallbacks.h"
#include "clang/Lex/Preprocessor.h"

using namespace clang;

namespace decorum {
namespace {

/// As many as clang itself shows.
constexpr unsigned MostErrors = 20;
constexpr unsigned MostNotes = 10;

struct WarningGroup {
  const char *name;
  unsigned member;
};

constexpr WarningGroup EffectGroups[] = {
    {"function-effects", diag::warn_func_effect_violation},
    {"function-effect-redeclarations", diag::warn_mismatched_func_effect_redeclaration},
    {"perf-constraint-implies-noexcept", diag::warn_perf_constraint_implies_noexcept}};

/// In a system header clang calls every ordinary warning ignored, with or without a pragma. This
/// one is exempt from that, has no group and needs code generation, so it is free to shadow
/// -Wfunction-effects there. Unlike a list of our own, its state survives a precompiled header.
constexpr unsigned SystemHeaderProbe = diag::warn_fe_backend_unsupported;

class ProbeKeeper : public PPCallbacks {
public:
  explicit ProbeKeeper(DiagnosticsEngine &engine) : engine(engine) {}

  void PragmaDiagnostic(SourceLocation location, StringRef, diag::Severity severity,
                        StringRef flag) override {
    if (flag == "-Wfunction-effects")
      engine.setSeverity(SystemHeaderProbe, severity, location);
  }

private:
  DiagnosticsEngine &engine;
};

/// -Werror and `#pragma clang diagnostic error` do not make a unit unreadable.
bool isTrueError(DiagnosticsEngine::Level level, const Diagnostic &diagnostic) {
  const DiagnosticIDs &ids = *diagnostic.getDiags()->getDiagnosticIDs();
  return level >= DiagnosticsEngine::Error && (!ids.isWarningOrExtension(diagnostic.getID()) ||
                                               ids.isDefaultMappingAsError(diagnostic.getID()));
}

std::string textOf(const Diagnostic &diagnostic) {
  llvm::SmallString<256> text;
  diagnostic.FormatDiagnostic(text);
  return text.str().str();
}

} // namespace

ErrorLog &ErrorLog::install(CompilerInstance &compiler) {
  auto *log = new ErrorLog;
  compiler.getDiagnostics().setClient(log, /*ShouldOwnClient=*/true);
  // At its limit clang stops instantiating templates, and some errors leave a unit usable.
  compiler.getDiagnostics().setErrorLimit(0);
  compiler.getDiagnostics().setErrorsAsFatal(false);
  compiler.getDiagnostics().setShowColors(false);
  return *log;
}

void ErrorLog::HandleDiagnostic(DiagnosticsEngine::Level level, const Diagnostic &diagnostic) {
  if (level == DiagnosticsEngine::Note) {
    if (keepsNotes && errors.back().notes.size() < MostNotes && diagnostic.getLocation().isValid())
      errors.back().notes.push_back({diagnostic.getLocation(), textOf(diagnostic)});
    return;
  }
  bool rejectsAttribute = diagnostic.getID() == diag::err_attributes_are_not_compatible;
  keepsNotes =
      isTrueError(level, diagnostic) && (rejectsAttribute || ordinaryErrors++ < MostErrors);
  if (!keepsNotes)
    return;

  Error error{{diagnostic.getLocation(), textOf(diagnostic)}, diagnostic.getID(), {}, {}};
  for (unsigned i = 0; i < diagnostic.getNumArgs(); ++i)
    if (diagnostic.getArgKind(i) == DiagnosticsEngine::ak_std_string)
      error.arguments.push_back(StringRef(diagnostic.getArgStdStr(i)).trim('\'').str());
  errors.push_back(std::move(error));
}

void ErrorLog::exportTo(FactSink &sink, Sites &sites, SourceLocation fallback) const {
  for (const Error &error : errors) {
    Term site = sites.at(error.location.isValid() ? error.location : fallback);
    sink.add("compile_error", {Term::unit(), site, sink.symbol(error.text)});
    for (auto [order, note] : llvm::enumerate(error.notes))
      sink.add("compile_note",
               {site, Term::number(order), sites.at(note.location), sink.symbol(note.text)});
    // The rejected attribute is not in the tree, so this is its only trace.
    if (error.id == diag::err_attributes_are_not_compatible && error.arguments.size() == 2)
      sink.add("c_rejected_attribute",
               {site, sink.symbol(error.arguments[0]), sink.symbol(error.arguments[1])});
  }
  sink.endFragment();
}

IgnoredWarnings::IgnoredWarnings(DiagnosticsEngine &engine, Preprocessor &preprocessor)
    : engine(engine) {
  engine.setIgnoreAllWarnings(false);
  engine.setSeverity(SystemHeaderProbe, diag::Severity::Warning, {});
  for (const WarningGroup &group : EffectGroups)
    engine.setSeverityForGroup(diag::Flavor::WarningOrError, group.name, diag::Severity::Warning);
  preprocessor.addPPCallbacks(std::make_unique<ProbeKeeper>(engine));
}

void IgnoredWarnings::exportAt(SourceLocation location, Term site, FactSink &sink,
                               Sites &sites) const {
  if (location.isInvalid())
    return;
  if (sites.inSystemHeader(location)) {
    if (engine.isIgnored(SystemHeaderProbe, location))
      sink.add("c_ignored", {site, sink.symbol(EffectGroups[0].name)});
    return;
  }
  for (const WarningGroup &group : EffectGroups)
    if (engine.isIgnored(group.member, location))
      sink.add("c_ignored", {site, sink.symbol(group.name)});
}

} // namespace decorum
