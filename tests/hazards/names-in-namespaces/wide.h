#pragma once
namespace audio {
static void pick(long) {}
static void choose(long) { new int; }
namespace exact {
static void choose(int) {}
}
}
