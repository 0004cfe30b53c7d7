// oracle: ldc2 1.30, __traits(getFunctionAttributes)
// args: --compat dmd
// Each member lacks a different attribute, so that the result tells which one was chosen.
struct Num
{
    Num opBinary(string op : "+")(Num o) @safe nothrow @nogc;
    Num opBinary(string op)(int o) @safe pure @nogc if (op == "*" || op == "/");
    Num opBinaryRight(string op)(int o) @safe pure nothrow;
    Num opUnary(string op : "-")() pure nothrow @nogc;
    ref Num opUnary(string op : "++")() @safe pure nothrow;
    void opOpAssign(string op)(int o) @safe nothrow @nogc;
    bool opEquals(const Num o) const @safe pure @nogc;
    int opCmp(const Num o) const @safe pure nothrow;
    bool opCast(T : bool)() pure nothrow @nogc;
    int opCast(T : int)() @safe nothrow @nogc if (!is(T == bool));
    int opCall(string s) @safe pure @nogc;
}
struct Grid
{
    int opIndex(size_t i) @safe nothrow @nogc;
    int opIndex(size_t i, size_t j) @safe pure @nogc;
    void opIndexAssign(int v, size_t i) @safe pure nothrow;
    void opIndexOpAssign(string op)(int v, size_t i) pure nothrow @nogc;
    int opIndexUnary(string op)(size_t i) @safe pure @nogc;
    int[] opSlice() @safe pure nothrow;
    int[] opSlice(size_t a, size_t b) pure nothrow @nogc;
    void opSliceAssign(int v) @safe nothrow @nogc;
    size_t opDollar() @safe pure @nogc;
    bool opBinaryRight(string op : "in")(int n) @safe pure nothrow;
}
struct Cells { ref int opIndex(size_t i) @safe nothrow @nogc; }
struct Mixes { int n; auto opBinary(string op)(Mixes o) { return mixin("n " ~ op ~ " o.n"); } }
struct Any { int opDispatch(string name)() @safe nothrow @nogc; int opDispatch(string name)(int n) @safe pure @nogc; }
struct Wraps { int get() @safe nothrow @nogc; alias get this; }
struct Holds { Num num; alias num this; }
struct HoldsArray { int[] a; alias a this; }
struct HasNum { Num num; }
struct Props { @property int value() @safe nothrow @nogc; @property void value(int v) @safe pure @nogc; ref int cell() @safe pure nothrow; }
struct Quals { void f() @safe nothrow @nogc; void f() const @safe pure @nogc; void f() immutable @safe pure nothrow; void f() shared pure nothrow @nogc; }
struct Range { bool empty() @safe nothrow @nogc; int front() @safe pure @nogc; void popFront() @safe pure nothrow; int back() pure nothrow @nogc; void popBack() @safe pure nothrow @nogc; }
struct Slices { Range opSlice() pure nothrow @nogc; }
struct Applies { int opApply(scope int delegate(int) d) @safe nothrow @nogc; int opApply(scope int delegate(size_t, int) d) @safe pure @nogc; int opApplyReverse(scope int delegate(int) d) @safe pure nothrow; }
struct Keeps { int opApply(int delegate(int) @safe d) @safe pure nothrow @nogc; }
struct Infers { int opApply(D)(scope D d) { int n; return d(n); } }
struct Key { size_t toHash() const @safe nothrow; bool opEquals(ref const Key o) const @safe; }
class Plain {}
class Equal { override bool opEquals(Object o) @safe pure nothrow @nogc; override int opCmp(Object o) @safe pure nothrow @nogc; }
class Base { void f() @safe nothrow @nogc; void g(int n) @safe pure @nogc; static void s() @safe pure nothrow; }
class Derived : Base { override void f() @safe pure nothrow @nogc; alias g = Base.g; void g(string s) pure nothrow @nogc; }
class Silent : Base { override void f(); }
interface Face { void f() @safe pure @nogc; final void h() @safe pure nothrow {} }
interface Wider : Face {}
int state;
void pick(int n) @safe nothrow @nogc;
void pick(long n) @safe pure @nogc;
void pick(double n) @safe pure nothrow;
void pick(string n) pure nothrow @nogc;
void pick(Base n) @safe @nogc;
void pick(Derived n) @safe nothrow;
void pick(bool n) @safe pure;
void pick(const(int)[] n) pure nothrow;
void place(ref int n) @safe nothrow @nogc;
void place(int n) @safe pure @nogc;
void mixed(int n) @safe nothrow @nogc;
void mixed(T)(T n) @safe pure @nogc {}
void mixed(T)(T[] n) @safe pure nothrow { new int; }
void special(T)(T n) if (is(T == int)) { state++; }
void special(T)(T n) if (!is(T == int)) { new int; }
void branch(T)(T n) { static if (is(T : long)) state++; else static if (is(T == U[], U)) n ~= n; }
void each(Args...)(Args args) { foreach (a; args) pick(a); }
void apply(alias f, T)(T n) { f(n); }
T twice(T)(T n) { return n + n; }
template outer(T) { void outer(U)(U n) { pick(cast(T) n); } }
template Space(T) { void plain() {} auto deduced() {} }
mixin template Counts() { void count() { state++; } void idle() {} auto calm() {} }
struct Counted { mixin Counts; }
struct Generic(T) { void f() { pick(T.init); } static void s() {} struct Inner { void g() {} } }
class GenericClass(T) { void v() {} final void f() {} auto a() {} private void p() {} }
auto forward(T)(auto ref T n) { place(n); }
auto ping()(int n) { if (n) pong(n - 1); }
void pong()(int n) { if (n) pang(n - 1); }
void pang()(int n) { if (n) pong(n - 1); }
alias choose = pick;
enum Level : long { low }
void function() @safe nothrow pointer;
alias Callback = void delegate() pure @nogc;
struct Table { Callback one; Callback[] many; }

auto t1(Num a) { return a + a; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t2(Num a) { return a * 2; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t3(Num a) { return 2 * a; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t4(Num a) { return -a; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t5(Num a) { ++a; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t6(Num a) { a++; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t8(Num a) { a += 1; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t9(Num a) { return a == a; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t10(Num a) { return a != a; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t11(Num a) { return a is a; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t12(Num a) { return a <= a; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t13(Num a) { return !a; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t14(Num a) { if (a) {} }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t15(Num a) { return a && true; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t16(Num a) { assert(a); }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t17(Num a) { return cast(int) a; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t18(Num a) { return a("x"); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t19(Num[] a) { return a == a; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t20(Num[] a) { return a < a; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t21(Num* a) { return a == a; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t22(HasNum a) { return a == a; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t23(Grid g) { return g[0]; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t24(Grid g) { return g[0, 1]; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t25(Grid g) { g[0] = 1; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t26(Grid g) { g[0] += 1; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t27(Grid g) { return -g[0]; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t28(Grid g) { return g[]; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t29(Grid g) { return g[0 .. 1]; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t30(Grid g) { return g[$ - 1]; }  // is: pure=no nothrow=no nogc=yes safety=safe
auto t31(Grid g) { g[] = 1; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t32(Grid g) { return 1 in g; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t33(Grid g) { return 1 !in g; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t34(Grid g) { foreach (n; g) {} }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t35(Cells g) { g[0] = 1; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t36(Cells g) { g[0]++; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t37(Mixes m) { return m + m; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t38(Any a) { return a.foo; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t39(Any a) { return a.foo(1); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t40(Any a) { a.foo = 1; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t41(Wraps w) { return w + 1; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t42(Wraps w) { int n = w; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t44(Wraps w) { if (w) {} }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t45(Wraps w) { switch (w) { default: } }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t46(Wraps w) { auto v = w; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t47(Wraps w, int[] a) { return a[w]; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t48(Holds h) { return h * 2; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t49(Holds h) { h += 2; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t50(HoldsArray h) { h ~= 2; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t51(HoldsArray h) { h.length = 2; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t52(HoldsArray h) { foreach (n; h) {} return h[$ - 1]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t53(Props p) { return p.value; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t54(Props p) { p.value = 1; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t55(Props p) { p.cell = 1; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t56(Props p) { p.cell += 1; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t57(Props p) { with (p) value = 1; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t58(Props* p) { return p.value; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t59(Props p) { return typeof(p.value).max; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t60(Quals q) { q.f(); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t61(const Quals q) { q.f(); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t62(immutable Quals q) { q.f(); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t63(shared Quals q) { q.f(); }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t64(Range r) { foreach (n; r) {} }  // is: pure=no nothrow=no nogc=no safety=safe
auto t65(Range r) { foreach_reverse (n; r) {} }  // is: pure=no nothrow=yes nogc=yes safety=system
auto t66(Slices r) { foreach (n; r) {} }  // is: pure=no nothrow=no nogc=no safety=system
auto t67(Applies r) { foreach (n; r) {} }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t68(Applies r) { foreach (i, n; r) {} }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t69(Applies r) { foreach_reverse (n; r) {} }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t70(Keeps r) { int sum; foreach (n; r) sum += n; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t71(Keeps r) { foreach (n; r) state += n; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t72(Keeps r) { foreach (n; r) new int; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t74(Infers r) { foreach (ref int n; r) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t75(Infers r) { foreach (ref int n; r) state++; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t76(int[Key] m, Key k) { return k in m; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t77(Plain a) { return a == a; }  // is: pure=no nothrow=no nogc=no safety=system
auto t78(Plain a) { return a is a; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t79(Plain a) { return a < a; }  // is: pure=no nothrow=no nogc=no safety=system
auto t80(Equal a) { return a == a; }  // is: pure=no nothrow=yes nogc=no safety=safe
auto t81(Equal a) { return a < a; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t82(const Equal a) { return a == a; }  // is: pure=no nothrow=no nogc=no safety=system
auto t83(Equal a, Plain b) { return a == b; }  // is: pure=no nothrow=no nogc=no safety=system
auto t84(Face a) { return a == a; }  // is: pure=no nothrow=no nogc=no safety=system
auto t85(Plain a) { return a.toHash; }  // is: pure=no nothrow=yes nogc=no safety=safe
auto t86(Plain a) { return a.toString(); }  // is: pure=no nothrow=no nogc=no safety=system
auto t87(Base b) { b.f(); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t88(Derived d) { d.f(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t89(Derived d) { d.Base.f(); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t90(Derived d) { d.g(1); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t91(Derived d) { d.g("a"); }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t92(Silent d) { d.f(); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t93(Derived d) { d.s(); Derived.s(); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t94(Wider w) { w.f(); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t95(Wider w) { w.h(); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t96(Base b) { auto d = &b.f; d(); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t97() { pick(1); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t98() { pick(1L); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t99() { pick(1u); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t100() { pick('a'); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t101() { pick(1.0f); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t102() { pick("a"); }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t103() { pick(true); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t104(short n) { pick(n); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t105(ulong n) { pick(n); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t106(int n) { pick(n + 1L); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t107(int n) { pick(n > 1); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t108(int n) { pick(n / 2.0); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t109(int[] n) { pick(n); }  // is: pure=yes nothrow=yes nogc=no safety=system
auto t110(int[] n) { pick(n.length); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t111(Silent s) { pick(s); }  // is: pure=no nothrow=no nogc=yes safety=safe
auto t112(Derived s) { s.pick; }  // is: pure=no nothrow=yes nogc=no safety=safe
auto t113() { pick(Level.low); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t114() { choose(1L); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t115(int n) { place(n); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t116(int n) { place(n + 1); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t117(const int n) { place(n); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t118() { mixed(1); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t119(short n) { mixed(n); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t121() { mixed!int(1); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t122() { special(1); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t123() { special(1.0); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t124() { branch(1); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t125() { branch("a"); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t126() { branch(1.0); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t127() { each(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t128() { each(1, "a"); }  // is: pure=no nothrow=yes nogc=yes safety=system
auto t129() { apply!pick(1L); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t130()  // is: pure=no nothrow=yes nogc=yes safety=safe
{ apply!(x => x + state)(1); }
auto t131()  // is: pure=yes nothrow=yes nogc=no safety=safe
{ apply!((int x) { new int; })(1); }
auto t132() { apply!twice(1); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t133(Num n) { twice(n); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t134() { outer!long(1); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t135() { Space!int.plain(); }  // is: pure=no nothrow=no nogc=no safety=system
auto t136() { Space!int.deduced(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t137(Counted c) { c.count(); }  // is: pure=no nothrow=no nogc=no safety=system
auto t138(Counted c) { c.idle(); }  // is: pure=no nothrow=no nogc=no safety=system
auto t139(Counted c) { c.calm(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t140() { mixin Counts; idle(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t141(Generic!int g) { g.f(); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t142(Generic!string g) { g.f(); }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t143() { Generic!int.s(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t144(Generic!int.Inner i) { i.g(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t145(GenericClass!int g) { g.v(); }  // is: pure=no nothrow=no nogc=no safety=system
auto t146(GenericClass!int g) { g.f(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t147(GenericClass!int g) { g.a(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t148(GenericClass!int g) { g.p(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t149() { forward(1); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t150() { ping(1); }  // is: pure=no nothrow=no nogc=no safety=system
auto t151() { pointer(); }  // is: pure=no nothrow=yes nogc=no safety=safe
auto t152() { (*pointer)(); }  // is: pure=no nothrow=yes nogc=no safety=safe
auto t153(Table t) { t.one(); }  // is: pure=yes nothrow=no nogc=yes safety=system
auto t154(Table t) { t.many[0](); }  // is: pure=yes nothrow=no nogc=yes safety=system
auto t155(Table t) { foreach (c; t.many) c(); }  // is: pure=yes nothrow=no nogc=yes safety=system
auto t156(Callback c) { auto d = c; d(); }  // is: pure=yes nothrow=no nogc=yes safety=system
auto t157() { auto p = &Base.s; p(); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t158() { void function(long) @safe p = &pick; p(1); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t159(int n) { auto p = n ? &Base.s : pointer; p(); }  // is: pure=no nothrow=yes nogc=no safety=safe
auto t160()  // is: pure=no nothrow=yes nogc=yes safety=safe
{ auto f = function() { state++; }; f(); }
auto t161()  // is: pure=no nothrow=no nogc=no safety=system
{ void delegate() f = () {}; f(); }
auto t162() { mixin("pick(1);"); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t163() { __traits(getMember, Base, "s")(); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t164()  // is: pure=no nothrow=yes nogc=yes safety=safe
{ static void f() { state++; } f(); }
auto t165()  // is: pure=no nothrow=no nogc=no safety=system
{ struct S { void f() {} } S s; s.f(); }
auto t166()  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ static struct S { auto f() {} } S.init.f(); }
auto t167(int* p)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ () @trusted { p++; }(); }
auto t168()  // is: pure=yes nothrow=yes nogc=yes safety=system
{ void f() @system {} f(); }
auto t169()  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ int f(int n) { return n ? f(n - 1) : 0; } return f(1); }
