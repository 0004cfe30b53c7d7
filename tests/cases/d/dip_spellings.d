// oracle: the specification (model-labelled)
import std.meta : AliasSeq;
int state;
alias realtime = AliasSeq!(nogc, nothrow);

struct Meter
{
    int level;
    int get() const @pure @nothrow { return level; }  // is: pure=yes nothrow=yes
    @property @impure int noisy() const { return level; }  // is: pure=no
    this(int n) @throws { level = n; }  // is: nothrow=no
    this(this) @gc {}  // is: nogc=no
    @gc invariant {}
    static @realtime void helper();  // is: nogc=yes
    @realtime static @gc private void mixed();  // is: nothrow=yes nogc=no
}
@impure auto deduced() { return 1; }  // is: pure=no nogc=yes
@realtime untypedWithBody() { return 1; }  // is: nogc=yes
void generic(T)(T t) @realtime if (is(T : int)) {}  // is: nogc=yes
@__future void upcoming() {}  // is: pure=yes nothrow=yes nogc=yes safety=safe
deprecated("old") pragma(inline, true) @gc extern (C) void outside() {}  // is: nogc=no

@realtime @infer!(nogc)
{
    void measured() { new int; }  // is: nothrow=yes nogc=no
    @infer!(nothrow):
    void both() { throw new Exception("no"); }  // is: nothrow=no nogc=no
}

void literals()
{
    auto a = () @pure @nothrow { return 1; };
    auto b = function int() @realtime { return 1; };
    auto c = delegate() @impure => 1;  // is: pure=no
    auto d = (int n) @nogc
    {
        return [n];  // want: d-gc
    };
    int delegate() @pure e = a is null ? null : () => 1;
    int delegate() @pure f = c;  // want: d-conversion
}

void function() @realtime give() { return &outside2; }  // want: d-conversion
@gc void outside2() {}
void take(void function() @realtime callback) { callback(); }  // is: nothrow=yes nogc=yes pure=no
void passes()
{
    take(&outside2);  // want: d-conversion
    (&outside2).take;  // want: d-conversion
    take(() { new int; });  // want: d-conversion
    take(() { state++; });
    void function() @realtime later;
    later = &outside2;  // want: d-conversion
}
