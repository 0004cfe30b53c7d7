// Gives each function its identity, and remembers which ones the facts have mentioned.
#pragma once

#include "ArgumentEffects.h"
#include "FactSink.h"
#include "clang/AST/Mangle.h"
#include "llvm/ADT/DenseSet.h"
#include <deque>
#include <memory>

namespace decorum {

/// A "function" here is a FunctionDecl, a BlockDecl or an ObjCMethodDecl.
class Functions {
public:
  Functions(clang::ASTContext &context, FactSink &sink);

  /// Returns the entity for \p function: the same one in two units if the linker would join them.
  /// The first mention queues the function for export.
  Term mention(const clang::Decl &function);

  /// Returns the entity that has this linker name, as an alias attribute gives it.
  Term named(llvm::StringRef linkerName);

  /// Returns the next function that was mentioned but not yet exported, or null.
  const clang::Decl *takeNext();

  /// Returns the entity of each function that was mentioned, by its canonical declaration.
  const llvm::DenseMap<const clang::Decl *, Term> &mentioned() const { return entities; }

  /// Takes the function with this id in a shared header to be exported already, as \p entity.
  void adopt(uint64_t id, Term entity);

  /// Queues an adopted function for export after all.
  void requeue(const clang::Decl &function) { queue.push_back(&function); }

private:
  std::string sharedKeyOf(const clang::Decl &function);
  std::string linkerNameOf(const clang::FunctionDecl &function);
  std::string templateKeyOf(const clang::Decl &pattern);

  clang::ASTContext &context;
  FactSink &sink;
  std::unique_ptr<clang::MangleContext> mangler;
  ArgumentEffects argumentEffects;
  llvm::DenseMap<const clang::Decl *, Term> entities;
  llvm::DenseMap<uint64_t, Term> adopted;
  llvm::DenseSet<uint64_t> queuedKeys;
  std::deque<const clang::Decl *> queue;
};

/// Whether \p function is a template's own definition, or lies in one.
inline bool isTemplatePattern(const clang::Decl &function) {
  return llvm::cast<clang::DeclContext>(function).isDependentContext();
}

/// Whether \p function is a template that came with the instantiation of a class or function.
bool isCopiedTemplate(const clang::FunctionDecl &function);

/// Whether \p function is a definition with an effect in its type.
bool isConstrainedDefinition(const clang::Decl &function);

/// Returns what \p function was instantiated from, or null.
const clang::FunctionDecl *patternOf(const clang::FunctionDecl &function);

/// Returns where the name stands in this declaration; for a lambda, its opening bracket.
clang::SourceLocation nameLocationOf(const clang::Decl &function);

} // namespace decorum
