// oracle: the specification (model-labelled)
module rt.policy;
import std.meta : AliasSeq;
import core.attribute : nogc, FunctionThrowness;
alias realtime = AliasSeq!(nogc, FunctionThrowness.nothrow);
struct Groups { alias calm = AliasSeq!(pure, safe); }
