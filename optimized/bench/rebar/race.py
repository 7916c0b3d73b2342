"""Runs rebar's curated benchmarks, or everyday work, on Arden and its peers, on one core, and checks every count."""

import argparse
import os
import re
import resource
import statistics
import subprocess
import sys
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from made_texts import made_text

PEERS = ("re2", "pcre2/jit", "hyperscan")
MEMORY_BYTES = 4 << 30
LIMIT_SECONDS = 120
ROUNDS = 3


@dataclass(frozen=True)
class Benchmark:
    name: str
    definition: dict[str, Any]
    patterns: list[str]
    haystack: bytes

    def count_for(self, engine: str) -> int | None:
        count = self.definition.get("count")
        if count is None or isinstance(count, int):
            return count
        return int(next(row["count"] for row in count if re.fullmatch(row["engine"], engine)))

    def klv(self, nanoseconds: int) -> bytes:
        records: list[tuple[str, object]] = [("name", self.name), ("model", self.definition["model"])]
        records += [("pattern", pattern) for pattern in self.patterns]
        records += [(key, str(self.definition.get(key, False)).lower()) for key in ("case-insensitive", "unicode")]
        records += [("max-warmup-iters", 10_000), ("max-warmup-time", nanoseconds // 2)]
        records += [("max-iters", 10_000), ("max-time", nanoseconds), ("cpu-time", "true")]
        encoded = [(key, str(value).encode()) for key, value in records] + [("haystack", self.haystack)]
        return b"".join(b"%s:%d:%s\n" % (key.encode(), len(value), value) for key, value in encoded)


@dataclass(frozen=True)
class Turn:
    nanoseconds: float  # the median of its samples
    count: int


def patterns_of(regex: str | dict[str, Any], folder: Path) -> list[str]:
    if isinstance(regex, str):
        return [regex]
    text = (folder / "regexes" / regex["path"]).read_text(encoding="utf-8")
    patterns: list[str] = text.splitlines() if "per-line" in regex else [text.strip()]
    if regex.get("literal"):
        patterns = [re.sub(r"[\\.+*?()|\[\]{}^$#&~-]", r"\\\g<0>", pattern) for pattern in patterns]
    if regex.get("per-line") == "alternate":
        return ["|".join(f"(?:{pattern})" for pattern in patterns)]
    return list(patterns)


def haystack_of(haystack: str | dict[str, Any], folder: Path) -> bytes:
    if isinstance(haystack, str):
        return haystack.encode()
    if "made" in haystack:
        return made_text(haystack["made"])
    path = haystack.get("path")
    text = (folder / "haystacks" / path).read_bytes() if path else haystack["contents"].encode()
    lines = re.findall(rb"[^\n]*\n|[^\n]+", text)[haystack.get("line-start") : haystack.get("line-end")]
    return b"".join(lines) * int(haystack.get("repeat", 1))


def benchmarks_in(files: list[Path], folder: Path, wanted: str) -> Iterator[Benchmark]:
    for file in files:
        for definition in tomllib.loads(file.read_text(encoding="utf-8"))["bench"]:
            name = f"{file.stem}/{definition['name']}"
            if not re.search(wanted, name):
                continue
            try:
                patterns = patterns_of(definition["regex"], folder)
                yield Benchmark(name, definition, patterns, haystack_of(definition["haystack"], folder))
            except FileNotFoundError as error:
                print(f"{name:<46}skipped: {Path(error.filename).name} is absent")


def confine() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})


def take_turn(benchmark: Benchmark, engine: str, programs: Path, nanoseconds: int) -> Turn | str:
    """Or why the engine failed."""
    command = [str(programs / "arden-rebar")] if engine == "arden" else [str(programs / "bench_rebar"), engine]
    try:
        done = subprocess.run(
            command, input=benchmark.klv(nanoseconds), capture_output=True, timeout=LIMIT_SECONDS, preexec_fn=confine
        )
    except subprocess.TimeoutExpired:
        return f"it took over {LIMIT_SECONDS} s"
    samples = [[int(field) for field in line.split(b",")] for line in done.stdout.splitlines()]
    if done.returncode != 0 or not samples:
        return done.stderr.decode(errors="replace").strip()
    counts = {count for _, count in samples}
    if len(counts) > 1:
        return f"its count varies: {sorted(counts)}"
    return Turn(statistics.median(time for time, _ in samples), counts.pop())


def race(benchmark: Benchmark, programs: Path, nanoseconds: int) -> dict[str, float]:
    """The engines take turns, so that a busy spell on the machine does not fall on one alone."""
    peers = [peer for peer in PEERS if peer in benchmark.definition.get("engines", PEERS)]
    if benchmark.definition["model"] == "compile":
        peers = [peer for peer in peers if peer == "re2"]
    times: dict[str, float] = {}
    counts: dict[str, int] = {}
    for engine in ["arden", *peers] * ROUNDS:
        turn = take_turn(benchmark, engine, programs, nanoseconds)
        recorded = benchmark.count_for(engine)
        if isinstance(turn, str):
            if engine == "arden" or recorded is not None:
                sys.exit(f"{benchmark.name}: {engine} failed: {turn}")
        elif recorded not in (None, turn.count):
            sys.exit(f"{benchmark.name}: {engine} counted {turn.count}, not {recorded}")
        # Hyperscan counts every place where a match ends, so without a record its count cannot be checked.
        elif recorded is not None or engine == "hyperscan" or counts.setdefault(engine, turn.count) == counts["arden"]:
            times[engine] = min(turn.nanoseconds, times.get(engine, turn.nanoseconds))
    if counts and not {"re2", "pcre2/jit"} & set(times):
        sys.exit(f"{benchmark.name}: no peer gave Arden's count: {counts}")
    return times


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench rebar", description=__doc__)
    parser.add_argument("names", nargs="?", default="", help="only those whose names match this pattern")
    parser.add_argument("--programs", type=Path, required=True, help="the folder of the runners")
    parser.add_argument("--benchmarks", type=Path, required=True, help="rebar's folder of that name")
    parser.add_argument("--milliseconds", type=int, default=30, help="for the samples of each turn")
    parser.add_argument("--everyday", action="store_true", help="run everyday.toml in place of rebar's definitions")
    parser.add_argument("--definitions", type=Path, metavar="FILE", help="run this file in their place")
    options = parser.parse_args()
    if not options.benchmarks.is_dir():
        print(f"skipped: {options.benchmarks} is absent")
        return

    chosen = Path(__file__).with_name("everyday.toml") if options.everyday else options.definitions
    if chosen and not chosen.is_file():
        parser.error(f"{chosen} is not a file")
    files = [chosen] if chosen else sorted((options.benchmarks / "definitions").glob("*/*.toml"))

    print(f"{'median, µs':<46}" + "".join(f"{engine:>12}" for engine in ("arden", *PEERS)) + f"{'to best':>10}")
    ratios: dict[str, list[float]] = {"searches, to the best peer of each": [], "compilations, to RE2": []}
    for benchmark in benchmarks_in(files, options.benchmarks, options.names):
        times = race(benchmark, options.programs, options.milliseconds * 1_000_000)
        row = "".join(f"{times[engine] / 1000:>12.2f}" if engine in times else " " * 12 for engine in ("arden", *PEERS))
        if peers := [times[peer] for peer in PEERS if peer in times]:
            list(ratios.values())[benchmark.definition["model"] == "compile"].append(min(peers) / times["arden"])
            row += f"{min(peers) / times['arden']:>9.2f}x"
        print(f"{benchmark.name:<46}{row}", flush=True)
    for kind, values in ratios.items():
        if values:
            mean = statistics.geometric_mean(values)
            print(f"{len(values)} {kind}: geometric mean {mean:.2f}x, least {min(values):.2f}x")


if __name__ == "__main__":
    main()
