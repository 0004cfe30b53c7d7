// oracle: the specification (model-labelled)
import std.meta : AliasSeq;

nothrow  // want: d-deprecated-keyword
{
    void inBlock() {}
}
struct S { int get() const pure { return 1; } }  // want: d-deprecated-keyword
class C { final void fixed() {} }  // is: final=yes
void generic(T)(T t) nothrow {}  // want: d-deprecated-keyword
void takes(void delegate() nothrow d) {}  // want: d-deprecated-keyword
alias Calm = int function() pure;  // want: d-deprecated-keyword
void function() nothrow variable;  // want: d-deprecated-keyword
void literal()
{
    auto f = () pure => 1;  // want: d-deprecated-keyword
    void nested() nothrow {}  // want: d-deprecated-keyword
    asm nothrow { nop; }  // want: d-deprecated-keyword
}
version (none) void inactive() pure {}
@(AliasSeq!(pure, nothrow)) void named() {}
@(nothrow) void inParentheses() {}
@infer!(pure) void asked() {}
