// Exports where definitions stand among a unit's directives: see rules/schema/optnone.dl.
#pragma once

#include "CodeVisitor.h"
#include "Directives.h"
#include "Export.h"

namespace decorum {

/// Exports `c_attribute` for \p declaration into the open fragment.
void exportOptimizationAttributes(FactSink &sink, Sites &sites, const clang::Decl &declaration);

/// Exports the unit's own fragment, and mentions the functions in it. Without directives, it does
/// nothing at all.
void exportPositions(Export &to, const Directives &directives);

/// Exports only what decides the decoration, but for every definition, and with handles.
void exportForDecoration(clang::ASTContext &context, FactSink &sink, const Directives &directives);

/// Returns the definition that the source spells out for \p function: its own, or its template's.
const clang::Decl &writtenDefinitionOf(const clang::Decl &function);

/// Names a definition for as long as one compiler runs. It starts with the encoded location of
/// writtenDefinitionOf(), and a colon.
std::string handleOf(const clang::Decl &function);

/// Visits every function and Objective-C method that the source spells out or instantiates.
class FunctionVisitor : public CodeVisitor {
  virtual void visit(clang::Decl &function) = 0;

  bool VisitFunctionDecl(clang::FunctionDecl *function) override;
  bool VisitObjCMethodDecl(clang::ObjCMethodDecl *method) override;
};

} // namespace decorum
