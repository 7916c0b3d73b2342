"""Runs clang-tidy on every C and C++ file, with the flags that the build uses.

Most of clang-tidy's time goes to the system headers. So it reads the build's unity files, one for each folder, and
several of those at once where their local names do not clash. A batch that fails is checked again one file at a time.
"""

import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MOST_UNITS_IN_A_BATCH = 6
DECLARATION = re.compile(
    r"^(?:(?:class|struct|enum class|enum|using|namespace) (\w+)(?= |;)|[a-zA-Z][\w:<>,&* ]*?[ &*](\w+)(?:\(| =|\{|\[|;))",
    re.MULTILINE,
)


@dataclass
class Batch:
    flags: list[str]
    units: list[Path]
    names: set[str]


def sources_in(unit: Path) -> frozenset[Path]:
    if unit.parent.name != "Unity":
        return frozenset([unit])
    return frozenset(Path(name) for name in re.findall(r'^#include "(.*)"', unit.read_text(), re.MULTILINE))


def names_in(sources: set[Path]) -> set[str]:
    """About those that are declared at the top level."""
    return {kind or value for source in sources for kind, value in DECLARATION.findall(source.read_text())}


def tidy(source: Path, flags: list[str]) -> subprocess.CompletedProcess[str]:
    command = ["clang-tidy-19", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", str(source), "--", *flags]
    return subprocess.run(command, capture_output=True, text=True, check=False)


def passes(batch: Batch, joined: Path) -> bool:
    if len(batch.units) > 1:
        joined.write_text("".join(f'#include "{unit}"\n' for unit in batch.units))
        # The compiler has given its warnings, and here a name of one folder may shadow another's.
        if tidy(joined, [*batch.flags, "-w"]).returncode == 0:
            return True
    failures = [result for unit in batch.units if (result := tidy(unit, batch.flags)).returncode != 0]
    for failure in failures:
        print(failure.stdout, failure.stderr, flush=True)
    return not failures


def add_to_a_batch(batches: list[Batch], new: Batch) -> None:
    for batch in batches:
        is_open = len(batch.units) < MOST_UNITS_IN_A_BATCH and batch.units[0].parent.name == "Unity"
        if is_open and new.units[0].parent.name == "Unity" and batch.flags == new.flags and not batch.names & new.names:
            batch.units += new.units
            batch.names |= new.names
            return
    batches.append(new)


def main(build: Path) -> int:
    # The C files in corpus/ are inputs, and odd on purpose.
    listing = ["git", "ls-files", "*.cpp", "*.c", ":!corpus"]
    tracked = subprocess.check_output(listing, cwd=ROOT, text=True).splitlines()
    unchecked = {ROOT / name for name in tracked}
    batches: list[Batch] = []
    for entry in json.loads((build / "compile_commands.json").read_text()):
        unit = Path(entry["directory"], entry["file"])
        sources = {source.resolve() for source in sources_in(unit)}
        if sources & unchecked:
            unchecked -= sources
            words = shlex.split(entry["command"])
            add_to_a_batch(batches, Batch(words[1 : words.index("-o")], [unit], names_in(sources)))

    # The examples are not part of the build.
    public_headers = [f"-I{folder}" for folder in ROOT.glob("*/include")]
    for source in sorted(unchecked):
        standard = "-std=c++20" if source.suffix == ".cpp" else "-std=c11"
        batches.append(Batch([standard, f"-I{ROOT}", *public_headers], [source], set()))

    batches.sort(key=lambda batch: -len(batch.units))
    (build / "tidy").mkdir(exist_ok=True)
    joined = [build / f"tidy/{number}.cpp" for number in range(len(batches))]
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        return 0 if all(list(pool.map(passes, batches, joined))) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
