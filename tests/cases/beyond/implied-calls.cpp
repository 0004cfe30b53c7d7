// oracle: the calls in clang 22's IR
// args: -- -std=c++23
void unsafe();
struct Built { Built() { unsafe(); } };
struct Destroyed { ~Destroyed() { unsafe(); } };
struct Copied { Copied(const Copied &) { unsafe(); } };
struct Converted { operator int() const { unsafe(); return 0; } };
struct Holder { int count; Built built; };
struct Owner { int count; Destroyed destroyed; };
struct Defaulted { int count = (unsafe(), 1); };
struct Compared { bool operator==(const Compared &) const { unsafe(); return true; } };

void parenthesizedAggregate() { Holder holder(1); }                     // is: nonblocking=no
void designatedAggregate() { Holder holder{.count = 1}; }               // is: nonblocking=no
void parenthesizedTemporary() { Owner(1); }                             // is: nonblocking=no
void compoundLiteral() { (Owner){1}; }                                  // is: nonblocking=no
void omittedElements() { Defaulted all[3] = {{1}}; }                    // is: nonblocking=no
void variableLengthArray(int size) { Built all[size]; }                 // is: nonblocking=no
void variableLengthType(Converted &c) { typedef int Row[(int)c]; }      // is: nonblocking=no
void boundArray(Copied (&pair)[2]) { auto [first, second] = pair; }     // is: nonblocking=no
void decayCopy(Copied &copied) { (void)auto(copied); }                  // is: nonblocking=no
bool rewrittenComparison(Compared &c) { return c != c; }                // is: nonblocking=no
void assemblyOperand(Converted &c) { asm volatile("" ::"r"((int)c)); }  // is: nonblocking=no
void statementExpression() { ({ Built built; 1; }); }                   // is: nonblocking=no
void invocation() { __builtin_invoke(unsafe); }                         // is: nonblocking=no

void unchosenBranch() { __builtin_choose_expr(1, (void)0, unsafe()); }  // is: nonblocking=yes
void unchosenAssociation() { _Generic(1, int: (void)0, float: unsafe()); } // is: nonblocking=yes
void constantQuery(Converted &c) { (void)__builtin_constant_p((int)c); } // is: nonblocking=yes
void assumption(Converted &c) { [[assume((int)c)]]; }                   // is: nonblocking=yes
void requirement() { (void)requires { unsafe(); }; }                    // is: nonblocking=yes
