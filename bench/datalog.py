"""The embedded engine beside compiled Soufflé, on the programs in workloads/.

Times are those of whole processes on every core. Soufflé's C++ compile is left out.
"""

import os
import shutil
import statistics
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from pathlib import Path
from random import Random

from processes import DECORUM, ROOT, cost_of

WORKLOADS = ROOT / "bench" / "workloads"
JOBS = f"-j{os.cpu_count()}"
PEER = "compiled Soufflé"

# Each is a relation's name and then a tuple.
Facts = Iterator[tuple[str | int, ...]]


def definitions(random: Random) -> Facts:
    points, variables = 300, 40
    for first in range(0, 500 * points, points):
        for point in range(first, first + points - 1):
            yield "flow", point, point + 1
            if random.random() < 0.15:
                jump = point + random.randrange(-20, 40)
                yield "flow", point, min(max(first, jump), first + points - 1)
            if random.random() < 0.6:
                yield "writes", point, random.randrange(variables)
            yield "reads", point, random.randrange(variables)


def triangles(random: Random) -> Facts:
    nodes = 100_000
    for _ in range(15 * nodes):
        yield "link", int(nodes * random.random() ** 2), int(nodes * random.random() ** 2)


def packages(random: Random) -> Facts:
    def name(number: int) -> str:
        return f"group{number % 499}/package-{number}"

    for package in range(1, 150_000):
        for _ in range(random.randrange(7)):
            yield "depends", name(package), name(int(package * random.random() ** 3))
        if random.random() < 0.02:
            yield "advisory", name(package), random.randrange(100)


def brackets(random: Random) -> Facts:
    size = 250
    for first in range(0, 200 * size, size):
        nodes = range(first, first + size)
        for _ in range(size):
            yield "step", random.choice(nodes), random.choice(nodes)
        for _ in range(size // 3):
            yield "enter", random.choice(nodes), random.choice(nodes), random.randrange(12)
            yield "leave", random.choice(nodes), random.choice(nodes), random.randrange(12)


GENERATORS: list[Callable[[Random], Facts]] = [definitions, triangles, packages, brackets]


def write_facts(facts: Facts, folder: Path) -> None:
    """Streams them, since a child's peak memory starts from that of this process."""
    with ExitStack() as stack:
        files = {}
        for relation, *values in facts:
            if relation not in files:
                files[relation] = stack.enter_context((folder / f"{relation}.facts").open("w"))
            print(*values, sep="\t", file=files[relation])


def measure(scratch: Path) -> list[dict]:
    souffle = shutil.which(os.environ.get("SOUFFLE", "souffle"))
    if souffle is None:
        raise FileNotFoundError(
            "there is no Soufflé to compare with; install 2.5"
            " (https://souffle-lang.github.io/install), and name it in $SOUFFLE"
        )
    cost_of([DECORUM, "--version"], scratch)
    figures: list[dict] = []
    ratios = []
    for generator in GENERATORS:
        name = generator.__name__
        folder = scratch / name
        folder.mkdir()
        program = str(WORKLOADS / f"{name}.dl")
        write_facts(generator(Random(1)), folder)
        cost_of([os.path.abspath(souffle), JOBS, "-o", "program", program], folder)
        theirs = cost_of(["./program", JOBS], folder)
        ours = cost_of([DECORUM, "datalog", JOBS, program], folder)
        if sorted(ours.output.splitlines()) != sorted(theirs.output.splitlines()):
            raise RuntimeError(f"{name}: Soufflé printed {theirs.output!r}, not {ours.output!r}")
        ratios.append(ours.seconds / theirs.seconds)
        figures += [
            {"name": f"Datalog, {name}: time", "value": round(ours.seconds, 2), "unit": "s",
             "peer": PEER, "peer_value": round(theirs.seconds, 2),
             "target": "at most 1.2 times the peer's"},
            {"name": f"Datalog, {name}: memory", "value": ours.mebibytes, "unit": "MiB",
             "peer": PEER, "peer_value": theirs.mebibytes,
             "target": "at most 3 times the peer's, plus 300 MiB"},
        ]
    figures.append(
        {"name": f"Datalog: geometric mean of time, against {PEER}",
         "value": round(statistics.geometric_mean(ratios), 2), "unit": "×", "target": "at most 0.7"}
    )
    return figures


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        try:
            print(*measure(Path(temporary)), sep="\n")
        except FileNotFoundError as missing:
            print(f"skipped: {missing}", file=sys.stderr)
