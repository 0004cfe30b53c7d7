// oracle: the specification (model-labelled)
int state;

@nogc @pure
{
    struct Outer
    {
        void labelled();  // is: pure=yes nogc=yes
        struct Inner { void deep(); }  // is: pure=yes nogc=yes
    @gc:
        void undone();  // is: pure=yes nogc=no
    private:
        void stillUndone();  // is: pure=yes nogc=no
    }
    void afterStruct();  // is: pure=yes nogc=yes

    T[] wrap(T)(T value)
    {
        return [value];  // want: d-gc
    }

    void body_()
    {
        int[] nested() { return [state]; }  // is: pure=no nogc=no
        auto lambda = () => new int;  // is: pure=yes nogc=no
        struct Local { void method() { state++; } }  // is: pure=no nogc=yes
        @gc void marked() {}  // is: nogc=no
        wrap(1);
        marked();  // want: d-gc
        nested();  // want: d-gc, d-purity
    }
}

version (all)
{
@nothrow:
    void inVersion();  // is: nothrow=yes
}
void afterVersion();  // is: nothrow=no

static if (false) { @nothrow: }
void afterInactive();  // is: nothrow=no

@nothrow class Marked
{
    void method();  // is: nothrow=yes
    this(Exception e)
    {
        throw e;  // want: d-throws
    }
    @throws ~this() {}  // is: nothrow=no
}

mixin template Mixed() { void mixedIn(); }
@nogc { struct Host { mixin Mixed; } }
@nogc void usesHost(Host host) { host.mixedIn(); }

extern (C) @nogc:
void foreign();  // is: nogc=yes
extern (D):

// A type has only what is written on it.
void function() plain;
void function() @nogc @nothrow lean;
void function() @nogc @gc undoneType;
alias Callback = void delegate();
void calls(Callback callback)
{
    lean();
    plain();  // want: d-gc
    undoneType();  // want: d-gc
    callback();  // want: d-gc
}

@gc void pinned() {}
@infer!nogc void inferredClean() {}
@infer!nogc void inferredDirty() { new int; }
void function() @nogc global = &pinned;  // want: d-conversion
struct Hooks { void function() @nogc field = &inferredDirty; }  // want: d-conversion
void function() @nogc[] table = [&inferredClean, &pinned];  // want: d-conversion
void converts()
{
    void function() @nogc a = &inferredClean;
    void function() @nogc b = &pinned;  // want: d-conversion
    void function() @nogc c = &inferredDirty;  // want: d-conversion
    void function() @nogc d = () @gc {};  // want: d-conversion
    auto e = &inferredClean;
    e();
    auto f = &pinned;
    f();  // want: d-gc
}

// A function that breaks its attribute keeps it, and its callers are not blamed.
void breaks()  // is: nogc=yes
{
    auto p = new int;  // want: d-gc
}
void trusts() { breaks(); }

@safe void blocks(int* p)
{
    () @trusted { p++; }();
    asm @nogc @trusted { nop; }
    asm @nogc { nop; }  // want: d-safety
    asm @trusted { nop; }  // want: d-gc
    debug { p++; new int; } else { p--; }  // want: d-safety
}

union Overlap { int* pointer; size_t bits; }
auto overlapped(Overlap o) { return o.pointer; }  // is: safety=system

T never(T)(T value) { return value; }  // is: pure=unknown nothrow=unknown nogc=yes safety=unknown
