// oracle: the specification (model-labelled)
// args: --d-version D_BetterC --d-defaults system
int state;
void declared();  // is: pure=no nothrow=yes nogc=yes safety=system
int clean() { return 1; }  // is: pure=yes nothrow=yes nogc=yes safety=system
@safe int vouched() { return state; }  // is: pure=no safety=safe
@infer!(nogc, safe) int[] measured() { return [1]; }  // is: nogc=no safety=safe

struct Buffer
{
    int[] items;
    void grow()
    {
        int[] spare() { return [1]; }  // is: nogc=no safety=safe
        items ~= 1;  // want: d-gc
    }
}

// A weak value from the default set drops nothing.
class Base { @safe void f() {} }
class Derived : Base { override void f() {} }  // is: safety=safe
