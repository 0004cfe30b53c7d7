// oracle: ldc2 1.30, __traits(getFunctionAttributes)
// args: --compat dmd
// Each hook lacks a different attribute, so that the result tells which ones ran.
struct Ends { int n; ~this() @safe nothrow @nogc; }
struct Blits { int n; this(this) @safe pure @nogc; }
struct Copies { int n; this(ref return scope Copies other) @safe pure nothrow; }
struct TwoCopies { int n; this(ref return scope TwoCopies o) @safe pure nothrow; this(ref return scope const TwoCopies o) @safe pure @nogc; }
struct Makes { int n; this(int n) pure nothrow @nogc; }
struct Both { int n; ~this() @safe nothrow @nogc; this(this) @safe pure @nogc; }
struct Assigns { int n; void opAssign(Assigns o) @safe pure nothrow; void opAssign(int o) @safe pure @nogc; }
struct Guarded { int n; invariant { assert(seen); } void touch() @safe pure nothrow @nogc {} }
struct Outer { Ends ends; Blits blits; }
struct OwnEnd { Ends ends; ~this() @safe pure nothrow @nogc {} }
struct OwnBlit { Blits blits; this(this) @safe pure nothrow @nogc {} }
struct HasAssigns { Assigns a; }
struct Calls { static Calls opCall(int n) @safe nothrow @nogc; }
struct Box(T) { T value; }
struct Builds()  { Ends ends; this(int n) {} }
struct Fills() { Both both; this(Both b) { both = b; } }
struct Refills() { Assigns a; this(int n) { a = Assigns(); a = Assigns(); } }
class Owner { Ends ends; }
class Closes { ~this() @safe nothrow @nogc; }
class Opens { this() @safe nothrow @nogc; }
class Inherits : Opens {}
class Generic() : Opens { this(int n) {} }
union Either { Ends ends; int n; }
int seen;
@safe pure nothrow @nogc
{
    Ends makeEnds();
    Blits makeBlits();
    void takeEnds(Ends e);
    void takeBlits(Blits b);
    void takeCopies(Copies b);
    void viewBlits(ref Blits b);
    void fillEnds(out Ends e);
    ref Blits lendBlits();
    void manyBlits(Blits[] b...);
    void twoEnds(Ends a, Ends b);
}

auto t1() { Ends e; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t2() { Ends[2] e; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t3() { Ends[0] e; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t4() { Ends[] e; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t5() { Ends* e; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t6() { Ends e = void; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t7() { static Ends e; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t8() { const Ends e; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t9() { Outer o; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t10() { OwnEnd o; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t11() { Box!Ends o; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t12() { Box!(Ends*) o; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t13() { Either o; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t14(Ends e) {}  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t15(ref Ends e) {}  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t16(out Ends e) {}  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t18(in Ends e) {}  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t19() { makeEnds(); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t20() { return makeEnds().n; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t21() { return makeEnds(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t22() { return Ends(1); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t23() { Ends e; return e; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t24(Ends e) { return e; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t25() { takeEnds(makeEnds()); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t26() { takeEnds(Ends(1)); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t27(ref Ends e) { takeEnds(e); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t28() { twoEnds(makeEnds(), makeEnds()); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t29(ref Ends e) { fillEnds(e); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t30() { return new Ends; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t31() { return new Ends[2]; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t32() { return [Ends(1)]; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t34(ref Ends a, ref Ends b) { a = b; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t35(ref Ends a) { a = Ends(1); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t36(ref Ends a) { a.n = 1; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t37(Ends[] a, Ends[] b) { a[] = b[]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t38(Ends[] a) { a.length = 0; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t39(Ends[] a) { a ~= Ends(1); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t40(Ends[] a) { foreach (e; a) {} }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t41(Ends[] a) { foreach (ref e; a) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t42(ref Ends e) { destroy(e); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t43(ref Ends e) { e.__dtor(); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t44(ref Outer e) { e.__xdtor(); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t45() { with (Ends(1)) return n; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t47(ref Blits a) { auto b = a; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t48(ref Blits a) { Blits b = a; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t49(ref Blits a) { const b = a; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t50() { auto b = makeBlits(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t51() { auto b = lendBlits(); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t52() { auto b = Blits.init; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t53(ref Blits a) { takeBlits(a); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t54(ref Blits a) { viewBlits(a); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t56(ref Blits a) { return a; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t57(Blits a) { return a; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t58() { Blits a; return a; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t59(int n) { Blits a, b; if (n) return a; return b; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t60(ref Outer a) { return a.blits; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t61(ref Blits a, ref Blits b) { a = b; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t62(ref Blits a) { a = makeBlits(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t63(ref Blits a) { return Box!Blits(a).value.n; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t64(ref Blits a) { Blits[2] b = a; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t65(ref Blits[2] a) { auto b = a; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t66(ref Blits a) { return [a]; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t67(ref Blits a, Blits[] b) { b ~= a; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t68(Blits[] b) { return b ~ b; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t69(Blits[] b) { return b.dup; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t70(Blits[] b) { b.length = 3; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t71(Blits[] b) { foreach (e; b) {} }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t72(Blits[] b) { auto c = b; auto d = b[1 .. $]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t73(ref Blits a, Blits[int] m) { m[1] = a; }  // is: pure=yes nothrow=no nogc=no safety=safe
auto t74(ref Blits a, ref Blits b, int n) { return (n ? a : b).n; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t75(ref OwnBlit a) { auto b = a; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t76(ref Outer a) { auto b = a; }  // is: pure=no nothrow=no nogc=yes safety=safe
auto t77(ref Copies a) { auto b = a; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t78(ref Copies a) { takeCopies(a); }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t80(ref Copies a, ref Copies b) { a = b; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t81(ref TwoCopies a) { TwoCopies b = a; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t82(ref const TwoCopies a) { TwoCopies b = a; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t83() { Makes m; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t84() { Makes m = 1; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t85() { auto m = Makes(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t86() { auto m = Makes(1); }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t87() { auto m = new Makes(1); }  // is: pure=yes nothrow=yes nogc=no safety=system
auto t88() { auto m = const Makes(1); }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t89() { return cast(Makes) 1; }  // is: pure=yes nothrow=yes nogc=yes safety=system
auto t90() { return Calls(1); }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t91() { auto b = new Builds!()(1); }  // is: pure=no nothrow=yes nogc=no safety=safe
auto t92(ref Assigns a, ref Assigns b) { a = b; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t93(ref Assigns a) { a = 1; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t94(ref Assigns a) { Assigns b = a; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t95(ref HasAssigns a, ref HasAssigns b) { a = b; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t96(Assigns[] a, Assigns[] b) { a[] = b[]; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t97(Assigns[] a) { a[0] = 1; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t99(ref Guarded g) { g.touch(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t100(Guarded* g) { assert(g); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t101() { return new Owner; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t102() { scope o = new Owner; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t103() { return new Closes; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t104() { scope o = new Closes; }  // is: pure=no nothrow=yes nogc=yes safety=safe
auto t105(Closes c) { scope o = c; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t106(Closes c) { destroy(c); }  // is: pure=no nothrow=yes nogc=no safety=system
auto t107() { return new Opens; }  // is: pure=no nothrow=yes nogc=no safety=safe
auto t108() { return new Inherits; }  // is: pure=no nothrow=yes nogc=no safety=safe
auto t109() { return new Generic!()(1); }  // is: pure=no nothrow=yes nogc=no safety=safe
auto t110() { return new class Opens {}; }  // is: pure=no nothrow=yes nogc=no safety=safe
