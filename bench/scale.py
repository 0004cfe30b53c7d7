"""Time and memory against the size of a program, on generated facts.

`decorum check` loads a bundle, solves the built-in rules and writes the text report. Each function
makes six calls on average; GeneratedProgram.java has the rest.
"""

import os
import tempfile
from pathlib import Path

from processes import DECORUM, ROOT, Cost, cost_of

SIZES = [50_000, 500_000, 5_000_000]
GENERATOR = ROOT / "bench/src/main/java/dev/decorum/bench/GeneratedProgram.java"
JARS = ROOT / "target/launcher/current/*"
SERIES = "generated facts, solved and reported"


def jdk_tool(name: str) -> str:
    return str(Path(os.environ["JAVA_HOME"], "bin", name)) if "JAVA_HOME" in os.environ else name


def check(functions: int, scratch: Path) -> Cost:
    java = [jdk_tool("java"), "-XX:+UseParallelGC", "-XX:MaxRAMPercentage=75"]
    generate = [*java, "-cp", f"{JARS}{os.pathsep}classes", "dev.decorum.bench.GeneratedProgram"]
    cost_of([*generate, str(functions), "program.bundle"], scratch)
    # A new cache holds no answer, and keeping this one is part of the cost.
    options = ["--cache-dir", f"cache{functions}", "-o", "report.txt"]
    cost = cost_of([DECORUM, "check", "program.bundle", *options], scratch, status=1)
    with (scratch / "report.txt").open() as report:
        if not any(line.startswith("Checked") and f" {functions:,} " in line for line in report):
            raise RuntimeError(f"the report does not cover {functions:,} functions")
    return cost


def measure(scratch: Path) -> list[dict]:
    cost_of([DECORUM, "--version"], scratch)
    cost_of([jdk_tool("javac"), "-proc:none", "-cp", str(JARS), "-d", "classes", str(GENERATOR)], scratch)
    costs = [check(functions, scratch) for functions in SIZES]
    figures: list[dict] = [
        {"name": f"{functions:,} generated functions: time", "value": round(cost.seconds, 1),
         "unit": "s", "series": SERIES, "size": functions}
        for functions, cost in zip(SIZES, costs)
    ]
    figures[-1]["target"] = "at most 120 s"
    tenth, whole = costs[-2:]
    return [
        *figures,
        {"name": f"{SIZES[-1]:,} generated functions: memory",
         "value": round(whole.mebibytes / 1024, 1), "unit": "GiB", "target": "at most 10 GiB"},
        {"name": "time for ten times the functions",
         "value": round(whole.seconds / tenth.seconds, 1), "unit": "×", "target": "at most 13"},
    ]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        print(*measure(Path(temporary)), sep="\n")
