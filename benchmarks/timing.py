"""Whole processes, timed side by side."""

import importlib.util
import os
import platform
import statistics
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

LPSTEP = str(Path(sys.executable).with_name("lpstep"))


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def prepare() -> None:
    """Compile lpstep as pip does on installing, and name the machine."""
    spec = importlib.util.find_spec("lpstep")
    assert spec and spec.origin, "install lpstep first"
    # In another process, since a child's peak memory starts at its parent's.
    subprocess.run([sys.executable, "-m", "compileall", "-q", Path(spec.origin).parent], check=True)
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")


def cost_of(command: Sequence[str], code: int = 0) -> Cost:
    began = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != code:
        sys.exit(f"{' '.join(command)} ended with {process.returncode}")
    unit = 1 if sys.platform == "darwin" else 1024
    return Cost(time.perf_counter() - began, usage.ru_maxrss * unit / 1e6)


def compare(commands: Mapping[str, Sequence[str]], rounds: int) -> dict[str, Cost]:
    """Median time and peak memory. The commands take turns, so that noise hits all alike."""
    runs = [{name: cost_of(command) for name, command in commands.items()} for _ in range(rounds)]
    return {
        name: Cost(
            statistics.median(run[name].seconds for run in runs),
            max(run[name].megabytes for run in runs),
        )
        for name in commands
    }


def verdict(what: str, figure: float, limit: float) -> bool:
    print(f"{what}: {figure:.2f} (at most {limit:g}) {'holds' if figure <= limit else 'FAILS'}")
    return figure <= limit
