// oracle: the specification (model-labelled)
module core.attribute;
import std.meta : AliasSeq;
alias defaultAttributeSet = AliasSeq!(final, nogc, nothrow, infer!(pure, safe));
