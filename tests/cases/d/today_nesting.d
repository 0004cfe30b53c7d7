// oracle: ldc2 1.30, its errors and __traits(getFunctionAttributes)
// args: --compat dmd
int state;
void loose();

void ping()(int n) { if (n) pong(n - 1); }
void pong()(int n) { if (n) ping(n - 1); }
void rally() @nogc
{
    ping(1);  // want: d-gc
}

void purely() pure
{
    void nested()
    {
        state++;  // want: d-purity
    }
    static void apart() { state++; }
    auto lambda = () {
        state++;  // want: d-purity
    };
}

class Base { void f() @safe nothrow {} }
class Derived : Base { override void f() @system {} }  // is: nothrow=yes safety=safe

@nogc:
void function() variable;
alias Pointer = void function();
void takes(void function() parameter, Pointer aliased)
{
    variable();
    aliased();
    parameter();  // want: d-gc
    void nested() { loose(); }
    auto lambda = () {
        loose();  // want: d-gc
    };
}
void assigns()
{
    variable = &loose;  // want: d-conversion
}
template Space() { void inTemplate() {} }
struct Holder { void function() field; }
void usesBoth(Holder holder)
{
    Space!().inTemplate();
    holder.field();  // want: d-gc
}
