module sampler;

import std.meta : AliasSeq;

alias realtime = AliasSeq!(nogc, nothrow);

struct Meter
{
    float[] peaks;

    void record(float peak) { peaks ~= peak; }
}

float loudest(const float[] block)
{
    float peak = 0;
    foreach (sample; block)
        peak = sample > peak ? sample : peak;
    return peak;
}

@realtime:

void render(float[] block, ref Meter meter)
{
    meter.record(block.loudest);
}

@gc float[] silence(size_t length) { return new float[length]; }
