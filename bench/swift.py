"""Swift: real packages beside swiftc's parser, and the cost of forty levels of inlining.

SWIFT_PACKAGES lists folders as PATH does, each with checkouts such as swift-numerics and
swift-collections. The peer is swiftc's parser, if one on PATH or in SWIFTC accepts the files.
"""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from processes import DECORUM, median_seconds

RUNS = 5
LEVELS = 40


def sources_of_packages(folder: str) -> list[Path]:
    sources = sorted(Path(folder).resolve().glob("*/Sources")) if folder else []
    if not sources:
        raise FileNotFoundError(
            "clone apple/swift-numerics and apple/swift-collections into one folder, "
            "and name it in SWIFT_PACKAGES"
        )
    return sources


def packages(sources: list[Path], scratch: Path) -> dict:
    files = [
        file
        for folder in sources
        for file in sorted(folder.rglob("*.swift"))
        if ".docc" not in str(file)
    ]
    lines = sum(file.read_bytes().count(b"\n") for file in files)
    commands = [[DECORUM, "check", "--no-cache", "--include", "**/*.swift", *map(str, sources)]]
    swiftc = shutil.which(os.environ.get("SWIFTC", "swiftc"))
    parse = [str(swiftc), "-frontend", "-parse", "-suppress-warnings", *map(str, files)]
    if swiftc and subprocess.run(parse, capture_output=True, check=False).returncode == 0:
        commands.append(parse)
    own, *peer = median_seconds(commands, scratch, RUNS)

    names = ", ".join(folder.parent.name for folder in sources)
    row = {
        "name": f"whole check of {names} ({lines:,} lines), no cache",
        "value": round(lines / own),
        "unit": "lines/s",
        "target": "at least 30,000",
    }
    if peer:
        row |= {"peer": "swiftc -frontend -parse", "peer_value": round(lines / peer[0])}
    return row


def doubling(levels: int) -> str:
    def function(level: int) -> str:
        body = f"f{level + 1}(a) + f{level + 1}(a)" if level < levels else "a"
        return f"@_transparent func f{level}(_ a: Int) -> Int {{ {body} }}\n"

    return "".join(map(function, range(levels + 1))) + "let all = f0(1)\n"


def inlining(scratch: Path) -> dict:
    commands = []
    for levels in (LEVELS, 1):
        (scratch / f"levels{levels}.swift").write_text(doubling(levels))
        commands.append([DECORUM, "check", "--no-cache", f"levels{levels}.swift"])
    deep, flat = median_seconds(commands, scratch, RUNS)
    return {
        "name": f"{LEVELS} transparent functions that each call the next twice",
        "value": round(deep, 2),
        "unit": "s",
        "peer": "one such function",
        "peer_value": round(flat, 2),
    }


def measure(scratch: Path) -> list[dict]:
    folders = os.environ.get("SWIFT_PACKAGES", "").split(os.pathsep)
    return [*(packages(sources_of_packages(each), scratch) for each in folders), inlining(scratch)]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        for figure in measure(Path(temporary)):
            print(figure)
