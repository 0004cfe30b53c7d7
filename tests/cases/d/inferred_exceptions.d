// oracle: ldc2 1.30, __traits(getFunctionAttributes)
// args: --compat dmd
class Fault : Exception { this() @safe pure nothrow @nogc { super("x"); } }
class Fatal : Error { this() @safe pure nothrow @nogc { super("x"); } }
class Odd : Throwable { this() @safe pure nothrow @nogc { super("x"); } }
alias Any = Exception;
int risky() @safe pure @nogc;
noreturn stop() @safe pure nothrow @nogc;
void later(lazy int a) @safe pure nothrow @nogc;
struct Loud { ~this() @safe pure @nogc; }
int defaulted(int n = risky()) @safe pure nothrow @nogc;
enum off = false;
enum Mode { a, b }

auto t1(Fatal e) { throw e; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t2(Odd e) { throw e; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t3(Throwable e) { throw e; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t4(Exception e, int n) { return n ? n : throw e; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t5() { try risky(); catch (Fault) {} }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t6() { try risky(); catch (Any) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t7() { try risky(); catch (const Exception e) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t8() { try risky(); catch (object.Exception) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t9() { try risky(); catch (Fault) {} catch (Exception) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t10() { try risky(); catch (Error) {} }  // is: pure=yes nothrow=no nogc=yes safety=system
auto t11(Fault f) { try throw f; catch (Fault) {} }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t12(Odd f) { try throw f; catch (Exception) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t13() { try risky(); catch (Exception e) throw e; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t14() { try risky(); catch (Exception e) assert(0); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t15() { try {} catch (Exception e) throw e; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t16(int n) { try n++; catch (Exception e) risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t17(int n) { try n++; catch (Fault e) risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t18(int n) { try n++; catch (Throwable e) risky(); }  // is: pure=yes nothrow=no nogc=yes safety=system
auto t19(int n) { try n++; catch (Error e) risky(); }  // is: pure=yes nothrow=no nogc=yes safety=system
auto t20(int n) { try n++; catch (Exception e) { auto a = new int; } }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t21() { try { try risky(); catch (Exception e) throw e; } catch (Exception) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t22() { try { try {} finally risky(); } catch (Exception) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t23() { try {} finally risky(); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t26() { try risky(); catch (Exception) {} finally risky(); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t27() { scope (exit) risky(); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t28() { scope (success) risky(); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t29(int n) { scope (failure) risky(); n++; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t31() { scope (failure) assert(0); risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t32() { scope (failure) assert(false, "no"); { risky(); } }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t33() { scope (failure) { stop(); } risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t35(Fatal f) { scope (failure) throw f; risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t36() { risky(); scope (failure) assert(0); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t37() { { scope (failure) assert(0); } risky(); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t38(int n) { if (n) scope (failure) assert(0); risky(); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t39(int n) { scope (failure) if (n) assert(0); risky(); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t40() { scope (exit) assert(0); risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t41() { scope (failure) assert(0); scope (exit) risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t42() { scope (exit) risky(); scope (failure) assert(0); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t43() { try { scope (exit) risky(); } catch (Exception) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t44() { return; risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t45() { assert(0); risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t46() { stop(); risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t47() { if (off) risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t48() { if (!off) return; risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t49() { if (true) {} else risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t50(int n) { if (off && n) risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t51(int n) { if (n && off) risky(); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t52() { return off && risky(); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t53() { return off ? risky() : 1; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t54() { while (false) risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t55() { while (true) {} risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t56(int n) { while (true) { if (n) break; } risky(); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t57(int n) { while (true) { if (n) continue; } risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t58(int n) { for (;;) { switch (n) { default: break; } } risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t59(int n) { for (;;) { foreach (i; 0 .. n) break; } risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t60(int n) { outer: for (;;) { for (;;) break outer; } risky(); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t61(int n) { do { return; } while (n); risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t62(int n) { do { risky(); } while (false); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t63(int n) { do { return; } while (risky()); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t64(int n) { if (n) return; else return; risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t65(int n) { goto end; risky(); end: }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t66(int n) { goto end; end: risky(); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t67(int n) { switch (n) { case 1: return; default: return; } risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t68(int n) { switch (n) { case 1: goto default; default: return; } risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t69(int n) { switch (n) { case 1: break; default: return; } risky(); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t70(Mode n) { final switch (n) { case Mode.a: return; case Mode.b: return; } risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t71(int n) { foreach (i; 0 .. n) { continue; risky(); } }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t72() { version (none) risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t73() { static if (off) risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t74() { debug risky(); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t75() { assert(risky()); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t76(int n) in (risky()) {}  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t77(int n) out (; risky()) {}  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t78(int n) in { auto a = new int; } do {}  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t79() { later(risky()); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t80() { return defaulted(); }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t81() { return defaulted(1); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t82()  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ auto f = () => risky(); }
auto t83()  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ void f() { risky(); } }
auto t84()  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ void f() { risky(); } try f(); catch (Exception) {} }
auto t85()  // is: pure=yes nothrow=yes nogc=yes safety=safe
{ try { auto f = () => risky(); return f; } catch (Exception) { assert(0); } }
auto t86() { enum n = is(typeof(risky())); }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t87() { Loud l; }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t88() { try { Loud l; } catch (Exception) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t89(Loud l) {}  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t90(ref Loud l) {}  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t91(string s) { foreach (dchar c; s) {} }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t92(string s) { foreach (char c; s) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t93(string s) { foreach (ubyte c; s) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t94(string s) { foreach (int c; s) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t95(string s) { foreach (i, wchar c; s) {} }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t96(string s) { foreach_reverse (dchar c; s) {} }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t97(dstring s) { foreach (char c; s) {} }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t98(wstring s) { foreach (const dchar c; s) {} }  // is: pure=yes nothrow=no nogc=yes safety=safe
auto t99(string s) { try foreach (dchar c; s) {} catch (Exception) {} }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t100(char[] s, dchar c) { s ~= c; }  // is: pure=yes nothrow=yes nogc=no safety=safe
auto t101(string s) { switch (s) { case "a": return 1; default: return 0; } }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t102(int a, int b) { return a ^^ b; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
auto t103(double a, double b) { return a ^^ b; }  // is: pure=yes nothrow=yes nogc=yes safety=safe
