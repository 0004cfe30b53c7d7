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
CHECK = [DECORUM, "check", "-p", ".", "--cache-dir", "cache", "--format", "json"]
WARNING = re.compile(r"^(.+?):(\d+):\d+: warning: .*\[-Wfunction-effects]$", re.MULTILINE)
JUCE_MODULES = ["core", "events", "data_structures", "audio_basics", "audio_formats", "dsp"]

Lines = set[tuple[Path, int]]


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


def run_clang(commands: list[list[str]], folder: Path) -> tuple[float, Lines]:
    """Returns the wall time, and the lines that draw a warning."""

    def parse(command: list[str]) -> str:
        flags = ["-fsyntax-only", "-Wfunction-effects", "-fno-caret-diagnostics"]
        done = subprocess.run([*command, *flags], cwd=folder, capture_output=True, check=True)
        return done.stderr.decode(errors="replace")

    start = time.monotonic()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        messages = "".join(pool.map(parse, commands))
    seconds = time.monotonic() - start
    return seconds, {((folder / file).resolve(), int(n)) for file, n in WARNING.findall(messages)}


def agreement(folder: Path, theirs: Lines) -> dict:
    report = json.loads(cost_of([*CHECK, "--compat", "clang"], folder, FINDINGS).output)
    ours = {
        ((folder / finding["file"]).resolve(), finding["line"])
        for finding in report["findings"]
        if finding["rule"] in ("effect-violation", "effect-conversion")
    }
    name = f"{folder.name}, `--compat clang`: clang's lines, with {len(ours - theirs)} others"
    return figure(name, len(ours & theirs), "-Wfunction-effects", len(theirs), "all, and no other") | {
        "unit": "lines"
    }


def check_seconds(folder: Path, extracted: int) -> float:
    """Times one run, which must parse exactly that many units."""
    cost = cost_of(CHECK, folder, FINDINGS)
    units = json.loads(cost.output)["units"]
    if units["extracted"] != extracted:
        raise RuntimeError(f"{extracted} units should have been parsed in {folder}: {units}")
    return cost.seconds


def seconds_without_answer(folder: Path) -> float:
    (answer,) = (folder / "cache").rglob("*.answer")
    answer.unlink()
    return check_seconds(folder, 0)


def figure(name: str, value: float, peer: str, peer_value: float, target: str) -> dict:
    return {"name": name, "value": round(value, 2), "unit": "s", "peer": peer,
            "peer_value": round(peer_value, 2), "target": target}


def whole_runs(folder: Path, commands: list[list[str]], most: dict[str, float]) -> list[dict]:
    entries = [{"directory": str(folder), "file": each[-1], "arguments": each} for each in commands]
    (folder / "compile_commands.json").write_text(json.dumps(entries))
    clang, warned = run_clang(commands, folder)
    seconds = {
        "cold": check_seconds(folder, len(commands)),
        "warm": statistics.median(check_seconds(folder, 0) for _ in range(REPEATS)),
    }
    solving = statistics.median(seconds_without_answer(folder) for _ in range(REPEATS))
    return [
        figure(f"{folder.name}, {len(commands)} units, {kind} cache", value, PEER, clang,
               f"at most {most[kind]}× clang") | {"units": len(commands), "kind": kind}
        for kind, value in seconds.items()
    ] + [
        figure(f"{folder.name}, {len(commands)} units, facts alone cached", solving, PEER, clang, ""),
        agreement(folder, warned),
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
        clang.append(run_clang([edited], folder)[0])
    return figure(f"{folder.name}, one unit edited", statistics.median(ours), f"{PEER} on that unit",
                  statistics.median(clang), "at most 3 s more than clang")


def answer_after_rule_edit(folder: Path) -> dict:
    """Times --watch from the save of a rule file until it waits again."""
    rules, report = folder / "own.dl", folder / "report.json"
    rules.touch()
    command = [*CHECK, "--watch", "--rules", str(rules), "-o", str(report)]
    samples = []
    with subprocess.Popen(command, cwd=folder, stderr=subprocess.PIPE, text=True) as watcher:
        rounds = (line for line in watcher.stderr or [] if "watching for changes" in line)
        try:
            next(rounds)
            for edit in range(REPEATS):
                start = time.monotonic()
                rules.write_text(
                    f'finding("edit-{edit}", "note", site, "a call") :-\n'
                    '    calls(_, callee, site), function(callee, "malloc").\n'
                )
                next(rounds)
                samples.append(time.monotonic() - start)
                if f'"edit-{edit}"' not in report.read_text():
                    raise RuntimeError(f"{report} does not show the edit")
        finally:
            watcher.terminate()
    return {"name": f"{folder.name}, a rule edited under `--watch`", "unit": "s",
            "value": round(statistics.median(samples), 2), "target": "at most 2 s"}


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
        answer_after_rule_edit(juce),
    ]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        for row in measure(Path(temporary)):
            print(row)
