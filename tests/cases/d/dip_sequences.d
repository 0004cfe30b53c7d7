// oracle: the specification (model-labelled)
// args: --d-version Embedded
import std.meta : AliasSeq, Erase, EraseAll, Replace, Reverse, NoDuplicates, Filter;
int state;

alias all = AliasSeq!(nogc, nothrow, pure, safe);
alias first = all[0];
alias middle = all[1 .. 3];
alias undone = Reverse!(gc, nogc);
alias swapped = Replace!(nogc, gc, all);
alias erased = Erase!(safe, AliasSeq!(system, safe));
alias renamed = FunctionThrowness.throws;
enum chosen = FunctionSafety.trusted;
version (Embedded) alias profile = AliasSeq!(nogc); else alias profile = AliasSeq!(gc);
static if (all.length == 4) alias sized = AliasSeq!(impure); else alias sized = AliasSeq!(pure);
template strictIf(bool strict) { static if (strict) alias strictIf = all; else alias strictIf = AliasSeq!(); }
enum isSafety(alias value) = is(typeof(value) == FunctionSafety);
struct Note { string text; }

@first void a();  // is: pure=no nothrow=no nogc=yes safety=system
@middle void b();  // is: pure=yes nothrow=yes nogc=no safety=system
@(all[$ - 1]) void c();  // is: pure=no nothrow=no nogc=no safety=safe
@(all[$]) void d();  // is: pure=no nothrow=no nogc=no safety=safe
@undone void e() {}  // is: nogc=no
@swapped void f();  // is: pure=yes nothrow=yes nogc=no safety=safe
@erased void g() {}  // is: safety=system
@renamed void h() {}  // is: nothrow=no
@chosen void i() {}  // is: safety=trusted
@profile void j();  // is: nogc=yes
@sized void k() {}  // is: pure=no
@strictIf!true void l();  // is: pure=yes nothrow=yes nogc=yes safety=safe
@strictIf!false void m();  // is: pure=no nothrow=no nogc=no safety=system
@(nogc, gc, nothrow) void n() {}  // is: nothrow=yes nogc=no
@AliasSeq!(all, impure) void o();  // is: pure=no nothrow=yes nogc=yes safety=safe
@(Erase!(pure, all)) void p();  // is: pure=no nothrow=yes nogc=yes safety=safe
@FunctionPurity.impure void q() {}  // is: pure=no
@FunctionPurity.pure void r();  // is: pure=yes
@GarbageCollectedness.gc void s() {}  // is: nogc=no
@core.attribute.nogc void t();  // is: nogc=yes
@(core.attribute.FunctionThrowness.nothrow) void u();  // is: nothrow=yes
@(Filter!(isSafety, all)) void v();  // is: pure=no nothrow=no nogc=no safety=safe
@(NoDuplicates!(nogc, gc, nogc)) void w() {}  // is: nogc=no
@Note("nogc") @("pure") @(Note("x"), nothrow) void x();  // is: pure=no nothrow=yes nogc=no
@(all.length > 2 ? nogc : gc) void y();  // is: nogc=yes
@(cast(FunctionSafety) 3) void z() {}  // is: safety=trusted
void trailing() @all @impure { state++; }  // is: pure=no nothrow=yes nogc=yes safety=safe

alias automatic = infer!(nogc, FunctionPurity);
@all @automatic int[] mixed() { return [state]; }  // is: pure=no nothrow=yes nogc=no safety=safe
@all @infer!all void everything(int* p) { state = p[1]; }  // is: pure=no nothrow=yes nogc=yes safety=system
@all @infer!() void nothing();  // is: pure=yes nothrow=yes nogc=yes safety=safe
@all @infer!gc void byWeakValue();  // is: pure=yes nothrow=yes nogc=no safety=safe
@all @infer!(GarbageCollectedness) untyped();  // is: nogc=no
@all @defaultAttributeSet void reset() { state++; }  // is: pure=no nothrow=yes nogc=yes safety=safe
@all @core.attribute.defaultAttributeSet void qualified();  // is: pure=no nothrow=no nogc=no safety=system

// Template arguments can be attributes, so each instantiation has its own.
template Task(Attributes...)
{
    @Attributes void run() {}
}
@nogc void schedule()
{
    Task!nogc.run();
    Task!(nothrow, gc).run();  // want: d-gc
}
