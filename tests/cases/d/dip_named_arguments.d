// oracle: the specification (model-labelled): what is not resolved is unknown, and no error
int pick(int quiet, long loud) { return quiet; }
int pick(long quiet, int loud) { return [loud].dup[0]; }

@nogc int byPosition() { return pick(1, 2L); }

@nogc int byName()
{
    return pick(loud: 1,  // want: d-unresolved
                quiet: 2L);  // want: d-unresolved
}
