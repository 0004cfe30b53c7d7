// Exports the functions of a shared header once, for all units that use it.
//
// The action "decorum-memo" exports the precompiled header by itself, and keeps the fragments in a
// file: the memo. A unit copies them, and exports anew only what it has changed, so it never has to
// load the rest of the header. Its facts are the same as without a memo.
#pragma once

#include "Export.h"
#include "clang/AST/ASTMutationListener.h"
#include "clang/Serialization/ASTDeserializationListener.h"
#include "llvm/ADT/SetVector.h"
#include "llvm/Support/MemoryBuffer.h"

namespace decorum {

/// Watches what a unit does to the shared header, and then replays the header's memo.
class MemoReplay : public clang::ASTMutationListener, public clang::ASTDeserializationListener {
public:
  /// Returns null if the file cannot be read.
  static std::unique_ptr<MemoReplay> open(llvm::StringRef path);

  /// Starts an empty export with the header's facts, and queues what the unit has changed.
  /// Returns false, having done nothing, if the header must be exported in full.
  ///
  /// \param constrained receives the copied definitions that have an effect in their type
  bool replay(Export &to, std::vector<const clang::Decl *> &constrained);

private:
  using Decl = clang::Decl;

  void DeclRead(clang::GlobalDeclID, const Decl *declaration) override;

  void AddedCXXTemplateSpecialization(const clang::ClassTemplateDecl *of,
                                      const clang::ClassTemplateSpecializationDecl *made) override;
  void AddedCXXTemplateSpecialization(const clang::VarTemplateDecl *of,
                                      const clang::VarTemplateSpecializationDecl *made) override;
  void AddedCXXTemplateSpecialization(const clang::FunctionTemplateDecl *of,
                                      const clang::FunctionDecl *made) override;
  void AddedCXXImplicitMember(const clang::CXXRecordDecl *of, const Decl *made) override;
  void CompletedTagDefinition(const clang::TagDecl *tag) override;
  void CompletedImplicitDefinition(const clang::FunctionDecl *function) override;
  void FunctionDefinitionInstantiated(const clang::FunctionDecl *function) override;
  void VariableDefinitionInstantiated(const clang::VarDecl *variable) override;
  void DefaultArgumentInstantiated(const clang::ParmVarDecl *parameter) override;
  void DefaultMemberInitializerInstantiated(const clang::FieldDecl *field) override;
  void DeclarationMarkedUsed(const Decl *declaration) override;

  /// Notes that the search for roots, where it came to \p place, now finds \p news there.
  void grow(const Decl *place, const Decl *news);

  std::unique_ptr<llvm::MemoryBuffer> file;
  /// The header's functions that the unit has loaded. It cannot have changed any other.
  std::vector<const clang::FunctionDecl *> loaded;
  llvm::SetVector<std::pair<const Decl *, const Decl *>> growth;
};

/// Stores with an instantiation in a shared header at which \p turn, from 1, it was made.
void keepTurn(clang::FunctionDecl &function, unsigned turn);

/// Returns the turn that keepTurn() stored, or 0.
unsigned keptTurnOf(const clang::Decl &function);

} // namespace decorum
