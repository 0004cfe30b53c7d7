"""The fixed cost of a run: what Decorum adds to clang's time on one small file."""

import statistics
import subprocess
import tempfile
import time
from pathlib import Path

DECORUM = str(Path(__file__).resolve().parent.parent / "decorum")
RUNS = 7
SOURCE = """\
#include <vector>
void keep(std::vector<float> &history, float sample) { history.push_back(sample); }
void render(std::vector<float> &history) noexcept [[clang::nonblocking]] { keep(history, 0); }
"""


def median_seconds(commands: list[tuple[list[str], int]], folder: Path) -> list[float]:
    """Times (command, expected status) pairs in turn, so that noise hits all alike."""
    times: list[list[float]] = [[] for _ in commands]
    for _ in range(1 + RUNS):
        for (command, status), samples in zip(commands, times):
            start = time.monotonic()
            done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
            samples.append(time.monotonic() - start)
            if done.returncode != status:
                raise RuntimeError(f"{command} exited {done.returncode}: {done.stderr}")
    return [statistics.median(samples[1:]) for samples in times]


def measure(scratch: Path) -> list[dict]:
    (scratch / "small.cpp").write_text(SOURCE)
    check = [DECORUM, "check", "small.cpp"]
    clang, cold, warm = median_seconds(
        [
            (["clang++-22", "-fsyntax-only", "-Wfunction-effects", "small.cpp"], 0),
            ([*check, "--no-cache"], 1),
            ([*check, "--cache-dir", "cache"], 1),
        ],
        scratch,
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
