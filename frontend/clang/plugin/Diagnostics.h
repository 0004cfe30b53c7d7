// Takes over clang's diagnostics: keeps its errors, and observes `#pragma clang diagnostic`.
#pragma once

#include "Sites.h"
#include "clang/Frontend/CompilerInstance.h"

namespace decorum {

/// Keeps the errors of the parse and drops all warnings, so clang's own verdicts never get in.
class ErrorLog : public clang::DiagnosticConsumer {
public:
  /// Replaces the compiler's diagnostic printer, and gives the compiler ownership of the log.
  static ErrorLog &install(clang::CompilerInstance &compiler);

  void HandleDiagnostic(clang::DiagnosticsEngine::Level level,
                        const clang::Diagnostic &diagnostic) override;

  /// Exports the errors so far. One without a location stands at \p fallback.
  void exportTo(FactSink &sink, Sites &sites, clang::SourceLocation fallback) const;

private:
  struct Message {
    clang::SourceLocation location;
    std::string text;
  };
  struct Error : Message {
    unsigned id;
    std::vector<std::string> arguments;
    std::vector<Message> notes;
  };

  std::vector<Error> errors;
  unsigned ordinaryErrors = 0;
  bool keepsNotes = false;
};

/// Tells where the source switches the warning groups about effects off.
class IgnoredWarnings {
public:
  /// Must run before the parse, so that pragmas are the only way for a group to be off.
  explicit IgnoredWarnings(clang::CompilerInstance &compiler)
      : IgnoredWarnings(compiler.getDiagnostics(), compiler.getPreprocessor()) {}

  /// Uses an engine that follows the pragmas of \p preprocessor.
  IgnoredWarnings(clang::DiagnosticsEngine &engine, clang::Preprocessor &preprocessor);

  /// Exports `c_ignored` for each group that is off at \p location.
  void exportAt(clang::SourceLocation location, Term site, FactSink &sink, Sites &sites) const;

private:
  clang::DiagnosticsEngine &engine;
};

} // namespace decorum
