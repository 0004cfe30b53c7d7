// oracle: ldc2 1.30, __traits(getFunctionAttributes)
// args: --compat dmd
import core.atomic, core.memory, core.time, core.thread, core.sync.mutex, core.bitop, core.lifetime;
import core.stdc.stdlib : malloc, free;
import std.algorithm, std.array, std.ascii, std.conv, std.exception, std.format, std.functional, std.math;
import std.path, std.random, std.range, std.stdio, std.string, std.traits, std.typecons, std.utf, std.sumtype, std.bigint;
import std.container : Array, RedBlackTree, DList;
static import std.file, std.uni, std.json, std.regex, std.datetime, std.variant, std.bitmanip;
int state;
shared int counter;
enum Colour { red, green }
struct Point { int x, y; }
struct Named { string name; string toString() const @safe pure nothrow @nogc { return name; } }
struct Loud { string toString() const { return "loud"; } }
struct Ordered { int n; int opCmp(const Ordered o) const @safe nothrow @nogc { return n - o.n; } }
struct Counter { int n; @safe pure nothrow @nogc: bool empty() const { return n == 0; } int front() const { return n; } void popFront() { n--; } }
class Fault : Exception { mixin basicExceptionCtors; }
class Node { int n; }
int doubled(int n) @safe pure nothrow @nogc { return 2 * n; }
int counted(int n) @safe nothrow @nogc { return state += n; }

auto t1() { writeln(); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t2(int n) { writeln("a", n, 1.5); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t3(int n) { writefln("%d", n); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t4(int n) { writefln!"%d"(n); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t5(Point p) { writeln(p); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t6(Named p) { writeln(p); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t7(Loud p) { writeln(p); }  // is: pure=no nothrow=no nogc=no safety=system
auto t8(Node p) { writeln(p); }  // is: pure=no nothrow=no nogc=no safety=system
auto t9(int[] a)  // is: pure=no nothrow=no nogc=no safety=safe
{ a.map!(x => x + 1).writeln; }
auto t10() { stderr.writeln("a"); }  // is: pure=no nothrow=no nogc=no safety=system
auto t11() { return readln(); }  // is: pure=no nothrow=no nogc=no safety=system
auto t12(string p) { foreach (line; File(p).byLine) {} }  // is: pure=no nothrow=no nogc=no safety=system
auto t13(int n) { return format("%d", n); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t14(double n) { return format!"%s"(n); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t15(Named n) { return format("%s", n); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t16(Loud n) { return format("%s", n); }  // is: pure=no nothrow=no nogc=no safety=system
auto t17(Colour n) { return "%s".format(n); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t18(char[] b, int n) { return sformat(b, "%d", n); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t19(int n) { return n.to!string; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t20(long n) { return to!int(n); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t21(int n) { return to!long(n); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t22(string s) { return s.to!int; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t23(string s) { return s.to!double; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t24(double s) { return s.to!string; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t25(string s) { return s.to!Colour; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t26(Colour s) { return s.to!string; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t27(Named s) { return s.to!string; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t28(Point s) { return s.to!string; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t29(string s) { return parse!int(s); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t30(int n) { return text("a", n); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t31(int[] a)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return a.map!(x => x * 2).sum; }
auto t32(int[] a)  // is: pure=yes nothrow=yes nogc=no safety=safe
{ return a.map!(x => x * 2).array; }
auto t33(int[] a) { return a.map!"a * 2".sum; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t34(int[] a) { return a.map!doubled.sum; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t35(int[] a) { return a.map!counted.sum; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t36(int[] a) { return a.map!counted.length; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t37(int[] a, int n)  // is: pure=yes nothrow=yes nogc=no safety=safe
{ return a.map!(x => x * n).sum; }
auto t38(int[] a)  // is: pure=yes nothrow=yes nogc=no safety=safe
{ return a.map!(x => [x]).front; }
auto t39(int[] a) { return a.map!(to!string).join(","); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t40(int[] a)  // is: pure=no nothrow=yes nogc=yes safety=safe
{ foreach (n; a.filter!(x => x > 1).map!(x => x + 1)) state = n; }
auto t41(int[] a)  // is: pure=no nothrow=yes nogc=yes safety=safe
{ return a.filter!(x => x > state).empty; }
auto t42(int[] a) { return a.filter!"a > 1".walkLength; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t43(int[] a)  // is: pure=yes nothrow=no nogc=no safety=safe
{ return a.reduce!((x, y) => x + y); }
auto t44(int[] a)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return a.fold!((x, y) => x + y)(0); }
auto t45(int[] a) { return a.fold!max; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t46(int[] a)  // is: pure=no nothrow=yes nogc=yes safety=safe
{ a.each!(x => state += x); }
auto t47(int[] a)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ a.each!((ref x) { x++; }); }
auto t48(int[] a) { a.sort(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t49(int[] a) { a.sort!"a > b"; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t50(int[] a)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ a.sort!((x, y) => x > y); }
auto t51(int[] a)  // is: pure=no nothrow=yes nogc=yes safety=safe
{ a.sort!((x, y) => x > y + state); }
auto t52(int[] a) { a.sort!("a < b", SwapStrategy.stable); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t53(string[] a) { sort(a); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t54(Point[] a)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ a.sort!((p, q) => p.x < q.x); }
auto t55(Point[] a) { a.sort!"a.x < b.x"; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t56(Ordered[] a) { a.sort(); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t57(Node[] a)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ a.sort!((p, q) => p.n < q.n); }
auto t58(int[] a) { return a.sort.uniq.array; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t59(int[] a) { return a.canFind(1); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t60(string a) { return a.canFind("x"); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t61(string a) { return a.startsWith("x") || a.endsWith('y'); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t62(int[] a)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return a.countUntil!(x => x > 1); }
auto t63(int[] a)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return a.count!(x => x > 1); }
auto t64(int[] a)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return a.find!(x => x > 1); }
auto t65(int[] a)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return a.all!(x => x > 1) || a.any!(x => x < 0); }
auto t66(int[] a) { return a.maxElement; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t67(Point[] a)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return a.minElement!(p => p.x); }
auto t68(int[] a) { return a.equal(a.retro); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t69(int[] a) { a.reverse(); a.fill(1); a.copy(a); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t70(int[] a) { return a.remove(1); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t71(int[] a)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return a.remove!(x => x > 1); }
auto t72(int a, int b) { swap(a, b); return min(a, b) + clamp(a, 0, 1); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t73(int a) { return a.among(1, 2); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t74(int[][] a) { return a.joiner.array; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t75(string s) { return s.splitter(',').map!strip.array; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t76(string s) { return s.split(","); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t77(string s) { return s.strip; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t78(string s) { return std.uni.toUpper(s); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t79(string s) { return s.replace("a", "b"); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t80(string s) { return s.indexOf('a'); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t81(string s) { return s.toStringz; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t82(char* s) { return s.fromStringz; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t83(string s) { return s.splitLines; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t84(string s) { return s.front; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t85(string s) { s.popFront(); return s.empty; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t86(string s) { foreach (c; s.byDchar) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t87(string s) { return s.byCodeUnit.all!isDigit; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t88(string s) { return s.representation; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t89() { auto a = appender!string; a.put("a"); a ~= 'b'; return a.data; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t90() { auto a = appender!(int[])(); a.reserve(3); a ~= 1; return a[]; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t91() { Appender!(Point[]) a; a.put(Point(1, 2)); return a.data; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t92() { Appender!(Named[]) a; a.put(Named()); return a.data; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t93(int n) { auto a = appender!string; a.formattedWrite("%d", n); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t94()  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return iota(3).map!(x => x * x).sum; }
auto t95() { foreach (i; iota(0, 10, 2)) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t96(int[] a) { foreach (i, n; a.enumerate) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t97(int[] a) { foreach (x, y; zip(a, a)) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t99(int[] a) { return a.chain(a).take(2).drop(1).front; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t100(int[] a) { return a.chunks(2).front; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t101() { return only(1, 2).sum; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t102() { return [1, 2].staticArray; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t103(Counter c)  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ return c.map!(x => x + 1).sum; }
auto t104(Counter c) { return c.array; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t105(int n) { enforce(n > 1, "no"); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t106(int n) { enforce!Fault(n > 1, "no"); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t107(string s) { return assumeWontThrow(s.to!int); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t108(string s) { return collectException(s.to!int); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t109(string s) { return s.to!int.ifThrown(0); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t110(char[] s) { return assumeUnique(s); }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t111() { throw new Fault("x"); }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t112() { auto t = tuple(1, "a"); return t[0]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t113() { Tuple!(int, "x", int, "y") t; t.x = 1; return t == t; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t114() { Nullable!int n; n = 1; return n.isNull ? 0 : n.get; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t115() { Nullable!Point n = Point(); n.nullify(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t116() { auto r = RefCounted!int(1); return r + 1; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t117() { auto n = scoped!Node(); }  // is: pure=no nothrow=yes nogc=no safety=system
auto t118(Flag!"on" f) { return f == Yes.on; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t119(const Node n) { Rebindable!(const Node) r = n; return r.n; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t121(double x) { return sqrt(x) + abs(x) + sin(x) + pow(x, 2) + floor(x) + PI; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t122(double x) { return x.isNaN || isClose(x, 1); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t123() { return uniform(0, 3); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t124() { auto g = Random(1); return uniform01(g); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t125() { counter.atomicOp!"+="(1); return atomicLoad(counter); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t126() { GC.collect(); }  // is: pure=yes nothrow=yes nogc=no
auto t127() { Thread.sleep(1.msecs); }  // is: pure=no nothrow=yes nogc=yes
auto t128() { return MonoTime.currTime + dur!"seconds"(1); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t129(Mutex m) { synchronized (m) {} }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t130(Mutex m) { m.lock_nothrow(); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t132(Point* p) { return emplace(p, 1, 2); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t133() { Array!int a; a.insertBack(1); return a[0]; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t134() { auto t = new RedBlackTree!int; t.insert(1); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t135() { return BigInt(1) * 2; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t136(string p) { return buildPath(p, "a").baseName; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t137(string p) { return std.file.readText(p); }  // is: pure=no nothrow=no nogc=no safety=safe
auto t138(string p) { return std.json.parseJSON(p)["a"].str; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t139(string p) { return std.regex.matchFirst(p, std.regex.regex("a")).empty; }  // is: pure=no nothrow=no nogc=no safety=safe
auto t140() { return std.datetime.Clock.currTime; }  // is: pure=no nothrow=yes nogc=no safety=safe
auto t141() { std.variant.Variant v = 1; return v.get!int; }  // is: pure=no nothrow=no nogc=no safety=system
auto t142(int n) { return hashOf(n); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t143(Point n) { return hashOf(n); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
