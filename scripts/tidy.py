"""Runs clang-tidy on every C and C++ file, with the flags that the build uses.

Most of clang-tidy's time goes to the system headers, so it reads the build's unity files, one for each folder, rather
than each source on its own.
"""

import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def sources_in(unit: Path) -> frozenset[Path]:
    if unit.parent.name != "Unity":
        return frozenset([unit])
    return frozenset(Path(name) for name in re.findall(r'^#include "(.*)"', unit.read_text(), re.MULTILINE))


def passes(arguments: list[str]) -> bool:
    command = ["clang-tidy-19", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", *arguments]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        print(result.stdout, result.stderr, flush=True)
    return result.returncode == 0


def main(build: Path) -> int:
    tracked = subprocess.check_output(["git", "ls-files", "*.cpp", "*.c"], cwd=ROOT, text=True).splitlines()
    unchecked = {ROOT / name for name in tracked}
    jobs: list[list[str]] = []
    for entry in json.loads((build / "compile_commands.json").read_text()):
        unit = Path(entry["directory"], entry["file"])
        sources = {source.resolve() for source in sources_in(unit)}
        if sources & unchecked:
            unchecked -= sources
            jobs.append(["-p", str(build), str(unit)])

    # The examples are not part of the build.
    public_headers = [f"-I{folder}" for folder in ROOT.glob("*/include")]
    for source in sorted(unchecked):
        standard = "-std=c++20" if source.suffix == ".cpp" else "-std=c11"
        jobs.append([str(source), "--", standard, f"-I{ROOT}", *public_headers])

    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        return 0 if all(list(pool.map(passes, jobs))) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
