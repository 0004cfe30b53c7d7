// Asks the rules, from inside a running compiler, what to do about its unit's directives.
//
// At the first directive the compiler forks. The copy, the scout, parses on to the end and pipes
// its facts to `decorum cc --decide`, while the compiler waits for the answer. As both parse the
// same text from the same state, their source locations agree, and can serve as handles.
//
// The answer's records: `d HANDLE`, decorate this definition; `e HANDLE TEXT` and `w HANDLE TEXT`,
// an error or a warning at this directive; Z, the end. They are encoded as in Records.h.
#pragma once

#include "FactSink.h"
#include "llvm/ADT/StringSet.h"
#include "llvm/Support/Error.h"
#include <variant>

namespace decorum {

struct Decisions {
  struct Message {
    bool isError;
    std::string text;
  };

  llvm::StringSet<> decorated;
  llvm::StringMap<std::vector<Message>> messages;
};

/// What the copy of the compiler is left with.
struct Scout {
  [[noreturn]] void report(FactSink &facts) const;

  int pipe;
};

/// Returns twice: a Scout in the copy, and the decisions in the compiler once that has reported.
llvm::Expected<std::variant<Scout, Decisions>> askRules(const std::string &launcher);

} // namespace decorum
