// oracle: the rule's definition, and clang 22 IR
// Clang knows only the opener here, so without `decorum cc` its region would never end.

#pragma clang optimize off
int traced(void) { return 1; } // is: optnone=yes
#pragma clang optnone off // want: optnone-ignored
int released(void) { return 2; } // is: optnone=no

// What makes no region draws no note, and one note serves for a spelling.
#pragma optimize("", on)
#pragma GCC optimize("O3")
#pragma GCC optimize("O0") // want: optnone-ignored
int first(void) { return 3; } // is: optnone=yes
#pragma GCC reset_options
#pragma GCC optimize("O0")
