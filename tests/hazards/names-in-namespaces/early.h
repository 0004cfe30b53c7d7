#pragma once
namespace audio {
static void early() { choose(1); }
}
