"""Runs and measures whole processes for the benchmarks."""
import json
import os
import shutil
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
WORK = Path(os.environ.get("STRAKE_BENCH_DIR", ROOT / "target" / "bench"))
ROUNDS = int(os.environ.get("ROUNDS", 3))
OUT = WORK / "out"


class Cost(NamedTuple):
    seconds: float
    megabytes: float  # peak resident memory of the largest single process

    def __str__(self):
        return f"{self.seconds:.2f} s, {self.megabytes:,.0f} MB"


def call(*words):
    return subprocess.run([str(w) for w in words], cwd=WORK, check=True, stdout=subprocess.PIPE, text=True).stdout


def cost(*words, **environment):
    """Runs a command, whose output goes to last.out and last.err in the work folder."""
    with (WORK / "last.out").open("w") as out, (WORK / "last.err").open("w") as err:
        start = time.perf_counter()
        process = subprocess.Popen([str(w) for w in words], cwd=WORK, stdout=out, stderr=err,
                                   env=os.environ | environment)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"{' '.join(map(str, words))} failed:\n{(WORK / 'last.err').read_text()[-2000:]}")
    return Cost(seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))


def strake(*words, java="", out=OUT, **environment):
    """The cost of a command that writes a fresh result folder, or with out=None, of one that does not."""
    if out:
        shutil.rmtree(out, ignore_errors=True)
    return cost(ROOT / "strake", *words, *(["--out", out] if out else []), STRAKE_JAVA_OPTS=java, **environment)


def summary():
    return json.loads((OUT / "summary.json").read_text())


def in_turn(*runs, rounds=None):
    """The median time and the highest memory of each run; they take turns, so that they share any noise."""
    costs = zip(*([run() for run in runs] for _ in range(rounds or ROUNDS)))
    return [Cost(statistics.median(c.seconds for c in each), max(c.megabytes for c in each)) for each in costs]


def made(name, make):
    """A file or folder in the work folder, made once."""
    path, done = WORK / name, WORK / f"{name}.done"
    if not done.exists():
        make(path)
        done.touch()
    return path


def megabytes(path):
    return sum(file.stat().st_size for file in [path, *path.rglob("*")] if file.is_file()) / 1e6
