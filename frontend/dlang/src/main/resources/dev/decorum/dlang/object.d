/// The least that D code takes for granted. It is used only where no runtime is installed.
module object;

alias size_t = ulong;
alias ptrdiff_t = long;
alias hash_t = size_t;
alias string = immutable(char)[];
alias wstring = immutable(wchar)[];
alias dstring = immutable(dchar)[];
alias noreturn = typeof(assert(0));

class Object
{
    string toString();
    size_t toHash() @trusted nothrow;
    int opCmp(Object other);
    bool opEquals(Object other);
}

bool opEquals(Left, Right)(Left left, Right right)
{
    return left is right || (left.opEquals(right) && right.opEquals(left));
}

class Throwable
{
    string msg;
    string file;
    size_t line;
    this(string msg, Throwable next = null) @safe pure nothrow @nogc;
}

class Exception : Throwable
{
    this(string msg, string file = __FILE__, size_t line = __LINE__, Throwable next = null)
        @safe pure nothrow @nogc;
}

class Error : Throwable
{
    this(string msg, Throwable next = null) @safe pure nothrow @nogc;
}

Key[] keys(Value, Key)(Value[Key] map) @safe pure nothrow;
Value[] values(Value, Key)(Value[Key] map) @safe pure nothrow;
