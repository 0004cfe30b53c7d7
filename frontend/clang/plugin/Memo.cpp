#include "Memo.h"

#include "clang/AST/ASTConsumer.h"
#include "clang/AST/Attr.h"
#include "clang/AST/DeclTemplate.h"
#include "clang/Frontend/FrontendPluginRegistry.h"

namespace decorum::memo {
using namespace clang;

constexpr llvm::StringLiteral TurnMark = "decorum turn ";

/// One function that the header's facts mention.
struct Entry {
  uint64_t id;
  Term entity;
  uint64_t state;
  /// Empty if another declaration of the same entity has the fragment.
  FactSink::Span fragments;
  bool isConstrained;
};

/// The file holds this head, the entries and the searched declarations, both sorted by id, and the
/// sink's state. Only the plugin that wrote it reads it, within the same run of Decorum.
struct Head {
  uint64_t entries;
  uint64_t searched;
  FactSink::Span roots;
};

uint64_t idOf(const Decl &declaration) { return declaration.getGlobalID().getRawValue(); }

/// Sums up all that a later part of the unit can change in a function's fragment.
uint64_t stateOf(const Decl &declaration) {
  const auto *function = dyn_cast<FunctionDecl>(&declaration);
  if (!function)
    return 0;
  const FunctionDecl *latest = function->getMostRecentDecl();
  const auto *prototype = latest->getType()->getAs<FunctionProtoType>();
  uint64_t state =
      llvm::count_if(latest->parameters(), std::mem_fn(&ParmVarDecl::hasUninstantiatedDefaultArg));
  state = state << 8 | (prototype ? prototype->getExceptionSpecType() : 0);
  state = state << 8 | latest->getTemplateSpecializationKind();
  const FunctionDecl *pattern = patternOf(*latest);
  for (bool flag : {latest->isFromASTFile(), latest->hasBody(), latest->isDeleted(),
                    pattern && pattern->isFromASTFile()})
    state = state << 1 | flag;
  return state;
}

template <typename T> void writeAll(llvm::raw_ostream &out, llvm::ArrayRef<T> values) {
  out.write(reinterpret_cast<const char *>(values.data()), values.size() * sizeof(T));
}

template <typename T> llvm::ArrayRef<T> takeAll(StringRef &bytes, size_t count) {
  llvm::ArrayRef<T> values(reinterpret_cast<const T *>(bytes.data()), count);
  bytes = bytes.drop_front(count * sizeof(T));
  return values;
}

class MemoWriter : public ASTConsumer {
public:
  MemoWriter(CompilerInstance &compiler, std::string output)
      : output(std::move(output)), ignored(compiler) {}

private:
  /// Runs before the parse, whose end would add instantiations that units know by no id.
  void Initialize(ASTContext &context) override {
    Export to(context, ignored);
    std::vector<const Decl *> searched;
    to.searched = &searched;
    for (Decl *declaration : context.getTranslationUnitDecl()->decls())
      if (declaration->isFromASTFile())
        exportRoots(to, *declaration);
    FactSink::Span roots = to.sink.takeSpan();

    llvm::DenseMap<const Decl *, FactSink::Span> fragments;
    while (const Decl *function = to.functions.takeNext()) {
      exportFunction(to, *function);
      fragments[function] = to.sink.takeSpan();
    }
    std::vector<Entry> entries;
    for (auto [function, entity] : to.functions.mentioned())
      entries.push_back({idOf(*function), entity, stateOf(*function), fragments.lookup(function),
                         fragments.contains(function) && isConstrainedDefinition(*function)});
    llvm::sort(entries, [](const Entry &left, const Entry &right) { return left.id < right.id; });
    std::vector<uint64_t> ids;
    for (const Decl *declaration : searched)
      ids.push_back(idOf(*declaration));
    llvm::sort(ids);

    // Without the file, units export the header themselves.
    llvm::consumeError(llvm::writeToOutput(output, [&](llvm::raw_ostream &out) {
      writeAll<Head>(out, Head{entries.size(), ids.size(), roots});
      writeAll<Entry>(out, entries);
      writeAll<uint64_t>(out, ids);
      to.sink.save(out);
      return llvm::Error::success();
    }));
  }

  std::string output;
  IgnoredWarnings ignored;
};

class MemoAction : public PluginASTAction {
  ActionType getActionType() override { return AddAfterMainAction; }

  bool ParseArgs(const CompilerInstance &, const std::vector<std::string> &arguments) override {
    output = arguments.empty() ? "" : arguments.front();
    return !output.empty();
  }

  std::unique_ptr<ASTConsumer> CreateASTConsumer(CompilerInstance &compiler, StringRef) override {
    return std::make_unique<MemoWriter>(compiler, output);
  }

  std::string output;
};

static FrontendPluginRegistry::Add<MemoAction> registration("decorum-memo",
                                                            "export a shared header once");

} // namespace decorum::memo

namespace decorum {
using namespace clang;

std::unique_ptr<MemoReplay> MemoReplay::open(StringRef path) {
  auto file = llvm::MemoryBuffer::getFile(path, /*IsText=*/false, /*RequiresNullTerminator=*/false);
  if (!file)
    return nullptr;
  auto replay = std::make_unique<MemoReplay>();
  replay->file = std::move(*file);
  return replay;
}

bool MemoReplay::replay(Export &to, std::vector<const Decl *> &constrained) {
  using namespace memo;
  StringRef bytes = file->getBuffer();
  const Head &head = takeAll<Head>(bytes, 1).front();
  auto entries = takeAll<Entry>(bytes, head.entries);
  auto searched = takeAll<uint64_t>(bytes, head.searched);

  llvm::DenseMap<const Entry *, const Decl *> changed;
  // Asking for a state may load more functions, which are then unchanged.
  for (const FunctionDecl *function : std::exchange(loaded, {})) {
    const Entry *entry = llvm::partition_point(
        entries, [&](const Entry &each) { return each.id < idOf(*function); });
    if (entry == entries.end() || entry->id != idOf(*function) ||
        entry->state == stateOf(*function))
      continue;
    // A label on a later declaration renames the function in every fragment that calls it.
    if (function->getMostRecentDecl()->hasAttr<AsmLabelAttr>() &&
        !function->hasAttr<AsmLabelAttr>())
      return false;
    changed[entry] = function;
  }

  StringRef fragments = to.sink.restore(bytes);
  to.sink.copy(fragments, head.roots);
  for (const Entry &entry : entries) {
    const Decl *function = changed.lookup(&entry);
    if (function && entry.fragments.count == 0)
      continue;
    to.functions.adopt(entry.id, entry.entity);
    if (function) {
      to.functions.requeue(*function);
      continue;
    }
    to.sink.copy(fragments, entry.fragments);
    if (entry.isConstrained)
      constrained.push_back(
          to.context.getExternalSource()->GetExternalDecl(GlobalDeclID(entry.id)));
  }

  llvm::SetVector<const Decl *> roots;
  for (auto [place, news] : growth.takeVector())
    if (llvm::binary_search(searched, idOf(*place)))
      roots.insert(news);
  for (const Decl *root : roots)
    exportRoots(to, const_cast<Decl &>(*root));
  return true;
}

void MemoReplay::DeclRead(GlobalDeclID, const Decl *declaration) {
  if (const auto *function = dyn_cast<FunctionDecl>(declaration))
    loaded.push_back(function);
}

void MemoReplay::grow(const Decl *place, const Decl *news) {
  if (place->isFromASTFile())
    growth.insert({place, news});
}

void MemoReplay::AddedCXXTemplateSpecialization(const ClassTemplateDecl *of,
                                                const ClassTemplateSpecializationDecl *made) {
  grow(of->getCanonicalDecl(), made);
}

void MemoReplay::AddedCXXTemplateSpecialization(const VarTemplateDecl *of,
                                                const VarTemplateSpecializationDecl *made) {
  grow(of->getCanonicalDecl(), made);
}

void MemoReplay::AddedCXXTemplateSpecialization(const FunctionTemplateDecl *of,
                                                const FunctionDecl *made) {
  grow(of->getCanonicalDecl(), made);
}

void MemoReplay::AddedCXXImplicitMember(const CXXRecordDecl *of, const Decl *made) {
  grow(of, made);
}

void MemoReplay::CompletedTagDefinition(const TagDecl *tag) { grow(tag, tag); }

void MemoReplay::CompletedImplicitDefinition(const FunctionDecl *function) {
  grow(function, function);
}

void MemoReplay::FunctionDefinitionInstantiated(const FunctionDecl *function) {
  grow(function, function);
}

void MemoReplay::VariableDefinitionInstantiated(const VarDecl *variable) {
  grow(variable, variable);
}

void MemoReplay::DefaultArgumentInstantiated(const ParmVarDecl *parameter) {
  grow(parameter, parameter);
}

void MemoReplay::DefaultMemberInitializerInstantiated(const FieldDecl *field) {
  grow(field, field);
}

void MemoReplay::DeclarationMarkedUsed(const Decl *declaration) {
  if (const auto *function = dyn_cast<FunctionDecl>(declaration);
      function && function->isTemplateInstantiation())
    grow(function, function);
}

void keepTurn(FunctionDecl &function, unsigned turn) {
  if (!function.getFunctionEffects().empty())
    function.addAttr(AnnotateAttr::CreateImplicit(
        function.getASTContext(), (memo::TurnMark + Twine(turn)).str(), nullptr, 0));
}

unsigned keptTurnOf(const Decl &function) {
  unsigned turn = 0;
  for (const Decl *each : function.redecls())
    for (const AnnotateAttr *mark : each->specific_attrs<AnnotateAttr>())
      if (StringRef text = mark->getAnnotation();
          mark->isImplicit() && text.consume_front(memo::TurnMark))
        text.getAsInteger(10, turn);
  return turn;
}

} // namespace decorum
