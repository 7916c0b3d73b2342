"""Plants each mutant in a copy of the source, and reports how soon `arden certify` finds it with no corpus."""

import argparse
import json
import os
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from catalog import Mutant, Refusal, read_mutants, select
from workshop import Workshop

ROOT = Path(__file__).resolve().parents[2]
MINUTE = 60
BASELINE_SECONDS = 1
# Beyond its own time, certify may wait for a hung engine and shrink a finding.
GRACE_SECONDS = 120
# Agreed, or skipped: a mutant may answer a case that its engine ought to decline.
NO_FINDING = (0, 3)
HANG = "failed: hung"


@dataclass(frozen=True)
class Outcome:
    caught: bool
    remark: str  # the fault that was found, or why there is no catch
    cases: int = 0
    seconds: float = 0


def run_arden(command: list[str | Path], seconds: int) -> subprocess.CompletedProcess[str] | None:
    try:
        return subprocess.run(command, capture_output=True, text=True, timeout=seconds + GRACE_SECONDS, check=False)
    except subprocess.TimeoutExpired:
        return None


def certify(arden: Path, mutant: Mutant, seconds: int, seed: int, out: Path) -> Outcome:
    shutil.rmtree(out, ignore_errors=True)
    options = ["--kinds", ",".join(mutant.kinds), "--time", f"{seconds}s", "--seed", str(seed), "--jobs", "1"]
    run = run_arden([arden, "certify", mutant.engine, *options, "--no-corpus", "--first", "--out", out], seconds)
    if run is None:
        return Outcome(False, "timed out")
    if not (out / "certification.json").exists():
        return Outcome(False, f"certify gave no result: {run.stderr.strip()}")
    result = json.loads((out / "certification.json").read_text(encoding="utf-8"))
    if not result["findings"]:
        cases = sum(stage["yes"] + stage["no"] for stage in result["stages"].values())
        return Outcome(False, result["verdict"], cases, result["seconds"])
    finding, first = result["findings"][0]["finding"], result["first_finding"]
    hung = finding["reason"].startswith(HANG)
    return Outcome(not hung, "hung" if hung else finding["fault"], first["cases"] + 1, first["seconds"])


def check_baseline(workshop: Workshop, mutants: list[Mutant], seed: int) -> None:
    out = workshop.folder / "unmutated/result"
    for mutant in {(mutant.engine, mutant.kinds): mutant for mutant in mutants}.values():
        outcome = certify(workshop.unmutated_arden, mutant, BASELINE_SECONDS, seed, out)
        if outcome.remark != "passed":
            raise Refusal(f"{mutant.engine} does not pass even unmutated: {outcome.remark}; see {out}")


def try_mutant(workshop: Workshop, mutant: Mutant, seed: int) -> Outcome:
    out = workshop.folder / "results" / mutant.name
    with workshop.holding(mutant):
        if not workshop.build():
            out.mkdir(parents=True, exist_ok=True)
            return Outcome(False, f"does not build: see {shutil.copy(workshop.log, out)}")
        outcome = certify(workshop.arden, mutant, MINUTE, seed, out)
    if not outcome.caught:
        return outcome
    if outcome.seconds > MINUTE:
        return Outcome(False, "found too late", outcome.cases, outcome.seconds)
    # The baseline is short, so each finding must also be shown to come from the mutant.
    control = run_arden([workshop.unmutated_arden, "replay", out / "findings.jsonl", "--engine", mutant.engine], 0)
    if control is None or control.returncode not in NO_FINDING:
        return Outcome(False, f"the unmutated build also fails on the finding: see {out}")
    return outcome


def score(mutants: list[Mutant], seed: int, build_jobs: int) -> bool:
    workshop = Workshop(ROOT, build_jobs)
    print(f"Building and checking the unmutated source in {workshop.folder}", file=sys.stderr)
    workshop.prepare()
    check_baseline(workshop, mutants, seed)

    print(f"{'mutant':<28}{'engine':<21}{'cases':>9}{'seconds':>9}  result", flush=True)
    times: list[float] = []
    for mutant in mutants:
        outcome = try_mutant(workshop, mutant, seed)
        if outcome.caught:
            times.append(outcome.seconds)
        result = outcome.remark if outcome.caught else f"SURVIVED ({outcome.remark})"
        print(f"{mutant.name:<28}{mutant.engine:<21}{outcome.cases:>9,}{outcome.seconds:>9.2f}  {result}", flush=True)

    print(f"\nCaught {len(times)} of {len(mutants)} mutants, with seed {seed}.")
    for span, limit in (("second", 1), ("minute", MINUTE)):
        count = sum(seconds <= limit for seconds in times)
        print(f"Within a {span}: {count} ({100 * count // len(mutants)}%)")
    return len(times) == len(mutants)


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/mutate", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help="a mutant, or a group such as kat (default: all)")
    parser.add_argument("--check", action="store_true", help="only list the mutants, and check that each applies")
    parser.add_argument("--seed", type=int, default=1, help="the seed of every certification (default: 1)")
    parser.add_argument("--jobs", type=int, default=len(os.sched_getaffinity(0)), help="compilers at a time")
    parser.add_argument("--mutants", type=Path, default=Path(__file__).parent, metavar="DIR", help="other .toml files")
    arguments = parser.parse_args()
    try:
        mutants = select(read_mutants(arguments.mutants), arguments.names)
        for mutant in mutants:
            mutant.applied_to(ROOT)
        if not arguments.check:
            return 0 if score(mutants, arguments.seed, arguments.jobs) else 1
        for mutant in mutants:
            print(f"{mutant.group:<13}{mutant.name:<28}{mutant.bug}")
        return 0
    except Refusal as refusal:
        print(f"scripts/mutate: {refusal}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main())
