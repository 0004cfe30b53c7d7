#!/usr/bin/env python3
"""Measures Decorum beside its peers, and prints the tables of docs/benchmarks.md.

A topic is a module of this folder with a function `measure(scratch)`. It returns rows with a `name`,
a `value` and a `unit`, and perhaps a `peer`, a `peer_value` and a `target`. Rows with a `series` and
a `size` are plotted. A topic whose peer or corpus is missing raises FileNotFoundError, and is skipped.
"""

import argparse
import importlib
import os
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from processes import ROOT

TOPICS = ["extraction", "startup", "scale", "datalog", "optnone", "d", "swift"]
PAGE = ROOT / "docs/benchmarks.md"
PLOT = ROOT / "docs/time-against-size.svg"
LARGE_PROJECT = 30_000
CORE_COUNTS = [2, 16, 128]


def table(head: list[str], rows: list[list[str]]) -> str:
    lines = [head, ["---"] * len(head), *rows]
    return "\n".join("| " + " | ".join(cells) + " |" for cells in lines)


def figures_table(rows: list[dict]) -> str:
    def cells(row: dict) -> list[str]:
        peer = ratio = ""
        if "peer" in row:
            peer = f"{row['peer']}: {row['peer_value']:,} {row['unit']}"
            ratio = f"{row['value'] / row['peer_value']:.2f}"
        return [row["name"], f"{row['value']:,} {row['unit']}", peer, ratio, row.get("target", "")]

    return table(["what", "Decorum", "peer", "ratio", "target"], list(map(cells, rows)))


def duration(seconds: float) -> str:
    return f"{seconds / 3600:.1f} h" if seconds > 5400 else f"{seconds / 60:.0f} min"


def estimate_table(rows: list[dict]) -> str:
    """Scales the cold runs to a large project, assuming that units cost the same on any core."""

    def cells(name: str, seconds: float, units: int) -> list[str]:
        each = seconds * (os.cpu_count() or 1) / units
        return [name, f"{each:.2f} s", *(duration(each * LARGE_PROJECT / n) for n in CORE_COUNTS)]

    lines = []
    for row in rows:
        if row.get("kind") == "cold":
            corpus = row["name"].split(",")[0]
            lines.append(cells(f"{corpus}, Decorum", row["value"], row["units"]))
            lines.append(cells(f"{corpus}, {row['peer']}", row["peer_value"], row["units"]))
    head = ["units like those of", "a unit on one core"]
    return table(head + [f"{LARGE_PROJECT:,} on {n} cores" for n in CORE_COUNTS], lines)


def plot(rows: list[dict]) -> None:
    """Draws on logarithmic axes, where time in proportion to size is a diagonal."""
    points = "".join(f"{row['size']} {row['value']}\n" for row in rows if "series" in row)
    title = next(row["series"] for row in rows if "series" in row)
    script = f"""$points << END
{points}END
set terminal svg size 640,380 background "white"
set logscale xy
set format x "%.0s%c"
set grid
set key top left
set xlabel "functions"
set ylabel "seconds"
plot $points with linespoints pointtype 7 title "{title}"
"""
    drawn = subprocess.run(["gnuplot"], input=script, text=True, stdout=subprocess.PIPE, check=True)
    PLOT.write_text(drawn.stdout)


def write_section(name: str, text: str) -> None:
    section = re.compile(rf"(?<=<!-- {name} -->\n).*?(?=<!-- end -->)", re.DOTALL)
    page, found = section.subn(lambda _: f"\n{text}\n\n", PAGE.read_text(), count=1)
    if not found:
        raise RuntimeError(f"{PAGE} has no section that starts with <!-- {name} -->")
    PAGE.write_text(page)


def measure(topic: str) -> list[dict]:
    with tempfile.TemporaryDirectory() as scratch:
        return importlib.import_module(topic).measure(Path(scratch))


def run(topic: str, write: bool) -> None:
    # A child's peak memory starts from its parent's, which an earlier topic may have raised.
    with ProcessPoolExecutor(1) as fresh:
        rows = fresh.submit(measure, topic).result()
    sections = {topic: figures_table(rows)}
    if topic == "extraction":
        sections["estimate"] = estimate_table(rows)
    for name, text in sections.items():
        print(f"## {name}\n\n{text}\n", flush=True)
        if write:
            write_section(name, text)
    if write and topic == "scale":
        plot(rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("topics", nargs="*", metavar="TOPIC", help=f"any of {', '.join(TOPICS)}")
    parser.add_argument("--write", action="store_true", help="update the page; needs gnuplot")
    options = parser.parse_args()
    for topic in set(options.topics) - set(TOPICS):
        parser.error(f"there is no topic '{topic}'; choose from {', '.join(TOPICS)}")
    for topic in options.topics or TOPICS:
        try:
            run(topic, options.write)
        except FileNotFoundError as missing:
            print(f"{topic} is skipped: {missing}", file=sys.stderr)


if __name__ == "__main__":
    main()
