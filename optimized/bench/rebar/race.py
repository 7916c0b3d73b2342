"""Runs rebar's curated benchmarks on Arden and on its peers, on one core, and checks every count."""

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

PEERS = ("re2", "pcre2/jit", "hyperscan")
MEMORY_BYTES = 4 << 30
TIME_LIMIT_SECONDS = 120
ROUNDS = 3


@dataclass(frozen=True)
class Benchmark:
    name: str
    definition: dict[str, Any]
    patterns: list[str]
    haystack: bytes

    def count_for(self, engine: str) -> int:
        count = self.definition["count"]
        if isinstance(count, int):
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


def patterns_of(regex: str | dict[str, Any], folder: Path) -> list[str]:
    if isinstance(regex, str):
        return [regex]
    text = (folder / "regexes" / regex["path"]).read_text(encoding="utf-8")
    patterns = text.splitlines() if "per-line" in regex else [text.strip()]
    if regex.get("literal"):
        patterns = [re.sub(r"[\\.+*?()|\[\]{}^$#&~-]", r"\\\g<0>", pattern) for pattern in patterns]
    if regex.get("per-line") == "alternate":
        return ["|".join(f"(?:{pattern})" for pattern in patterns)]
    return list(patterns)


def haystack_of(haystack: str | dict[str, Any], folder: Path) -> bytes:
    if isinstance(haystack, str):
        return haystack.encode()
    path = haystack.get("path")
    text = (folder / "haystacks" / path).read_bytes() if path else haystack["contents"].encode()
    lines = re.findall(rb"[^\n]*\n|[^\n]+", text)[haystack.get("line-start") : haystack.get("line-end")]
    return b"".join(lines) * int(haystack.get("repeat", 1))


def benchmarks_in(folder: Path, wanted: str) -> Iterator[Benchmark]:
    for file in sorted((folder / "definitions").glob("*/*.toml")):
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


def median_nanoseconds(benchmark: Benchmark, engine: str, programs: Path, nanoseconds: int) -> float:
    command = [str(programs / "arden-rebar")] if engine == "arden" else [str(programs / "bench_rebar"), engine]
    done = subprocess.run(
        command, input=benchmark.klv(nanoseconds), capture_output=True, timeout=TIME_LIMIT_SECONDS, preexec_fn=confine
    )
    samples = [[int(field) for field in line.split(b",")] for line in done.stdout.splitlines()]
    if done.returncode != 0 or not samples:
        sys.exit(f"{benchmark.name}: {engine} failed: {done.stderr.decode(errors='replace').strip()}")
    expected = benchmark.count_for(engine)
    if wrong := {count for _, count in samples} - {expected}:
        sys.exit(f"{benchmark.name}: {engine} counted {min(wrong)}, not {expected}")
    return statistics.median(time for time, _ in samples)


def race(benchmark: Benchmark, programs: Path, nanoseconds: int) -> dict[str, float]:
    """The engines take turns, so that a busy spell on the machine does not fall on one alone."""
    peers = [peer for peer in PEERS if peer in benchmark.definition["engines"]]
    if benchmark.definition["model"] == "compile":
        peers = [peer for peer in peers if peer == "re2"]
    times: dict[str, float] = {}
    for engine in ["arden", *peers] * ROUNDS:
        time = median_nanoseconds(benchmark, engine, programs, nanoseconds)
        times[engine] = min(time, times.get(engine, time))
    return times


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench rebar", description=__doc__)
    parser.add_argument("names", nargs="?", default="", help="only those whose names match this pattern")
    parser.add_argument("--programs", type=Path, required=True, help="the folder of the runners")
    parser.add_argument("--benchmarks", type=Path, required=True, help="rebar's folder of that name")
    parser.add_argument("--milliseconds", type=int, default=30, help="for the samples of each turn")
    options = parser.parse_args()
    if not options.benchmarks.is_dir():
        print(f"skipped: {options.benchmarks} is absent")
        return

    print(f"{'median, µs':<46}" + "".join(f"{engine:>12}" for engine in ("arden", *PEERS)) + f"{'to best':>10}")
    ratios: dict[str, list[float]] = {"searches, to the best peer of each": [], "compilations, to RE2": []}
    for benchmark in benchmarks_in(options.benchmarks, options.names):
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
