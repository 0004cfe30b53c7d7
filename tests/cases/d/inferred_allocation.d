// oracle: ldc2 1.30, __traits(getFunctionAttributes)
// args: --compat dmd
class Voice { int pitch; this() pure nothrow @nogc @safe {} }
struct Pair { int a, b; }
struct Bag { int[] items; int[2] two; }
enum steps = [2, 2, 1];
enum int[3] fixedEnum = [1, 2, 3];
enum table = ["a": 1];
enum word = "abc";
enum words = ["a", "b"];
enum char[] letters = ['a', 'b'];
enum Pair origin = Pair(1, 2);
enum Bag bag = Bag([1, 2]);
static immutable fixedSteps = [2, 2, 1];
@safe pure nothrow @nogc
{
    void lend(scope const int[] a);
    void lendIn(in int[] a);
    void fixed(int[2] a);
    void many(int[] a...);
    void later(lazy int a);
    int[] pass(int[] a);
    void keep(int[] a);
    void keepBoth(int[] a, int[][] b);
    void run(int delegate() @safe pure nothrow @nogc d);
    void runScope(scope int delegate() @safe pure nothrow @nogc d);
}
void impureKeep(int[] a) @safe nothrow @nogc;
void impureRun(int delegate() @safe pure nothrow @nogc d) @safe nothrow @nogc;
int callIt(D)(D d) { return d(); }
D giveBack(D)(D d) { return d; }
int callTyped()(int delegate() @safe pure nothrow @nogc d) { return d(); }
int firstOf(A)(A a) { return a[0]; }
int viaAlias(alias f)() { return f(); }
struct Holds(alias f) { int get() { return f(); } }

// Allocation.
auto t1() { return new int; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t2() { return new Pair(1, 2); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t3() { scope p = new Pair(1, 2); return p.a; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t4() { scope Voice v = new Voice; return v.pitch; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t5() { scope Object v = new Voice; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t6() { scope a = new int[3]; return a[0]; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t7() { scope Voice v; v = new Voice; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t8() { return new int[][](2, 3); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t9() { static v = new immutable(int)(3); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t10() { return typeof(new Voice).sizeof; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t11() { return is(typeof(new Voice)); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t12() { debug { auto v = new Voice; } }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t13() { debug {} else { auto v = new Voice; } }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t14() { if (false) { auto v = new Voice; } }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t15() { if (__ctfe) { auto v = new Voice; } }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t16() { return; auto v = new Voice; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t17(int n) { assert(n, "a" ~ word); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t18(int n, string s) { assert(n, "a" ~ s); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t19() { static assert(steps.length == 3); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t20() { throw new Error("x"); }  // is: pure=yes nothrow=yes nogc=no safety=safe

// Arrays.
auto t21(int[] a) { a.length += 1; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t22(int[] a) { a.length--; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t23(int[] a) { return a.length; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t24(int[] a) { return a.idup; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t25(int[] a) { return a.dup(); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t26(int[] a) { a.reserve(3); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t27(int[] a) { return a.capacity; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t28(int[] a) { a.assumeSafeAppend(); }  // is: pure=no nothrow=yes nogc=no safety=system
auto t29(int[] a) { a[] = 0; a[] += 1; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t30(int[] a, int[] b) { a[] = b[] * 2 + a[]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t31(int[] a, int[] b) { a[0 .. 2] = b[0 .. 2]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t32(int[] a, int n) { a[0 .. 2] = [n, n]; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t33(int[] a, int n) { a[] = [n, n]; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t34(int[] a, int n) { a = [n, n]; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t35(int n) { int[2] a; a = [n, n]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t36(int n) { int[2] a; a[] = [n, n]; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t37(int n) { int[2][2] a = [[n, n], [n, n]]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t38(int n) { int[][2] a = [[n, n], [n, n]]; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t39(int n) { scope int[] a = [n, n]; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t40(int n) { static int[] a = [1, 2]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t41(int n) { static immutable a = [1, 2]; return a[n]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t42(int n) { immutable a = [1, 2]; return a[n]; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t43(int n) { enum a = [1, 2]; return a[1]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t44(int n) { return [1, 2][n]; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t45(int n) { return [n, 2][0]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t46(int n) { return [1, 2].length; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t47(int n) { return [n, 2].length; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t48(int[] a) { return a == [1, 2]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t49(int[] a, int n) { return a != [n, 2]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t50(int[] a) { return a < [1, 2]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t51(int[] a) { return a is [1, 2]; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t52(int[][] a) { return a == [[1], [2]]; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t53(Pair[] a) { return a == [Pair(1, 2)]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t54(long[] a, int n) { return a == [n, 2]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t55(string[] a) { return a == ["x", "y"]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t56(int[] a) { return a == steps; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t57(int n) { foreach (s; steps) n += s; return n; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t58(int n) { foreach (s; [[1], [2]]) n += s[0]; return n; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t59(int n) { foreach (i, ref s; [n, n]) n += s; return n; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t60(int n) { foreach_reverse (s; [n, n]) n += s; return n; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t61(int n) { foreach (s; ["a", "b"]) n += s.length; return n; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t62(int n) { static foreach (s; steps) n += s; return n; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t63() { return steps; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t64() { return steps[1]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t65() { return steps[$ - 1]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t66() { return steps[0 .. 1]; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t67() { return steps.length; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t68() { int[3] a = steps; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t69(int n) { return fixedEnum[n]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t70() { return fixedEnum; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t71(int n) { return words[n]; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t72(int n) { return word[n]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t73() { return letters; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t74() { return origin; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t76() { return Bag(null, [1, 2]); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t77() { return Bag([1, 2]); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t78() { Bag b = { two: [1, 2] }; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t79() { Bag b = { items: [1, 2] }; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t80(int n) { lend([n, n]); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t81(int n) { lend(steps); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t82(int n) { lendIn([n, n]); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t83(int n) { keep([n, n]); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t84(int n) { keepBoth([n, n], null); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t85(int n) { impureKeep([n, n]); }  // is: pure=no nothrow=yes nogc=no safety=safe
auto t86(int n) { pass([n, n]); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t87(int n) { return firstOf([n, n]); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t88(int n) { fixed([n, n]); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t89(int n) { many(n, n); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t90(int n) { many([n, n]); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t91(int n) { later(n + 1); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t92(int n) { later([n, n][n]); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t93(lazy int n) { return n; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t94(lazy int n) { later(n); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t95(int n) { return cast(int[2]) [n, n]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t96(int n) { int[2] a = n ? [1, 2] : [3, 4]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t97() { return "a" ~ "b" ~ word ~ 'c'; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t98(string s) { return s ~ "a"; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t99(string s) { return "" ~ s; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t100() { return [1] ~ [2]; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t102() { immutable s = "a"; return s ~ "b"; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t103() { static immutable s = "a"; return s ~ "b"; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t104() { return __FUNCTION__ ~ int.stringof; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t105() { return ['a', 'b']; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t106() { string s = ['a', 'b']; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t107(string s) { switch (s) { case "a" ~ "b": return 1; default: return 0; } }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t108(int n) { switch (n) { case steps[2]: return 1; default: return 0; } }  // is: pure=yes nothrow=yes nogc=yes safety=safe

// Associative arrays.
auto t109(int[string] m) { return m["a"]; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t110(int[string] m) { m["a"]++; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t111(int[string] m) { return "a" in m; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t112(int[string] m) { return m.remove("a"); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t113(int[string] m) { return m.length; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t114(int[string] m) { return m.keys; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t115(int[string] m) { return m.values; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t116(int[string] m) { return m.dup; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t117(int[string] m) { return m.get("a", 1); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t118(int[string] m) { return m.require("a", 1); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t119(int[string] m) { m.clear(); }  // is: pure=yes nothrow=yes nogc=no
auto t120(int[string] m) { m.rehash; }  // is: pure=yes nothrow=yes nogc=no safety=system
auto t121(int[string] m) { m = null; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t122(int[string] m, int[string] o) { return m == o; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t123(int[string] m) { int n; foreach (k, v; m) n += v; return n; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t124(int[string] m) { int n; foreach (v; m.byValue) n += v; return n; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t125(int[string] m) { size_t n; foreach (k; m.byKey) n += k.length; return n; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t126(int[string] m) { int n; foreach (p; m.byKeyValue) n += p.value; return n; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t127() { return table["a"]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t128(string s) { return s in table; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t129() { return table.length; }  // is: pure=yes nothrow=yes nogc=no safety=safe

// Closures.
auto t130(int n)  // is: pure=yes nothrow=yes nogc=no safety=safe
{ return () => n; }
auto t131(int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return () => 1; }
auto t132(int n)  // is: pure=yes nothrow=yes nogc=no safety=safe
{ auto d = () => n; return d(); }
auto t133(int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ scope d = () => n; return d(); }
auto t134(int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ scope int delegate() @safe pure nothrow @nogc d; d = () => n; return d(); }
auto t135(int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return (() => n)(); }
auto t136(int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ int f() { return n; } return f(); }
auto t137(int n)  // is: pure=yes nothrow=yes nogc=no safety=safe
{ int f() { return n; } auto d = &f; }
auto t138(int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ int f() { return n; } scope d = &f; return d(); }
auto t139(int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ int f() { return 1; } return &f; }
auto t140(int n)  // is: pure=yes nothrow=yes nogc=no safety=safe
{ int f() { return n; } int g() { return f(); } return &g; }
auto t141(int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ int f() { return n; } runScope(&f); }
auto t142(int n)  // is: pure=no nothrow=yes nogc=no safety=safe
{ int f() { return n; } impureRun(&f); }
auto t143(int n)  // is: pure=yes nothrow=yes nogc=no safety=safe
{ run(() => n); }
auto t144(int n)  // is: pure=no nothrow=yes nogc=no safety=safe
{ impureRun(() => n); }
auto t145(int n)  // is: pure=yes nothrow=yes nogc=no safety=safe
{ return callIt(() => n); }
auto t146(int n)  // is: pure=yes nothrow=yes nogc=no safety=safe
{ return callTyped(() => n); }
auto t147(int n)  // is: pure=yes nothrow=yes nogc=no safety=safe
{ return giveBack(() => n)(); }
auto t148(int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return viaAlias!(() => n); }
auto t149(int n)  // is: pure=yes nothrow=yes nogc=no safety=safe
{ Holds!(() => n) h; return h.get; }
auto t150(int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ Holds!(() => 1) h; return h.get; }
auto t151(int n)  // is: pure=no nothrow=no nogc=no safety=system
{ struct S { int get() { return n; } } S s; return s.get; }
auto t152(int n)  // is: pure=no nothrow=no nogc=no safety=system
{ struct S { int get() { return 1; } } S s; return s.get; }
auto t153(int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ static int s; return () => s; }
auto t154()  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ enum n = 3; return () => n; }
auto t155()  // is: pure=yes nothrow=yes nogc=no safety=safe
{ immutable n = 3; return () => n; }
auto t156(int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ alias f = () => n; return f(); }
auto t157(int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ alias f = x => x + n; return f(1); }
auto t158(int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return () => typeof(n).max; }
auto t159(int n)  // is: pure=yes nothrow=yes nogc=no safety=safe
{ auto f() { return () => n; } }
auto t161(Voice v) { return &v.toHash; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
