/// What DIP 1012 adds to this module. All of it is visible without an import.
module core.attribute;

enum FunctionPurity { inferred, impure, pure }
enum FunctionThrowness { inferred, throws, nothrow }
enum FunctionGarbageCollectedness { inferred, gc, nogc }
enum FunctionSafety { inferred, system, safe, trusted }
enum FunctionVirtuality { virtual = 1, final }

alias GarbageCollectedness = FunctionGarbageCollectedness;

struct future {}

// The resolver evaluates these two itself.
template infer(Attributes...) {}
template Implements(Model, alias Interface, Arguments...) {}

struct RequiredAttrs(Attributes...) { alias attributes = Attributes; }

private alias List(Items...) = Items;

version (D_SafeD) private alias safety = safe;
else private alias safety = infer!FunctionSafety;

version (D_BetterC) private alias runtime = List!(nogc, nothrow);
else private alias runtime = infer!(nogc, nothrow);

alias defaultAttributeSet = List!(runtime, safety, infer!FunctionPurity);
