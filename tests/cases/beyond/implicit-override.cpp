// oracle: the LLVM IR that clang 22 emits, whose virtual table holds the implicit destructor
// An implicit destructor inherits the constraint, and callers trust it, so it is verified.
struct File { ~File(); };
struct Node { virtual ~Node() [[clang::nonblocking]]; };
struct Gain : Node { float level; };
struct Recorder : Node { File file; }; // want: effect-violation
void retire(Node &node) noexcept [[clang::nonblocking]] { node.~Node(); }
Node *make(bool records) { return records ? static_cast<Node *>(new Recorder) : new Gain; }
