// oracle: ldc2 1.30, __traits(getFunctionAttributes)
// args: --compat dmd
import std.algorithm, std.range, std.array, std.conv, std.format, std.stdio, std.typecons, std.string, std.exception, std.functional, std.traits, std.meta;
import std.uni : toLower; import std.math; import core.stdc.string, core.stdc.stdlib, core.stdc.math : cos; import std.ascii : isDigit;
int state;
struct Loud { int n; ~this() { state++; } }
struct Point { int x, y; }
struct Sinks { void toString(scope void delegate(const(char)[]) sink) const { sink("a"); } }
struct Writes { void toString(W)(ref W w) const { put(w, "a"); } }
struct Built { int n; this(int n) { state = n; } }
class Node { int n; override string toString() const @safe pure nothrow { return "n"; } }
enum Colour { red }
struct Visits { int opApply(scope int delegate(int) d) { return d(1); } int opApply(scope int delegate(int) @safe pure nothrow @nogc d) @safe pure nothrow @nogc { return d(1); } }
auto voldemort(alias f)() { struct R { int get() { return f(); } } return R(); }
auto unused(alias f)() { struct R { int get() { return 1; } } f(); return R(); }
auto t1(int n)  // is: pure=yes nothrow=yes nogc=no safety=safe
{ return voldemort!(() => n); }
auto t2(int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ unused!(() => n); }
auto t3(int[] a, int n)  // is: pure=yes nothrow=yes nogc=no safety=safe
{ return a.until!(x => x == n).walkLength; }
auto t4(int[] a, int n)  // is: pure=yes nothrow=yes nogc=no safety=safe
{ return a.splitter!(x => x == n).empty; }
auto t5(int[] a, int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return a.any!(x => x == n); }
auto t6(int[] a, int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return a.count!(x => x == n); }
auto t7(int[] a, int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ a.each!(x => n += x); }
auto t8(int[] a, int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ a.sort!((x, y) => x < y + n); }
auto t9(int[] a, int n)  // is: pure=yes nothrow=yes nogc=no safety=safe
{ return a.filter!(x => x > n).empty; }
auto t10(int[] a, int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return a.fold!((x, y) => x + y + n)(0); }
auto t11(int[] a, int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return a.maxElement!(x => x + n); }
auto t12(int[] a, int n)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return a.remove!(x => x == n); }
auto t13(Visits v) { foreach (n; v) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t15(Sinks s) { return s.to!string; }  // is: pure=no nothrow=no nogc=no safety=system
auto t16(Writes s) { return format("%s", s); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t17(Node s) { return text(s); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t18(Point[] s) { writeln(s); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t19(int[string] s) { writefln("%s", s); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t20(Loud[] a)  // is: pure=no nothrow=no nogc=no safety=system
{ return a.map!(l => l.n).sum; }
auto t21(Loud[] a) { return a.array; }  // is: pure=no nothrow=no nogc=no safety=system
auto t22(Loud a, Loud b) { swap(a, b); }  // is: pure=no nothrow=no nogc=no safety=system
auto t23(Built* p) { emplace(p, 1); }  // is: pure=no nothrow=no nogc=no safety=system
auto t24() { return 1.to!Built; }  // is: pure=no nothrow=no nogc=no safety=system
auto t25() { Nullable!Loud n; }  // is: pure=no nothrow=no nogc=no safety=system
auto t26() { auto n = tuple(Loud(), 1); }  // is: pure=no nothrow=no nogc=no safety=system
auto t27() { auto a = appender!(Loud[]); a ~= Loud(); }  // is: pure=no nothrow=no nogc=no safety=system
auto t28(string s)  // is: pure=yes nothrow=yes nogc=no safety=safe
{ return s.lineSplitter.map!strip.filter!(l => l.length).join("\n"); }
auto t29(string s) { return s.map!toLower.equal("abc"); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t30(string s) { return s.representation.equal("abc".representation); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t31(string s) { return s.filter!isDigit.to!string; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t32(string s) { return s.findSplit(",")[0]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t33(string s) { if (auto p = s.findSplit(",")) return 1; return 0; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t34(string[] s) { return s.map!(to!int).array; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t35(string[] s) { return s.sort.release; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t36(string[] s) { return s.join(", "); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t37(int[] a)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return a.group.map!(g => g[1]).sum; }
auto t38(int[] a)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return a.chunkBy!((x, y) => x == y).empty; }
auto t39(int[] a) { return a.assumeSorted.contains(1); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t40(int[] a) { return a.cycle.take(3).array; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t41(int[] a) { return a.stride(2).retro.front; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t42(int[] a) { return a.slide(2).front; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t43(int[] a)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return a.tee!(x => state = x).walkLength; }
auto t44(int[] a)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return zip(a, a).map!(t => t[0] * t[1]).sum; }
auto t45(int[] a)  // is: pure=yes nothrow=yes nogc=no safety=safe
{ return a.cumulativeFold!((x, y) => x + y).array; }
auto t46(int[] a)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ a.partition!(x => x > 1); }
auto t47(int[] a) { a.topN(1); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t48(int[] a) { a.insertInPlace(1, 2); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t49(int[] a) { return cartesianProduct(a, a).empty; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t50(int[] a) { return a.minIndex; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t51(float[] a)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return a.map!(x => x * x).sum.sqrt; }
auto t52(float[] a) { return a.mean; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t53(float[] a) { a[] = 0; return a.map!abs.maxElement; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t54() { return repeat(1, 3).sum; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t55() { return recurrence!"a[n-1] + a[n-2]"(1, 1).take(3).sum; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t57() { return iota(1.0, 2.0, 0.1).front; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t58() { return uninitializedArray!(int[])(3); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t59(int[] k) { return assocArray(k, k); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t60(int[string] m) { return m.byPair.array; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t61(int[string] m) { return m.keys.sort.array; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t62(int n) { return n.predSwitch(1, "a", "b"); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t63(int n)  // is: pure=no nothrow=yes nogc=no safety=safe
{ alias f = memoize!((int x) => x); return f(n); }
auto t65(Colour c) { foreach (m; EnumMembers!Colour) if (m == c) return true; return false; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t66(Point p) { int n; foreach (name; __traits(allMembers, Point)) n += __traits(getMember, p, name); return n; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t67(Point p) { int n; static foreach (name; FieldNameTuple!Point) n += mixin("p." ~ name); return n; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t68(string s) { int n; s.formattedRead("%d", n); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t69(Node n) { return typeid(n) == typeid(Node); }  // is: pure=no nothrow=yes nogc=no safety=safe
auto t70() { return typeid(string) == typeid(int[]); }  // is: pure=no nothrow=no nogc=no safety=system
auto t71(int* p) { return enforce(p); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t72(char* p) { return p[0 .. strlen(p)].idup; }  // is: pure=yes nothrow=yes nogc=no safety=system
auto t73(double x) { return cos(x); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t74() { auto f = File("a", "w"); f.writeln(1); f.close(); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t75() { foreach (l; stdin.byLineCopy) write(l); }  // is: pure=no nothrow=no nogc=no safety=system
