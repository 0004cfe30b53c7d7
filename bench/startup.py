"""The fixed cost of a run: what Decorum adds to clang's time on one small file."""

import tempfile
from pathlib import Path

from processes import DECORUM, median_seconds

RUNS = 7
SOURCE = """\
#include <vector>
void keep(std::vector<float> &history, float sample) { history.push_back(sample); }
void render(std::vector<float> &history) noexcept [[clang::nonblocking]] { keep(history, 0); }
"""


def measure(scratch: Path) -> list[dict]:
    (scratch / "small.cpp").write_text(SOURCE)
    check = [DECORUM, "check", "small.cpp"]
    clang, cold, warm = median_seconds(
        [
            ["clang++-22", "-fsyntax-only", "-Wfunction-effects", "small.cpp"],
            [*check, "--no-cache"],
            [*check, "--cache-dir", "cache"],
        ],
        scratch,
        RUNS,
        statuses=[0, 1, 1],
    )
    peer = {"unit": "s", "peer": "clang -fsyntax-only", "peer_value": round(clang, 3)}
    return [
        {"name": "one small C++ file, no cache", "value": round(cold, 3), **peer,
         "target": "at most 0.6 s more than clang"},
        {"name": "one small C++ file, warm cache", "value": round(warm, 3), **peer},
    ]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        for figure in measure(Path(temporary)):
            print(figure)
