"""A copy of the source in which mutants are built. It is kept, so that the next run rebuilds only what changed."""

import fcntl
import os
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from catalog import Mutant, Refusal


def source_files(root: Path) -> set[Path]:
    """Relative paths, without hidden folders and those that builds and runs write."""
    found: set[Path] = set()
    for folder, subfolders, files in os.walk(root):
        if Path(folder) == root:
            subfolders[:] = [name for name in subfolders if not name.startswith((".", "build", "arden-out", "out"))]
        found.update(Path(folder, name).relative_to(root) for name in files)
    return found


class Workshop:
    def __init__(self, root: Path, build_jobs: int) -> None:
        self.root = root
        self.build_jobs = build_jobs
        self.folder = root / "build-mutants"
        self.source = self.folder / "source"
        self.build_folder = self.source / "build"
        self.log = self.folder / "build.log"
        self.arden = self.build_folder / "bin/arden"
        self.unmutated_arden = self.folder / "unmutated/bin/arden"
        self.folder.mkdir(exist_ok=True)
        self.lock = (self.folder / "lock").open("w")
        try:
            fcntl.flock(self.lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError as error:
            raise Refusal(f"another run is using {self.folder}") from error

    def prepare(self) -> None:
        """Brings the copy up to date, builds it, and keeps that program aside."""
        self.copy_source()
        options = ["-DARDEN_FUZZ_TARGETS=OFF", "-DARDEN_TESTS=OFF"]
        configure = ["bash", "-c", 'source scripts/setup.sh && configure "$@"', "bash", "build", *options]
        if not (((self.build_folder / "build.ninja").exists() or self.run(configure)) and self.build()):
            raise Refusal(f"the unmutated source does not build: see {self.log}")
        self.unmutated_arden.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(self.arden, self.unmutated_arden)

    def copy_source(self) -> None:
        wanted = source_files(self.root)
        for stale in source_files(self.source) - wanted:
            (self.source / stale).unlink()
        for path in wanted:
            original, copy = self.root / path, self.source / path
            if original.is_file() and not (copy.exists() and copy.read_bytes() == original.read_bytes()):
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(original, copy)

    def run(self, command: list[str]) -> bool:
        with self.log.open("w") as log:
            return subprocess.run(command, cwd=self.source, stdout=log, stderr=log, check=False).returncode == 0

    def build(self) -> bool:
        return self.run(["ninja", "-C", "build", f"-j{self.build_jobs}", "arden"])

    @contextmanager
    def holding(self, mutant: Mutant) -> Iterator[None]:
        path = self.source / mutant.file
        original = path.read_bytes()
        path.write_text(mutant.applied_to(self.source), encoding="utf-8")
        try:
            yield
        finally:
            path.write_bytes(original)
