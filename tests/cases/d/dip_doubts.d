// oracle: the specification (model-labelled)
string code() { return "state++;"; }
int state;

void mixesIn() { mixin(code()); }  // want: d-unresolved
void indirect() { mixesIn(); }  // is: pure=unknown nothrow=unknown nogc=unknown safety=unknown
void alsoAllocates() { mixesIn(); new int; }  // is: pure=unknown nothrow=unknown nogc=no safety=unknown
void catches() { try mixesIn(); catch (Exception) {} }  // is: pure=unknown nothrow=yes
@nogc @pure void declared() { mixesIn(); }  // is: pure=yes nothrow=unknown nogc=yes
@nogc void trusts() { declared(); }  // is: pure=yes nothrow=unknown
void missing() { absent(1); }  // want: d-unresolved
void converts() { void function() @nogc f = &missing; }
void spelledOut() { mixin("state++;"); }  // is: pure=no nothrow=yes nogc=yes safety=safe
