// oracle: ldc2 1.30, __traits(getFunctionAttributes)
// args: --compat dmd
void a(T)(T n) {} void a(int n) @safe nothrow @nogc; 
void b(T)(T n) if (is(T : long)) {} void b(long n) @safe nothrow @nogc; 
void c(long n) @safe nothrow @nogc; void c(T : int)(T n) {} 
void d(long n) @safe nothrow @nogc; void d()(int n) {} 
void e(long n) @safe nothrow @nogc {} void e(T)(T n) {} 
auto t1(short n) { a(n); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t2(int n) { a(n); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t3(const int n) { a(n); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t4(int n) { b(n); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t5(int n) { c(n); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t6(int n) { d(n); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t7(int n) { e(n); }  // is: pure=no nothrow=yes nogc=yes safety=safe
