#pragma once
namespace audio {
static void pick(int) { new int; }
}
