// oracle: the specification, and g++ 12 assembly for its spelling
// args: --enable optnone-region
#define STATE on

// Each family has a switch of its own, and any open one decorates.
#pragma clang optnone STATE // want: optnone-region
#pragma optimize("", off) // want: optnone-region
int both() { return 1; } // is: optnone=yes
#pragma clang optimize on
int msvc_only() { return 2; } // is: optnone=yes
#pragma GCC reset_options
#pragma GCC pop_options
int still_msvc() { return 3; } // is: optnone=yes
#pragma optimize("", on)

#pragma GCC optimize "-O0" // want: optnone-region
int without_parentheses() { return 4; } // is: optnone=yes
#pragma GCC optimize("O0", "O2")
int last_level_wins() { return 5; } // is: optnone=no
#pragma GCC optimize("Ofast,O0,unroll-loops") // want: optnone-region
int level_in_a_list() { return 6; } // is: optnone=yes
#pragma GCC push_options
#pragma GCC reset_options
int reset() { return 7; } // is: optnone=no
#pragma GCC pop_options
int restored() { return 8; } // is: optnone=yes
#pragma GCC optimize("Og")

// A region that decorates nothing is no finding.
#pragma clang optnone on
int declared(); // is: optnone=no
[[gnu::always_inline]] inline int exempt() { return 9; } // is: optnone=no
#pragma clang optnone off
