#include "Names.h"

#include "clang/AST/ASTContext.h"
#include "clang/AST/DeclObjC.h"
#include "clang/AST/DeclTemplate.h"

using namespace clang;

namespace decorum {
namespace {

/// Longer argument lists help no reader.
constexpr size_t LongestArgumentList = 160;

class NamePrinter {
public:
  NamePrinter(const ASTContext &context, TemplateArguments arguments)
      : policy(context.getPrintingPolicy()), arguments(arguments) {
    policy.AnonymousTagLocations = false;
    policy.SuppressUnwrittenScope = true;
    policy.PrintAsCanonical = true;
  }

  std::string print(const Decl &function) {
    printQualified(function);
    return std::move(name);
  }

private:
  void printQualified(const Decl &declaration) {
    const auto *function = dyn_cast<FunctionDecl>(&declaration);
    if (const DeclContext *scope = declaration.getDeclContext();
        scope && !(function && function->isExternC()))
      printQualified(*cast<Decl>(scope));
    if (isUnnamedScope(declaration))
      return;
    if (!name.empty())
      out << "::";
    printUnqualified(declaration);

    if (const auto *partial = dyn_cast<ClassTemplatePartialSpecializationDecl>(&declaration))
      printPattern(*partial);
    else if (const auto *record = dyn_cast<ClassTemplateSpecializationDecl>(&declaration))
      printArguments(record->getTemplateArgs(), *record->getSpecializedTemplate());
    else if (function && function->getTemplateSpecializationArgs())
      printArguments(*function->getTemplateSpecializationArgs(), *function->getPrimaryTemplate());
  }

  static bool isUnnamedScope(const Decl &declaration) {
    if (const auto *space = dyn_cast<NamespaceDecl>(&declaration))
      return space->isInline() || space->isAnonymousNamespace();
    return !isa<RecordDecl, FunctionDecl, BlockDecl, ObjCMethodDecl, ObjCContainerDecl>(
        declaration);
  }

  void printUnqualified(const Decl &declaration) {
    if (isa<BlockDecl>(declaration)) {
      out << "(block)";
    } else if (const auto *record = dyn_cast<RecordDecl>(&declaration)) {
      printRecord(*record);
    } else if (isa<CXXConstructorDecl, CXXDestructorDecl>(declaration)) {
      out << (isa<CXXDestructorDecl>(declaration) ? "~" : "");
      printRecord(*cast<CXXMethodDecl>(declaration).getParent());
    } else {
      cast<NamedDecl>(declaration).getDeclName().print(out, policy);
    }
  }

  void printRecord(const RecordDecl &record) {
    if (record.getIdentifier())
      out << record.getName();
    else if (const TypedefNameDecl *alias = record.getTypedefNameForAnonDecl())
      out << alias->getName();
    else
      out << (record.isLambda() ? "(lambda)" : "(unnamed)");
  }

  void printArguments(const TemplateArgumentList &list, const TemplateDecl &of) {
    if (arguments == TemplateArguments::Omitted)
      return;
    size_t start = name.size();
    printTemplateArgumentList(out, list.asArray(), policy, of.getTemplateParameters());
    if (name.size() - start > LongestArgumentList)
      name.replace(start, std::string::npos, "<...>");
  }

  /// In their canonical form, the arguments would read `type-parameter-0-0 *` for `T *`.
  void printPattern(const ClassTemplatePartialSpecializationDecl &partial) {
    const ASTTemplateArgumentListInfo *written = partial.getTemplateArgsAsWritten();
    if (arguments == TemplateArguments::Omitted || !written)
      return;
    PrintingPolicy asWritten = policy;
    asWritten.PrintAsCanonical = false;
    printTemplateArgumentList(out, written->arguments(), asWritten);
  }

  PrintingPolicy policy;
  TemplateArguments arguments;
  std::string name;
  llvm::raw_string_ostream out{name};
};

} // namespace

std::string nameOf(const Decl &function, TemplateArguments arguments) {
  return NamePrinter(function.getASTContext(), arguments).print(function);
}

} // namespace decorum
