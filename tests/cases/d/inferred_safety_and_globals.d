// oracle: ldc2 1.30, __traits(getFunctionAttributes)
// args: --compat dmd
struct Pair { int a, b; }
struct Link { int* p; int[2] two; }
struct Empty {}
struct Opaque;
struct Checked { int n; invariant { assert(n > 0); } }
struct Raw { int* p = void; }
union Mixed { int* p; size_t n; }
union Plain { int a; float f; }
union Shifty { int a; immutable int b; }
class Base { int n; }
class Derived : Base {}
class Other {}
interface Face {}
enum Colour { red }
int global;
__gshared int unguarded;
__gshared const int settled = 3;
__gshared immutable int frozen = 3;
shared int guarded;
const int constant = 3;
const int* constantPointer;
const int[] constantArray;
immutable int[] immutableArray;
shared const int sharedConstant;
Empty nothing;
struct Counts { static int made; __gshared int seen; static immutable int limit = 2; enum cap = 1; static const int top = 2; }
ref int pick(return ref int n) @safe pure nothrow @nogc;
ref int* pickPointer(return ref int* n) @safe pure nothrow @nogc;
void view(int[] a) @safe pure nothrow @nogc;
extern (C) int varargs(int n, ...) @safe pure nothrow @nogc;

// Pointers.
auto t1(int* p) { return p + 1; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t2(int* p) { return 1 + p; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t3(int* p) { return p + 0; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t4(int* p) { return p - 1; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t6(int* p) { --p; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t7(int* p) { return *p++; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t8(int* p, int* q) { return p - q; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t9(int* p, int* q) { return p < q; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t10(int* p) { return p[0]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t11(int* p) { enum z = 0; return p[z]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t12(int* p, int i) { return p[i]; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t13(int* p) { return p[0 .. 0]; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t14(int* p) { return p[0 .. 1]; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t15(int[2]* p) { return (*p)[1]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t16(Pair* p) { return p.b; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t17(Pair* p) { return &p.b; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t18(int[] a) { return a.ptr; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t19(int[] a) { return a.ptr is null; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t20(int[] a) { return a.ptr == null; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t21(int[] a) { return !a.ptr; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t22(int[] a) { if (a.ptr) return 1; return 0; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t23(int[] a) { return cast(size_t) a.ptr; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t24(int[] a) { return *a.ptr; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t25(int[] a, int[] b) { return a.ptr - b.ptr; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t26(int[] a, int[] b) { return a.ptr < b.ptr; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t27() { return "abc".ptr; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t28() { const(char)* p = "abc"; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t29() { int[2] a; auto p = a.ptr; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t30(Link* l) { return l.two.ptr; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t31(int[] a) { return &a[1]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t32(void delegate() d) { return d.ptr; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t33(void delegate() d) { return d.funcptr; }  // is: pure=yes nothrow=yes nogc=yes safety=system

// Addresses.
auto t35() { int n; auto p = &n; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t36(int n) { auto p = &n; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t37(ref int n) { auto p = &n; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t38(out int n) { auto p = &n; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t39() { int n; scope p = &n; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t40() { Pair s; auto p = &s.b; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t41(ref Pair s) { auto p = &s.b; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t42() { int[2] a; auto p = &a[1]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t43(int i) { int[2] a; auto p = &a[i]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t44() { Link l; auto p = &l.two[1]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t45() { int[2] a; auto s = a[]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t46() { int[2] a; view(a); view(a[0 .. 1]); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t47(Base b) { return &b.n; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t48() { static int n; return &n; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t49() { return &global; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t50() { return &immutableArray; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t51(int n) { auto p = &pick(n); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t52(int* n) { auto p = &pickPointer(n); }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t53(int[] a) { foreach (ref e; a) { auto p = &e; } }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t54(int n) { return typeof(&n).sizeof; }  // is: pure=yes nothrow=yes nogc=yes safety=safe

// Casts.
auto t56(size_t n) { return cast(int*) n; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t57() { return cast(int*) 0; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t58() { return cast(void*) 1; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t59() { return cast(int*) null; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t60(int* p) { return cast(size_t) p; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t61(int* p) { return cast(void*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t62(int** p) { return cast(void*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t63(const int* p) { return cast(void*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t64(const int* p) { return cast(const void*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t65(void* p) { return cast(int*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t66(void* p) { return cast(const ubyte*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t67(void* p) { return cast(const int*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t68(int* p) { return cast(ubyte*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t69(int* p) { return cast(uint*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t70(int* p) { return cast(float*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t71(int* p) { return cast(long*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t72(long* p) { return cast(Pair*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t73(long* p) { return cast(int**) p; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t74(int** p) { return cast(size_t*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t75(int** p) { return cast(const size_t*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t76(int* p) { return cast(Opaque*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t77(Opaque* p) { return cast(ubyte*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t78(int* p) { return cast(const int*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t79(const(int)* p) { return cast(int*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t80(int* p) { return cast(immutable int*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t81(int* p) { return cast(immutable) p; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t82(int* p) { return cast(shared int*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t83(shared(int)* p) { return cast(int*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t84(immutable(int)* p) { return cast(const(int)*) p; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t85(const int n) { return cast(int) n; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t86(const int n) { return cast() n; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t87() { return cast() guarded; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t88(const int* p) { return cast() p; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t89(const Base b) { return cast() b; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t90(const Link l) { return cast(Link) l; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t91(const Pair l) { return cast(Pair) l; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t92(Pair l) { return cast(immutable) l; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t93(Link l) { return cast(immutable) l; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t94(int[] a) { return cast(ubyte[]) a; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t95(ubyte[] a) { return cast(int[]) a; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t96(int[] a) { return cast(void[]) a; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t97(void[] a) { return cast(int[]) a; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t98(void[] a) { return cast(const(ubyte)[]) a; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t99(const(void)[] a) { return cast(const(int)[]) a; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t100(int*[] a) { return cast(ubyte[]) a; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t101(ubyte[] a) { return cast(int*[]) a; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t102(char[] a) { return cast(string) a; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t103(char[] a) { return cast(string) a.dup; }  // is: pure=yes nothrow=yes nogc=no safety=system
auto t104(char[] a) { return cast(string) (a ~ a); }  // is: pure=yes nothrow=yes nogc=no safety=system
auto t105(string a) { return cast(immutable(ubyte)[]) a; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t106(string a) { return cast(const(ubyte)[]) a; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t107(string a) { return cast(ubyte[]) a; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t108() { return cast(ubyte[]) "abc"; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t109() { return cast(char[]) "abc"; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t110() { return cast(char*) "abc"; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t111() { return cast(ubyte[]) [1, 2]; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t112(int[] a) { return cast(int*) a; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t113(int[] a) { return cast(int[2]) a[0 .. 2]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t114(int[2] a) { auto b = cast(ubyte[]) a; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t115(int[2] a) { return cast(long[1]) a; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t116(Base b) { return cast(Derived) b; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t117(Derived b) { return cast(Base) b; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t118(Base b) { return cast(Other) b; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t119(Base b) { return cast(Face) b; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t120(Face b) { return cast(Base) b; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t121(const Base b) { return cast(Derived) b; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t122(const Base b) { return cast(const Derived) b; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t123(Base b) { return cast(shared) b; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t124(Base b) { return cast(immutable Base) b; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t125() { return cast(immutable) new Base; }  // is: pure=yes nothrow=yes nogc=no safety=system
auto t126(Base b) { return cast(void*) b; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t127(void* b) { return cast(Base) b; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t129(int n) { return cast(Colour) n; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t130(void function() f) { return cast(void*) f; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t131(void* f) { return cast(void function()) f; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t132(void function() f) { return cast(void function() @safe) f; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t133(void function() f) { return cast(int function(int)) f; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t134(void function() @safe f) { return cast(void function()) f; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t135(void delegate() f) { return cast(void delegate() nothrow) f; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t136(void delegate() f) { return cast(int delegate(int)) f; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t137(int[int] m) { return cast(void*) m; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t138(const int[int] m) { return cast(int[int]) m; }  // is: pure=yes nothrow=yes nogc=yes safety=system

// Unions, and initializers.
auto t139(Mixed m) { return m.n; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t140(Mixed m) { m.n = 1; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t141(Plain m) { return m.f; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t142() { int n = void; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t143() { int[4] n = void; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t144() { Pair n = void; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t145() { int[] n = void; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t146() { Base n = void; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t147() { Link n = void; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t148() { int*[2] n = void; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t149() { void function() n = void; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t150() { void delegate() n = void; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t151() { Checked n = void; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t152() { Raw n; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t153(void[] a, void[] b) { a[] = b[]; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t154() { return varargs(1, 2); }  // is: pure=yes nothrow=yes nogc=yes safety=safe

// Globals.
auto t155() { return global; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t156() { return unguarded; }  // is: pure=no nothrow=yes nogc=yes safety=system
auto t157() { return settled; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t158() { return frozen; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t159() { return guarded; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t160() { return constant; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t161() { return constantPointer; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t162() { return constantArray; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t163() { return immutableArray; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t164() { return sharedConstant; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t165() { return nothing; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t167() { return Counts.made; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t168() { return Counts.seen; }  // is: pure=no nothrow=yes nogc=yes safety=system
auto t169(Counts c) { return c.limit + c.cap + c.top; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t170() { static int n; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t171() { __gshared int n; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t172() { static immutable n = 3; return n; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t173() { static const n = 3; return n; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t174() { alias g = global; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t175() { alias g = global; return g; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t176() { debug global++; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t177() { return .global; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t178(int global) { return global; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t179() { with (Counts) return made; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t180() { synchronized {} }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t181(Base b) { synchronized (b) {} }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t182() { try throw new Exception(""); catch (Throwable) {} }  // is: pure=yes nothrow=yes nogc=no safety=system
auto t183() { try {} catch (Throwable) {} }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t184() { try {} catch (Error) {} }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t185() { try {} catch (Exception) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t186() { asm { nop; } }  // is: pure=no nothrow=no nogc=no safety=system
auto t187() { asm pure nothrow @nogc @trusted { nop; } }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t188() { asm nothrow { nop; } }  // is: pure=no nothrow=yes nogc=no safety=system
auto t189() { asm @safe { nop; } }  // is: pure=no nothrow=no nogc=no safety=safe
auto t190() { return typeid(int); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t191(Base b) { return typeid(b).name; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t192(Base b) { return b.classinfo.name; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
