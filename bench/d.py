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
import sys
import tempfile
from pathlib import Path

from processes import DECORUM, Cost, cost_of, costs_in_turn

RUNS = 3
SAMPLE = 100
WORDS = {"pure": "pure", "nothrow": "nothrow", "nogc": "@nogc", "safe": "@safe"}
DENIED = (
    'd_editable(f), d_verdict(f, key, "no"), d_today_value(f, key, "none", _, _), '
    "function(f, name), d_signature(f, _, tail), site(tail, file, line, column)"
)


def compiler_library(scratch: Path) -> Path:
    if not shutil.which("ldc2"):
        raise FileNotFoundError("install ldc2")
    (scratch / "empty.d").write_text("")
    report = cost_of(["ldc2", "-v", "-o-", "empty.d"], scratch).output
    return Path(re.findall(r"import +object\s+\((.*)\)", report)[0]).parent


def typical(commands: list[list[str]], folder: Path) -> list[Cost]:
    return [statistics.median_low(costs) for costs in costs_in_turn(commands, folder, RUNS)]


def sources_in(folder: Path) -> list[str]:
    return [str(file) for file in sorted(folder.rglob("*.d"))]


def phobos(library: Path) -> list[dict]:
    """Both runs must end with status 0, so they have no syntax error and no other."""
    check = [DECORUM, "check", "--no-cache", "--compat", "dmd", "--format", "json"]
    files = sources_in(library)
    (whole,) = typical([[*check, "."]], library)
    std, peer = typical([[*check, "std"], ["ldc2", "-o-", *sources_in(library / "std")]], library)
    return [
        timing(f"parse and check all {len(files)} files of Phobos and druntime", whole, 15),
        {
            "name": "its peak memory",
            "value": whole.mebibytes,
            "unit": "MiB",
            "target": "at most 3,072",
        },
        timing("check --compat dmd on std", std, 30)
        | {"peer": "ldc2 -o-", "peer_value": round(peer.seconds, 1)},
    ]


def timing(name: str, cost: Cost, target: int) -> dict:
    seconds = round(cost.seconds, 1)
    return {"name": name, "value": seconds, "unit": "s", "target": f"at most {target}"}


def ask(folder: Path, *words: str) -> dict:
    command = [DECORUM, *words, "--format", "json", "--cache-dir", str(folder.parent / "cache")]
    done = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, check=False)
    return json.loads(done.stdout)


def rejection(folder: Path, files: list[str], versions: list[str]) -> str:
    """Returns ldc2's errors, or nothing if it accepts the files."""
    command = ["ldc2", "-o-", "-verrors=0", "-I.", "-Isource", "-Isrc", *versions, *files]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    return done.stderr if done.returncode else ""


def agreement(project: Path, scratch: Path) -> list[dict]:
    folder = shutil.copytree(project, scratch / project.name, ignore=shutil.ignore_patterns(".git"))
    listed = ask(folder, "query", "d_module(name, at), site(at, file, _, _)")["answers"]
    files = sorted({row["file"] for row in listed})
    describe = ["dub", "describe", "--skip-registry=all", "--compiler=ldc2", "--data=versions"]
    versions = cost_of(describe, folder).output.split()
    if errors := rejection(folder, files, versions):
        raise RuntimeError(f"ldc2 rejects {project} as it is:\n{errors}")
    summary = "".join(ask(folder, "check")["summary"])
    decided, total = map(int, re.findall(r"decided for (\d+) of (\d+)", summary)[0])
    suggested = len(ask(folder, "query", "suggestion(at, text)")["answers"])
    cost_of([DECORUM, "suggest", "--apply", "--cache-dir", str(scratch / "cache")], folder)
    errors = rejection(folder, files, versions)

    denied = sorted(ask(folder, "query", DENIED)["answers"], key=str)
    sample = [] if errors else random.Random(1).sample(denied, min(SAMPLE, len(denied)))
    # One build names most of them. The others are each tried alone.
    together = rejection_with(sample, folder, files, versions)
    accepted = [
        denial
        for denial in sample
        if not is_named(denial, together) and not rejection_with([denial], folder, files, versions)
    ]
    for denial in accepted:
        print("ldc2 accepts", denial, file=sys.stderr)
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
            "name": f"{project.name}: ldc2 rejects, of {len(sample)} out of {len(denied):,} denials",
            "value": len(sample) - len(accepted),
            "unit": "denials",
            "target": f"at least {len(sample)}",
        },
    ]


def rejection_with(denials: list[dict], folder: Path, files: list[str], versions: list[str]) -> str:
    """Builds with some denied guarantees added. An error may be in another file, at an override."""
    originals = {folder / each["file"]: (folder / each["file"]).read_bytes() for each in denials}
    for denial in denials:
        file = folder / denial["file"]
        lines = file.read_bytes().decode().split("\n")
        line, column = int(denial["line"]) - 1, int(denial["column"]) - 1
        lines[line] = f"{lines[line][:column]} {WORDS[denial['key']]} {lines[line][column:]}"
        file.write_bytes("\n".join(lines).encode())
    errors = rejection(folder, list(map(str, originals)), versions)
    errors = errors or rejection(folder, files, versions)
    for file, content in originals.items():
        file.write_bytes(content)
    return errors


def is_named(denial: dict, errors: str) -> bool:
    word, name = WORDS[denial["key"]], re.escape(denial["name"])
    return bool(re.search(rf"Error: `{word}` \w+ `{name}` (cannot|may throw)", errors))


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
    rows = phobos(compiler_library(scratch))
    return rows + [row for project in chosen for row in agreement(project, scratch)]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        for figure in measure(Path(temporary)):
            print(figure)
