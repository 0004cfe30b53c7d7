int[] grow(int[] samples) @nogc { return samples ~ 0; }
