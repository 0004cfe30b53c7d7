"""Runs commands, and says what they cost."""

import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
DECORUM = str(ROOT / "decorum")


class Cost(NamedTuple):
    seconds: float
    mebibytes: int
    output: str
    cpu_seconds: float


def cost_of(command: list[str], folder: Path, status: int = 0) -> Cost:
    """Runs a whole process, which must end with `status`. Its children's CPU time counts too."""
    with tempfile.TemporaryFile("w+") as errors:
        start = time.monotonic()
        with subprocess.Popen(
            command, cwd=folder, stdout=subprocess.PIPE, stderr=errors, text=True
        ) as child:
            assert child.stdout is not None
            output = child.stdout.read()
            _, result, usage = os.wait4(child.pid, 0)
            child.returncode = os.waitstatus_to_exitcode(result)
        seconds = time.monotonic() - start
        if child.returncode != status:
            errors.seek(0)
            raise RuntimeError(f"{command} exited {child.returncode}: {errors.read()}")
    return Cost(seconds, usage.ru_maxrss // 1024, output, usage.ru_utime + usage.ru_stime)


def costs_in_turn(
    commands: list[list[str]], folder: Path, runs: int, statuses: Sequence[int] = ()
) -> list[tuple[Cost, ...]]:
    """Returns each command's costs. They run in turn, so that noise hits all alike."""
    expected = list(zip(commands, statuses or [0] * len(commands), strict=True))
    rounds = [[cost_of(each, folder, status) for each, status in expected] for _ in range(runs)]
    return list(zip(*rounds))


def median_seconds(
    commands: list[list[str]], folder: Path, runs: int, statuses: Sequence[int] = ()
) -> list[float]:
    """Returns each command's wall time, after a round that only warms up."""
    return [
        statistics.median(cost.seconds for cost in costs[1:])
        for costs in costs_in_turn(commands, folder, 1 + runs, statuses)
    ]
