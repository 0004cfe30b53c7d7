/// What attribute sequences are computed with. It is used only where Phobos is not installed.
module std.meta;

// The resolver evaluates these itself.
template AliasSeq(Items...) {}
template Erase(Items...) {}
template EraseAll(Items...) {}
template Replace(Items...) {}
template ReplaceAll(Items...) {}
template Reverse(Items...) {}
