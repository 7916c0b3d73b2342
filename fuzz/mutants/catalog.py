"""The mutants, as the .toml files of this folder describe them."""

import tomllib
from dataclasses import dataclass
from pathlib import Path

FORMAT = 1
TEXT_FIELDS = ("bug", "file", "old", "new", "engine")


class Refusal(Exception):
    """The run cannot start or go on; the message says why."""


@dataclass(frozen=True)
class Mutant:
    name: str
    group: str  # the stem of its .toml file
    bug: str
    file: str
    old: str
    new: str
    engine: str
    kinds: tuple[str, ...]

    def applied_to(self, source: Path) -> str:
        """The text of the mutant's file with the bug in it."""
        path = (source / self.file).resolve()
        if not path.is_relative_to(source.resolve() / "optimized") or not path.is_file():
            raise Refusal(f"{self.name}: {self.file} is not a file under optimized/")
        text = path.read_text(encoding="utf-8")
        if (count := text.count(self.old)) != 1:
            raise Refusal(f"{self.name}: its old text occurs {count} times in {self.file}, and must occur once")
        if self.new == self.old:
            raise Refusal(f"{self.name}: its new text is the same as the old")
        return text.replace(self.old, self.new)


def mutant_from(path: Path, name: str, table: object) -> Mutant:
    if isinstance(table, dict) and set(table) == {*TEXT_FIELDS, "kinds"}:
        texts = {field: table[field] for field in TEXT_FIELDS}
        kinds = table["kinds"]
        if kinds and isinstance(kinds, list) and all(isinstance(text, str) for text in [*texts.values(), *kinds]):
            return Mutant(name=name, group=path.stem, kinds=tuple(kinds), **texts)
    raise Refusal(f"{path}: {name} needs the strings {', '.join(TEXT_FIELDS)}, the list kinds, and nothing else")


def read_mutants(folder: Path) -> list[Mutant]:
    mutants: dict[str, Mutant] = {}
    for path in sorted(folder.glob("*.toml")):
        try:
            tables = tomllib.loads(path.read_text(encoding="utf-8"))
        except ValueError as error:
            raise Refusal(f"{path}: {error}") from error
        if tables.pop("format", None) != FORMAT:
            raise Refusal(f"{path}: it must start with format = {FORMAT}")
        for name, table in tables.items():
            if name in mutants:
                raise Refusal(f"{path}: {name} is also in {mutants[name].group}.toml")
            mutants[name] = mutant_from(path, name, table)
    if not mutants:
        raise Refusal(f"there are no mutants in {folder}")
    return list(mutants.values())


def select(mutants: list[Mutant], names: list[str]) -> list[Mutant]:
    """Those with the given names or in the given groups, in that order. No name means all."""
    chosen: list[Mutant] = []
    for name in names:
        named = [mutant for mutant in mutants if name in (mutant.name, mutant.group)]
        if not named:
            raise Refusal(f"there is no mutant or group {name!r}: --check lists them")
        chosen += named
    return list(dict.fromkeys(chosen)) or mutants
