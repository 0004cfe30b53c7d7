"""How optnone regions scale, and what `decorum cc` adds to a unit that has no directive."""

import tempfile
from pathlib import Path

from processes import DECORUM, cost_of, costs_in_turn

CLANG = "clang++-22"
FUNCTIONS_PER_REGION = 10
TINY = "int twice(int x) { return 2 * x; }\n"
TYPICAL = """\
#include <algorithm>
#include <map>
#include <sstream>
#include <string>
#include <vector>
std::string commonest(const std::vector<std::string> &lines) {
  std::map<std::string, int> counts;
  for (const std::string &line : lines) {
    std::istringstream words(line);
    for (std::string word; words >> word;)
      ++counts[word];
  }
  std::vector<std::pair<std::string, int>> ranked(counts.begin(), counts.end());
  std::sort(ranked.begin(), ranked.end(), [](auto &a, auto &b) { return a.second > b.second; });
  return ranked.empty() ? "" : ranked.front().first;
}
"""


def fastest(commands: list[list[str]], folder: Path, runs: int) -> list[float]:
    """Returns each command's least CPU time, since noise only ever adds to it."""
    return [
        round(min(cost.cpu_seconds for cost in costs), 3)
        for costs in costs_in_turn(commands, folder, runs)
    ]


def figure(name: str, value: float, peer: str, peer_value: float) -> dict:
    return {"name": name, "value": value, "unit": "CPU s", "peer": peer, "peer_value": peer_value}


def regions(functions: int, opener: str, closer: str) -> str:
    """Every other five functions stand in a region."""
    lines = []
    for i in range(functions):
        if i % (FUNCTIONS_PER_REGION // 2) == 0:
            lines.append(f"#pragma clang {closer if i % FUNCTIONS_PER_REGION else opener}")
        lines.append(f"int f{i}(int x) {{ return x + {i}; }}")
    return "\n".join(lines) + "\n"


def scaling(scratch: Path, functions: int) -> list[dict]:
    (scratch / "ours.cpp").write_text(regions(functions, "optnone on", "optnone off"))
    (scratch / "peer.cpp").write_text(regions(functions, "optimize off", "optimize on"))
    # Optimizing would take longer than all the rest, and is the same work for both.
    to_ir = [CLANG, "-O2", "-S", "-emit-llvm", "-Xclang", "-disable-llvm-passes"]
    parse, check, compile_, decorate = fastest(
        [
            [CLANG, "-fsyntax-only", "peer.cpp"],
            [DECORUM, "check", "--no-cache", "ours.cpp"],
            [*to_ir, "peer.cpp"],
            [DECORUM, "cc", *to_ir, "ours.cpp"],
        ],
        scratch,
        runs=1,
    )
    for name in ("ours.ll", "peer.ll"):
        marked = sum(line.startswith("; Function Attrs:") and " optnone" in line
                     for line in (scratch / name).read_text().splitlines())
        if marked != functions // 2:
            raise RuntimeError(f"{name} has {marked} optnone functions of {functions}")
    size = f"{functions:,} functions and {functions // FUNCTIONS_PER_REGION:,} regions"
    return [
        figure(f"check, {size}", check, "clang -fsyntax-only", parse)
        | {"series": "optnone regions in one unit", "size": functions},
        figure(f"cc to IR, {size}", decorate, "clang with its own spelling", compile_),
    ]


def overhead(scratch: Path, name: str, source: str, runs: int) -> list[dict]:
    (scratch / "unit.cpp").write_text(source)
    compile_ = [CLANG, "-O2", "-g", "-c", "unit.cpp", "-o"]
    plain, kept, bare = fastest(
        [
            [*compile_, "plain.o"],
            [DECORUM, "cc", *compile_, "kept.o"],
            ["env", "DECORUM_CC_FACTS=off", DECORUM, "cc", *compile_, "bare.o"],
        ],
        scratch,
        runs,
    )
    if len({(scratch / f"{each}.o").read_bytes() for each in ("plain", "kept", "bare")}) != 1:
        raise RuntimeError(f"cc changed the object file of {name}")
    return [
        figure(f"cc, no directive, {name}", kept, "clang -O2 -g -c", plain),
        figure(f"cc, no directive, {name}, keeping no facts", bare, "clang -O2 -g -c", plain),
    ]


def measure(scratch: Path) -> list[dict]:
    # What happens once on a machine is left out.
    (scratch / "first.cpp").write_text("#pragma clang optnone on\n" + TINY)
    cost_of([DECORUM, "cc", CLANG, "-c", "first.cpp"], scratch)
    cost_of([DECORUM, "check", "first.cpp"], scratch)

    small, large = scaling(scratch, 20_000), scaling(scratch, 200_000)
    for tenth, whole in zip(small, large):
        whole["target"] = f"at most 10 times the smaller unit's {tenth['value']} s"
    return [
        *small,
        *large,
        *overhead(scratch, "one line", TINY, runs=15),
        *overhead(scratch, "five standard headers", TYPICAL, runs=9),
    ]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        for each in measure(Path(temporary)):
            print(each)
