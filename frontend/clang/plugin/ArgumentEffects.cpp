#include "ArgumentEffects.h"

#include "llvm/Support/xxhash.h"

using namespace clang;

namespace decorum {
namespace {

/// Depends on the order of the parts, and is 0 if both are.
uint64_t followedBy(uint64_t digest, uint64_t part) { return digest * 0x9E3779B97F4A7C15 + part; }

} // namespace

uint64_t ArgumentEffects::digestOf(const Decl &declaration) {
  if (isa<TranslationUnitDecl, NamespaceDecl>(declaration))
    return 0;
  if (auto entry = known.find(&declaration); entry != known.end())
    return entry->second;

  uint64_t digest = digestOf(*cast<Decl>(declaration.getDeclContext()));
  if (const auto *record = dyn_cast<ClassTemplateSpecializationDecl>(&declaration))
    digest = followedBy(digest, digestOf(record->getTemplateArgs().asArray()));
  else if (const auto *function = dyn_cast<FunctionDecl>(&declaration))
    if (const TemplateArgumentList *arguments = function->getTemplateSpecializationArgs())
      digest = followedBy(digest, digestOf(arguments->asArray()));
  return known[&declaration] = digest;
}

uint64_t ArgumentEffects::digestOf(ArrayRef<TemplateArgument> arguments) {
  uint64_t digest = 0;
  for (const TemplateArgument &argument : arguments)
    if (argument.getKind() == TemplateArgument::Type)
      digest = followedBy(digest, digestOf(argument.getAsType()));
    else if (argument.getKind() == TemplateArgument::Pack)
      digest = followedBy(digest, digestOf(argument.pack_elements()));
  return digest;
}

uint64_t ArgumentEffects::digestOf(QualType type) {
  const Type *bare = type.getCanonicalType()->getBaseElementTypeUnsafe();
  if (QualType pointee = bare->getPointeeType(); !pointee.isNull())
    return digestOf(pointee);
  if (const TagDecl *tag = bare->getAsTagDecl())
    return digestOf(*tag);
  const auto *prototype = dyn_cast<FunctionProtoType>(bare);
  if (!prototype)
    return 0;
  uint64_t digest = digestOf(prototype->getReturnType());
  for (QualType parameter : prototype->param_types())
    digest = followedBy(digest, digestOf(parameter));
  for (const FunctionEffect &effect : prototype->getFunctionEffects().effects())
    digest = followedBy(digest, llvm::xxh3_64bits(effect.name()));
  return digest;
}

} // namespace decorum
