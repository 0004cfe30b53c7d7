// oracle: the specification (model-labelled)
int state;

interface Source { @trusted @nogc int next(); }
interface Closing : Source { @nothrow void close(); }
abstract class Base : Closing
{
    abstract void step();  // is: pure=no nothrow=no nogc=no safety=system
    @final void fixed() {}  // is: final=yes
    final void bare() {}  // is: final=yes
    @final @virtual void reopened() {}  // is: pure=no final=no
    void idle() {}  // is: pure=yes nothrow=yes nogc=no safety=safe final=no
    @pure void promised() {}
    static void helper() {}  // is: pure=yes
}

class Derived : Base
{
    int* cursor;
    int next()  // is: nogc=yes safety=safe
    {
        return *cursor++;  // want: d-safety
    }
    @infer!nothrow void close()  // is: nothrow=yes
    {
        throw new Exception("no");  // want: d-throws
    }
    override void step() {}  // is: pure=yes
    override void reopened() { state++; }
    @gc override void idle() {}
    override void promised()  // is: pure=yes
    {
        state++;  // want: d-purity
    }
    override string toString() const { return "derived"; }  // is: pure=yes nogc=yes
    override size_t toHash() { return 1; }  // is: nothrow=yes safety=safe
}

class Labelled : Base
{
@throws:
    void close() {}  // want: d-override
    @system { int next() { return 0; } }  // want: d-override
    override void step() {}
}

class Hashed
{
    @throws override size_t toHash() { return 0; }  // want: d-override
}

final class Leaf { void method() {} }  // is: final=yes
class Sealed
{
@final:
    void one() {}  // is: final=yes
    @virtual void two() {}  // is: final=no
}

class Shape { int area() { return 0; } }  // is: pure=no nogc=yes
class Generic(T) : Shape { override int area() { return state; } }
Generic!int instance;
class Drawn { void draw() {} }  // is: nogc=no
Drawn make() { return new class Drawn { override void draw() { new int; } }; }

// A call through super runs no override.
class Parent { void greet() {} }  // is: pure=no
class Child : Parent { override void greet() { state++; } }

@pure void viaStaticTypes(Base base, Derived derived)
{
    base.step();  // want: d-purity
    derived.step();
    base.promised();
}
