// oracle: ldc2 1.30, __traits(getFunctionAttributes)
// args: --compat dmd
import std.algorithm : max; import std.functional : toDelegate; import std.traits; import std.stdio : File;
import std.process : environment;
import std.algorithm : among;
int state;
extern (C++) class Foreign { void f() {} }
class AlsoForeign : Foreign {}
int loose() nothrow;
void defaults(int n = loose(), int m = state) @safe pure nothrow @nogc;
void allocates(int[] a = [1]) @safe pure nothrow @nogc;
class Base { void visit(int) {} void visit(string) {} }
class Derived : Base { alias visit = Base.visit; override void visit(int) @safe pure {} }
struct Names { public import std.ascii; }
bool holds(T)(T item, T[] all) { return all[0] == item; }
mixin template Closes() { ~this() { state++; } }
struct TwoEnds { ~this() @safe pure nothrow @nogc {} mixin Closes; }
struct Copies { int n; this(ref return scope Copies o) @safe nothrow @nogc; }
union Apart { int a; struct { int b; int* c; } }
void takes(void delegate() d) @system; void takes(void delegate() @safe d) @safe;
interface Sink { void put(int) @nogc; }
struct Self { int n; int get(this This)() { return n; } }
struct Statics { static int opCall(int n) @safe pure; static int opIndex(string s) @nogc; }
enum Flags { a = 1, b = 2 }
void flags(Flags f) @safe; void flags(int f) @nogc;
void chars(char c) @safe; void chars(dchar c) @nogc; void chars(int c) pure;
void strings(string c) @safe; void strings(wstring c) @nogc; void strings(const(char)* c) pure;
void nulls(int* p) @safe; void nulls(int n) @nogc;
void small(ubyte b) @safe; void small(long b) @nogc;
void variadic(int[] a...) @safe; void variadic(int a) @nogc;
template Outer(int n) { int value() { return state + n; } }
class Nest { int n; class Inner { final int get() @safe pure nothrow @nogc { return n; } } }
struct Fluent { ref Fluent a() return @safe pure nothrow; ref Fluent b() return @safe pure @nogc; }
alias Handler = int function(int) @safe nothrow;
Handler[string] handlers;
auto t1(Foreign a, AlsoForeign b) { return a == b; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t2() { defaults(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t3() { allocates(); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t4(Derived d) { d.visit(1); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t5(Derived d) { d.Derived.visit(1); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t6() { return Names.isDigit('a'); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t7(string s, const string[] all) { return holds(s, all); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t8(int[][string] m) { return m.get("a", []).length; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t9() { return environment["a"]; }  // is: pure=no nothrow=no nogc=no safety=safe
auto t10() { return Statics["a"]; }  // is: pure=no nothrow=no nogc=yes safety=system
auto t11() { TwoEnds t; }  // is: pure=no nothrow=no nogc=no safety=system
auto t12(Copies c) { return c; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t13(Apart a) { return a.c; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t14(void delegate() @safe d) { takes(d); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t15(void delegate() d) { takes(d); }  // is: pure=no nothrow=no nogc=no safety=system
auto t16(shared Self s) { return s.get; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t17() { flags(Flags.a | Flags.b); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t18() { flags(Flags.a + 1); }  // is: pure=no nothrow=no nogc=yes safety=system
auto t19() { chars('a'); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t21(char c) { chars(c + 1); }  // is: pure=yes nothrow=no nogc=no safety=system
auto t22() { strings("a"); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t23() { strings("a"w); }  // is: pure=no nothrow=no nogc=yes safety=system
auto t24() { nulls(null); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t25() { small(1); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t26(int n) { small(n); }  // is: pure=no nothrow=no nogc=yes safety=system
auto t29() { variadic(1); }  // is: pure=no nothrow=no nogc=yes safety=system
auto t30() { variadic(1, 2); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t31() { return Outer!1.value; }  // is: pure=no nothrow=no nogc=no safety=system
auto t33(Fluent f) { f.a.b(); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t34(string s) { if (auto h = s in handlers) return (*h)(1); return 0; }  // is: pure=no nothrow=yes nogc=no safety=safe
auto t35(string s) { return s.among("a", "b"); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t36(int n) { static foreach (i; 0 .. 2) { if (n == i) return i; } return state; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t37(Flags f) { with (Flags) final switch (f) { case a: return 1; case b: return 2; } }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t38(int[] a)  // is: pure=no nothrow=yes nogc=yes safety=safe
{ auto f = (int x) => x + state; return f(a[0]); }
auto t39(int n) { import core.stdc.stdlib : abs; return n.abs; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t40(int n) { static if (__traits(compiles, absent(n))) state++; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t41(int n) { int[3] a = n; a[] += 1; return a; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t42(const(char)[] s) { return s == "a" || s < "b"; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t43(Point p) { Point q = { 1 }; return p == q; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
struct Point { int x; }
struct Blits { int n; this(this) @safe nothrow @nogc; }
class Ensures { int f() out { state++; } do { return 1; } }
void picks(T)(T t) { state++; } void picks(T : Point)(const T t) {}
auto t44(Blits b) { return b; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t45(Blits b, int n) { Blits c, d; if (n) return c; return d; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t46(Point p) { picks(p); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t47(Point p) { static if (__traits(compiles, new string(p))) state++; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t48() { static if (__traits(compiles, new Sink)) state++; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
int walks()(int[int] m) { foreach (k, v; m) walks(m); return 0; }
int loops()(int[] m) { foreach (v; m) loops(m); return 0; }
struct Wrapper { this(int a, int b) @safe pure; }
int lean(int) @safe nothrow;
auto t49(int[int] m) { walks(m); }  // is: pure=no nothrow=no nogc=no safety=system
auto t50(int[] m) { loops(m); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t51(long n) { return n.max(0); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t52(int n) { return n.Wrapper(2); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t53(string s) { return s.File("r"); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t54() { static if (isFunctionPointer!(int function())) state++; }  // is: pure=no nothrow=yes nogc=yes safety=safe
