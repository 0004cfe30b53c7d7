// oracle: the specification (model-labelled)
import std.meta : AliasSeq;
int state;
class Animal {}
class Cat : Animal {}

struct Range(T)
{
    RequiredAttrs!(nothrow, nogc):
    @property T front();
    void popFront();
    bool empty();
}
struct Numbers { @property int front() { return 1; } void popFront() { state++; } bool empty() const { return false; } }
struct Growing { int[] seen; int front() { return 1; } void popFront() { seen ~= 1; } bool empty() { return false; } }
struct Outside { int front() { return 1; } void popFront() {} }
bool empty(Outside) { return false; }
struct Boxed(T) { T front() { return T.init; } void popFront() {} bool empty() { return true; } }
struct Forwards { Numbers numbers; alias numbers this; }

static assert(Implements!(Numbers, Range, int));
static assert(Implements!(Numbers, Range!int), "a message");
static assert(Implements!(Boxed!string, Range, string));
static assert(Implements!(Forwards, Range, int));
static assert(!Implements!(Growing, Range, int));
static assert(Implements!(Numbers, Range, string));  // want: d-required
static assert(Implements!(Numbers, Range, long));  // want: d-required
static assert(Implements!(Growing, Range, int));  // want: d-required
static assert(Implements!(Outside, Range, int));  // want: d-required
static assert(Implements!(int, Range, int));  // want: d-required

// The last label counts, and it may take '@'.
alias calm = AliasSeq!(pure, nothrow);
struct Factory
{
    void free();
    @RequiredAttrs!(calm):
    Animal make(int legs);
    @RequiredAttrs!(safe):
    void feed(int* food);
    @RequiredAttrs!(nogc) void rest();
}
struct Cattery
{
    void free() { state++; }
    Cat make(int legs) { return new Cat; }
    Cat make(string name) { state++; return null; }
    @trusted void feed(int* food) { state = food[1]; }
    @system void rest() {}
}
struct Wider { void free() {} Object make(int legs) { return null; } void feed(int* food) {} void rest() {} }
struct Longer { void free() {} Cat make(long legs) { return null; } void feed(int* food) {} void rest() {} }
struct Unsafe { void free() {} Cat make(int legs) { return null; } void feed(int* food) { food++; } void rest() {} }
class Zoo { void free() {} Cat make(int legs) { return null; } void feed(int* food) {} void rest() {} }

static assert(Implements!(Cattery, Factory));
static assert(Implements!(Zoo, Factory));
static assert(Implements!(Wider, Factory));  // want: d-required
static assert(Implements!(Longer, Factory));  // want: d-required
static assert(Implements!(Unsafe, Factory));  // want: d-required

void inBody() { static assert(Implements!(Unsafe, Factory)); }  // want: d-required
struct InStruct { static assert(Implements!(InStruct, Factory)); }  // want: d-required
static assert(Implements!(Numbers, Range, int) && Implements!(Growing, Range, int));  // want: d-required
enum growingIsRange = Implements!(Growing, Range, int);
static assert(growingIsRange);  // want: d-required

// In a constraint, it admits the model.
int first(R)(R r) if (Implements!(R, Range, int)) { r.popFront(); return r.front; }  // is: pure=no nothrow=yes nogc=yes
@nogc @pure int use(Numbers numbers)
{
    return first(numbers);  // want: d-purity
}
