"""Whole projects, beside clang's own parse on as many cores: cold, warm, and after one edit.

The corpora are copies of two Debian packages, with constraints added so that there is much to report.
"""

import json
import os
import re
import shutil
import statistics
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from processes import DECORUM, cost_of

CLANG = "clang++-22"
PEER = "clang -fsyntax-only"
REPEATS = 3
FINDINGS = 1
JUCE_MODULES = ["core", "events", "data_structures", "audio_basics", "audio_formats", "dsp"]


def installed(folder: str, package: str) -> Path:
    if not Path(folder).is_dir():
        raise FileNotFoundError(f"{folder} is missing; run: apt install {package}")
    return Path(folder)


def constrain(file: Path, after: str, attribute: str) -> None:
    text = file.read_bytes()
    file.write_bytes(re.sub(after.encode(), rb"\g<0> " + attribute.encode(), text))


def lay_out_gtest(folder: Path) -> list[list[str]]:
    """Many units that share heavy headers. Every test's body is nonblocking."""
    shutil.copytree(installed("/usr/src/googletest/googletest", "googletest"), folder)
    macros = folder / "include/gtest/internal/gtest-internal.h"
    constrain(macros, r"TestBody\(\)(?= override;|\n)", "__attribute__((nonblocking))")
    flags = ["-std=c++17", "-I.", "-Iinclude", "-DGTEST_ENABLE_CATCH_EXCEPTIONS_=1"]
    amalgams = {"gtest-all.cc", "gtest_all_test.cc"}
    sources = [file for file in sorted(folder.glob("*/*.cc")) if file.name not in amalgams]
    return [[CLANG, *flags, str(file.relative_to(folder))] for file in sources]


def lay_out_juce(folder: Path) -> list[list[str]]:
    """A few large units. Every noexcept function is nonblocking."""
    modules = installed("/usr/share/juce/modules", "juce-modules-source-data")
    names = [f"juce_{module}" for module in JUCE_MODULES]
    for name in names:
        shutil.copytree(modules / name, folder / name)
    end_of_head = r"\)\s*(const\s+)?noexcept(?=\s*(override\s*|final\s*)?([{;:]|=\s*0))"
    for file in folder.rglob("*"):
        if file.suffix in (".h", ".cpp"):
            constrain(file, end_of_head, "[[clang::nonblocking]]")
    flags = ["-std=c++17", "-I.", "-DNDEBUG", "-DJUCE_GLOBAL_MODULE_SETTINGS_INCLUDED=1"]
    flags += [f"-DJUCE_USE_{library}=0" for library in ("CURL", "FLAC", "OGGVORBIS")]
    return [[CLANG, *flags, f"{name}/{name}.cpp"] for name in names]


def clang_seconds(commands: list[list[str]], folder: Path) -> float:
    def parse(command: list[str]) -> None:
        flags = ["-fsyntax-only", "-Wfunction-effects", "-fno-caret-diagnostics"]
        subprocess.run([*command, *flags], cwd=folder, capture_output=True, check=True)

    start = time.monotonic()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(parse, commands))
    return time.monotonic() - start


def check_seconds(folder: Path, extracted: int) -> float:
    """Times one run, which must parse exactly that many units."""
    command = [DECORUM, "check", "-p", ".", "--cache-dir", "cache", "--format", "json"]
    cost = cost_of(command, folder, FINDINGS)
    units = json.loads(cost.output)["units"]
    if units["extracted"] != extracted:
        raise RuntimeError(f"{extracted} units should have been parsed in {folder}: {units}")
    return cost.seconds


def figure(name: str, value: float, peer: str, peer_value: float, target: str) -> dict:
    return {"name": name, "value": round(value, 2), "unit": "s", "peer": peer,
            "peer_value": round(peer_value, 2), "target": target}


def whole_runs(folder: Path, commands: list[list[str]], most: dict[str, float]) -> list[dict]:
    entries = [{"directory": str(folder), "file": each[-1], "arguments": each} for each in commands]
    (folder / "compile_commands.json").write_text(json.dumps(entries))
    clang = clang_seconds(commands, folder)
    seconds = {
        "cold": check_seconds(folder, len(commands)),
        "warm": statistics.median(check_seconds(folder, 0) for _ in range(REPEATS)),
    }
    return [
        figure(f"{folder.name}, {len(commands)} units, {kind} cache", value, PEER, clang,
               f"at most {most[kind]}× clang") | {"units": len(commands), "kind": kind}
        for kind, value in seconds.items()
    ]


def run_after_edit(folder: Path, commands: list[list[str]]) -> dict:
    """Edits the unit of median size."""
    by_size = sorted(commands, key=lambda command: (folder / command[-1]).stat().st_size)
    edited = by_size[len(by_size) // 2]
    ours, clang = [], []
    for edit in range(REPEATS):
        with (folder / edited[-1]).open("a") as source:
            source.write(f"void edit{edit}() {{}}\n")
        ours.append(check_seconds(folder, 1))
        clang.append(clang_seconds([edited], folder))
    return figure(f"{folder.name}, one unit edited", statistics.median(ours), f"{PEER} on that unit",
                  statistics.median(clang), "at most 3 s more than clang")


def measure(scratch: Path) -> list[dict]:
    gtest, juce = scratch / "gtest", scratch / "juce"
    gtest_commands, juce_commands = lay_out_gtest(gtest), lay_out_juce(juce)
    # What is built once on a machine is no part of a cold run.
    (scratch / "empty.c").touch()
    cost_of([DECORUM, "check", "empty.c", "--no-cache"], scratch)
    return [
        *whole_runs(gtest, gtest_commands, {"cold": 0.7, "warm": 0.06}),
        run_after_edit(gtest, gtest_commands),
        *whole_runs(juce, juce_commands, {"cold": 1.15, "warm": 0.2}),
    ]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        for row in measure(Path(temporary)):
            print(row)
