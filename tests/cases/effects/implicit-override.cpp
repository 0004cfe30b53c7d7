// oracle: clang 22
// args: --compat clang
// An implicit destructor overrides without the attribute, and clang never verifies its body.
struct File { ~File(); };
struct Node { virtual ~Node() [[clang::nonblocking]]; };
struct Gain : Node {}; // want: effect-redeclaration
struct Recorder : Node { File file; }; // want: effect-redeclaration
template <class T> struct Holder : Node { T value; }; // want: effect-redeclaration
template <class T> struct Unused : Node {};
struct Plain { virtual ~Plain(); };
struct Child : Plain {};
Node *make() { return new Recorder; }
Holder<int> *hold() { return new Holder<int>; }
