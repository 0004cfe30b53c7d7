#include "Timeline.h"

using namespace clang;

namespace decorum {
namespace {

const char *kindNameOf(const DirectiveToken &token) {
  switch (token.kind) {
  case DirectiveToken::Word:
    return "word";
  case DirectiveToken::Number:
    return "number";
  case DirectiveToken::String:
    return "string";
  default:
    return "other";
  }
}

} // namespace

Timeline::Timeline(const SourceManager &sources, ArrayRef<Directive> directives, FactSink &sink,
                   Sites &sites)
    : sources(sources), sink(sink), sites(sites) {
  for (const Directive &directive : directives) {
    enterFiles(includeStackOf(directive.location));
    cuts.push_back({directive.location, directive.location, directive.location, &directive});
  }
  enterFiles({});
}

// Leaves the open files that are not in the stack, and enters the rest of it.
void Timeline::enterFiles(ArrayRef<FileID> stack) {
  while (ArrayRef(openFiles) != stack.take_front(openFiles.size())) {
    FileID file = openFiles.pop_back_val();
    cuts.push_back({sources.getLocForEndOfFile(file), lastCharacterOf(file),
                    sources.getIncludeLoc(file), nullptr, file});
  }
  for (FileID file : stack.drop_front(openFiles.size())) {
    SourceLocation start = sources.getLocForStartOfFile(file);
    cuts.push_back({start, sources.getIncludeLoc(file), start});
    openFiles.push_back(file);
  }
}

// The outermost included file comes first.
llvm::SmallVector<FileID> Timeline::includeStackOf(SourceLocation location) const {
  llvm::SmallVector<FileID> stack;
  for (FileID file = sources.getFileID(sources.getExpansionLoc(location));
       sources.getIncludeLoc(file).isValid();
       file = sources.getFileID(sources.getExpansionLoc(sources.getIncludeLoc(file))))
    stack.push_back(file);
  std::reverse(stack.begin(), stack.end());
  return stack;
}

SourceLocation Timeline::lastCharacterOf(FileID file) const {
  return sources.getLocForEndOfFile(file).getLocWithOffset(sources.getFileIDSize(file) ? -1 : 0);
}

// Clang would put forced includes before a precompiled header, though it parses them after.
bool Timeline::precedes(SourceLocation left, SourceLocation right) const {
  bool leftIsPrecompiled = sources.isLoadedSourceLocation(left);
  return leftIsPrecompiled != sources.isLoadedSourceLocation(right)
             ? leftIsPrecompiled
             : sources.isBeforeInTranslationUnit(left, right);
}

unsigned Timeline::turnOf(SourceLocation location) const {
  if (location.isInvalid())
    return 0;
  auto passed = [&](const Cut &cut) { return !precedes(location, cut.location); };
  return llvm::partition_point(cuts, passed) - cuts.begin();
}

void Timeline::enclose(SourceRange range, Scope scope) {
  if (range.isInvalid())
    return;
  for (unsigned cut = turnOf(range.getBegin()), end = turnOf(range.getEnd()); cut < end; ++cut)
    cuts[cut].scopes |= scope;
}

std::optional<Term> Timeline::includeOf(SourceLocation location) {
  FileID file = sources.getFileID(sources.getExpansionLoc(location));
  if (auto known = includes.find(file); known != includes.end())
    return known->second;
  SourceLocation include = sources.getIncludeLoc(file);
  if (include.isInvalid())
    return std::nullopt;
  Term site = includes[file] = sites.at(include);
  if (std::optional<Term> outer = includeOf(include))
    sink.add("c_included_at", {site, *outer});
  return site;
}

void Timeline::exportCuts(bool withHandles) {
  for (auto [index, cut] : llvm::enumerate(cuts)) {
    Term turn = Term::number(index + 1);
    SourceLocation last =
        index + 1 < cuts.size() ? cuts[index + 1].before : lastCharacterOf(sources.getMainFileID());
    sink.add("c_stretch", {Term::unit(), turn, sites.at(cut.after), sites.at(last)});
    if (cut.directive)
      exportDirective(cut, turn, withHandles);
    else if (cut.ended.isValid())
      sink.add("c_include_end", {*includeOf(sources.getLocForStartOfFile(cut.ended)), turn});
  }
}

void Timeline::exportDirective(const Cut &cut, Term turn, bool withHandle) {
  Term site = sites.at(cut.location);
  sink.add("c_pragma", {Term::unit(), turn, site, sink.symbol(cut.directive->name)});
  for (auto [index, token] : llvm::enumerate(cut.directive->tokens))
    sink.add("c_pragma_token",
             {site, Term::number(index), sink.symbol(kindNameOf(token)), sink.symbol(token.text)});

  auto within = [&](const char *scope, bool holds) {
    if (holds)
      sink.add("c_pragma_within", {site, sink.symbol(scope)});
  };
  within("function body", cut.scopes & FunctionBody);
  within("class", cut.scopes & Class);
  within("namespace", cut.scopes & Namespace);
  within("system header", sites.inSystemHeader(cut.location));

  if (std::optional<Term> include = includeOf(cut.location))
    sink.add("c_included_at", {site, *include});
  if (withHandle)
    sink.add("c_pragma_handle", {site, sink.symbol(handleOf(*cut.directive))});
}

} // namespace decorum
