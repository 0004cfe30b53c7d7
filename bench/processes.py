"""Runs a command, and says what it cost."""

import os
import subprocess
import time
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
DECORUM = str(ROOT / "decorum")


class Cost(NamedTuple):
    seconds: float
    mebibytes: int
    output: str


def cost_of(command: list[str], folder: Path, status: int = 0) -> Cost:
    """Returns the wall time, the peak memory and the standard output of a whole process."""
    start = time.monotonic()
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as child:
        assert child.stdout is not None
        output = child.stdout.read()
        _, result, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(result)
    if child.returncode != status:
        raise RuntimeError(f"{command} exited {child.returncode}")
    return Cost(time.monotonic() - start, usage.ru_maxrss // 1024, output)
