"""D: the installed Phobos beside ldc2, and agreement with ldc2 on real projects.

D_PROJECTS names a folder of dub packages that have no dependencies and that ldc2 compiles, such as
dlang/dub 1.29 and gecko0307/dlib 1.0. They are copied before anything is changed.
"""

import json
import os
import random
import re
import shutil
import statistics
import subprocess
import tempfile
from pathlib import Path

from processes import DECORUM, Cost, cost_of

RUNS = 3
SAMPLE = 40
WORDS = {"pure": "pure", "nothrow": "nothrow", "nogc": "@nogc", "safe": "@safe"}
DENIED = (
    'd_editable(f), d_verdict(f, key, "no"), d_today_value(f, key, "none", _, _), '
    "d_signature(f, _, tail), site(tail, file, line, column)"
)


def compiler_library(scratch: Path) -> Path:
    if not shutil.which("ldc2"):
        raise FileNotFoundError("install ldc2")
    (scratch / "empty.d").write_text("")
    report = cost_of(["ldc2", "-v", "-o-", "empty.d"], scratch).output
    return Path(re.findall(r"import +object\s+\((.*)\)", report)[0]).parent


def typical(commands: list[list[str]], folder: Path) -> list[Cost]:
    """Times the commands in turn, so that noise hits all alike."""
    rounds = [[cost_of(each, folder) for each in commands] for _ in range(RUNS)]
    return [statistics.median_low(costs) for costs in zip(*rounds)]


def sources_in(folder: Path) -> list[str]:
    return [str(file) for file in sorted(folder.rglob("*.d"))]


def phobos(library: Path, scratch: Path) -> list[dict]:
    # The cases of a version that is not set are parsed, and nothing in them is resolved.
    parsed = scratch / "parsed"
    files = sorted(library.rglob("*.d"))
    parsed.mkdir()
    for number, file in enumerate(files):
        text = re.sub(r"(?m)^(deprecated.*\s*)?module\s+[\w.]+\s*;", "", file.read_text(), count=1)
        (parsed / f"m{number}.d").write_text("version (none):\n" + text)
    check = [DECORUM, "check", "--no-cache", "--compat", "dmd", "--format", "json"]
    parse, parse_peer = typical([[*check, "parsed"], ["ldc2", "-o-", *sources_in(parsed)]], scratch)
    std = library / "std"
    whole, whole_peer = typical([[*check, str(std)], ["ldc2", "-o-", *sources_in(std)]], scratch)
    return [
        timing(f"parse {len(files)} files of Phobos and druntime", parse, parse_peer, 15),
        {"name": "its peak memory", "value": parse.mebibytes, "unit": "MiB", "target": "at most 3,072"},
        timing("check --compat dmd on std, with no error", whole, whole_peer, 30),
    ]


def timing(name: str, own: Cost, peer: Cost, target: int) -> dict:
    return {
        "name": name,
        "value": round(own.seconds, 1),
        "unit": "s",
        "target": f"at most {target}",
        "peer": "ldc2 -o-",
        "peer_value": round(peer.seconds, 1),
    }


def ask(folder: Path, *words: str) -> dict:
    command = [DECORUM, *words, "--format", "json", "--cache-dir", str(folder.parent / "cache")]
    return json.loads(subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, check=False).stdout)


def rejection(folder: Path, files: list[str], versions: list[str]) -> str:
    """Returns ldc2's errors, or nothing if it accepts the files."""
    command = ["ldc2", "-o-", "-verrors=0", "-I.", "-Isource", "-Isrc", *versions, *files]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    return done.stderr if done.returncode else ""


def agreement(project: Path, scratch: Path) -> list[dict]:
    folder = shutil.copytree(project, scratch / project.name, ignore=shutil.ignore_patterns(".git"))
    listed = ask(folder, "query", "d_module(name, at), site(at, file, _, _)")["answers"]
    files = sorted({row["file"] for row in listed})
    versions = [f"-d-version={v}" for v in os.environ.get("D_VERSIONS", "").split()]
    if errors := rejection(folder, files, versions):
        raise RuntimeError(f"ldc2 rejects {project} as it is:\n{errors}")
    summary = "".join(ask(folder, "check")["summary"])
    decided, total = map(int, re.findall(r"decided for (\d+) of (\d+)", summary)[0])
    suggested = len(ask(folder, "query", "suggestion(at, text)")["answers"])
    cost_of([DECORUM, "suggest", "--apply", "--cache-dir", str(scratch / "cache")], folder)
    errors = rejection(folder, files, versions)

    denied = sorted(ask(folder, "query", DENIED)["answers"], key=str)
    sample = [] if errors else random.Random(1).sample(denied, min(SAMPLE, len(denied)))
    confirmed = sum(is_rejected(folder, files, versions, denial) for denial in sample)
    return [
        {
            "name": f"{project.name}: decided of {total:,} functions outside templates",
            "value": round(100 * decided / total, 1),
            "unit": "%",
            "target": "at least 80",
        },
        {
            "name": f"{project.name}: ldc2's errors after {suggested:,} suggested attributes",
            "value": errors.count(": Error: "),
            "unit": "errors",
            "target": "at most 0",
        },
        {
            "name": f"{project.name}: ldc2 rejects, of {len(sample)} sampled from {len(denied):,} denials",
            "value": confirmed,
            "unit": "denials",
            "target": f"at least {len(sample)}",
        },
    ]


def is_rejected(folder: Path, files: list[str], versions: list[str], denial: dict) -> bool:
    """Adds one denied guarantee. The error may be in another file, at an override."""
    file = folder / denial["file"]
    original = file.read_bytes()
    lines = original.decode().split("\n")
    line, column = int(denial["line"]) - 1, int(denial["column"]) - 1
    lines[line] = f"{lines[line][:column]} {WORDS[denial['key']]}{lines[line][column:]}"
    file.write_bytes("\n".join(lines).encode())
    rejected = rejection(folder, [str(file)], versions) or rejection(folder, files, versions)
    file.write_bytes(original)
    if not rejected:
        print("ldc2 accepts", denial)
    return bool(rejected)


def projects() -> list[Path]:
    folder = os.environ.get("D_PROJECTS")
    found = sorted(Path(folder).resolve().glob("*/dub.*")) if folder else []
    if not found:
        raise FileNotFoundError(
            "clone dlang/dub and gecko0307/dlib into one folder, and name it in D_PROJECTS"
        )
    return sorted({recipe.parent for recipe in found})


def measure(scratch: Path) -> list[dict]:
    chosen = projects()
    rows = phobos(compiler_library(scratch), scratch)
    return rows + [row for project in chosen for row in agreement(project, scratch)]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        for figure in measure(Path(temporary)):
            print(figure)
