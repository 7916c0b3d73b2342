"""Checks that docs/trust.md lists the definitions that the theorems are stated against.

Those are the ones that a theorem's statement names, other than the extracted functions, and all that they in turn
are made of. scripts/prove runs this in the folder of checked proofs.
"""

import re
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path

HEADING = "### Definitions"
QUALIFIED = r"\b[A-Z]\w*\.[\w']+"


def declared(keywords: str, sources: list[Path]) -> set[str]:
    pattern = re.compile(rf"^ *(?:{keywords}) +([\w']+)", re.MULTILINE)
    return {f"{path.stem}.{name}" for path in sources for name in pattern.findall(path.read_text(encoding="utf-8"))}


def mentions(sources: list[Path], theorems: set[str], definitions: set[str]) -> dict[str, set[str]]:
    """Asks Coq, since the text does not show what a section or a notation adds."""
    modules = " ".join(path.stem for path in sources)
    lines = [f"From Arden Require {modules}.", "Set Printing All.", "Set Printing Depth 9999."]
    for name in theorems | definitions:
        command = f"Check @{name}" if name in theorems else f"Print Term {name}"
        lines.append(f'Goal True. idtac "## {name}". Abort. {command}.')
    Path("Mentions.v").write_text("\n".join(lines) + "\n", encoding="utf-8")
    printed = subprocess.check_output(["coqc", "-R", ".", "Arden", "Mentions.v"], encoding="utf-8")
    entries = (entry.split("\n", 1) for entry in printed.split("## ")[1:])
    return {name: set(re.findall(QUALIFIED, text)) & definitions for name, text in entries}


def closure(names: Iterable[str], uses: dict[str, set[str]]) -> set[str]:
    found: set[str] = set()
    pending = list(names)
    while pending:
        if (name := pending.pop()) not in found:
            found.add(name)
            pending.extend(uses[name])
    return found


def listed(page: str) -> set[str]:
    """`File.v` gives "File.", which stands for all its definitions, and `File.v` (`name`) gives "File.name"."""
    section = page.partition(HEADING)[2].partition("\n#")[0]
    files = re.findall(r"`(\w+)\.v`(?:\s+\(([^)]*)\))?", section)
    return {f"{module}.{name}" for module, some in files for name in re.findall(r"[\w']+", some) or [""]}


def covers(entry: str, name: str) -> bool:
    return name.startswith(entry) if entry.endswith(".") else name == entry


def main(page: Path, sources: list[Path]) -> int:
    theorems = declared("Theorem", sources)
    definitions = declared("Definition|Fixpoint|Inductive|Record|with", sources)
    uses = mentions(sources, theorems, definitions)
    extraction = Path("engine/Extract.v").read_text(encoding="utf-8")
    extracted = closure(set(re.findall(QUALIFIED, extraction)) & definitions, uses)
    trusted = closure({name for theorem in theorems for name in uses[theorem]} - extracted, uses)
    entries = listed(page.read_text(encoding="utf-8"))
    if missing := sorted(name for name in trusted if not any(covers(entry, name) for entry in entries)):
        print(f"{page}: '{HEADING}' lacks {', '.join(missing)}", file=sys.stderr)
    if needless := sorted(entry for entry in entries if not any(covers(entry, name) for name in trusted)):
        print(f"{page}: no theorem is stated against {', '.join(needless)}", file=sys.stderr)
    return 1 if missing or needless else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), [Path(name) for name in sys.argv[2:]]))
