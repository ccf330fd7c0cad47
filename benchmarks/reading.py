"""Reading time and memory from 0.5 MB to 5 MB in each format, and MPS beside HiGHS."""

import random
import sys
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from timing import compare, prepare, verdict

MEGABYTES = (0.5, 1.5, 5)
ENTRIES = 10
READ = "import sys, lpstep; lpstep.read(sys.argv[1])"
HIGHS = (
    "import sys, highspy; h = highspy.Highs(); h.setOptionValue('output_flag', False);"
    " assert h.readModel(sys.argv[1]) == highspy.HighsStatus.kOk"
)


def entries(rng: random.Random, size: int) -> list[tuple[int, str]]:
    return [(k, f"{rng.randint(1, 9999) / 100:.2f}") for k in rng.sample(range(size), ENTRIES)]


def sums(size: int) -> Iterator[str]:
    rng = random.Random(size)
    return (" + ".join(f"{a} x{j}" for j, a in entries(rng, size)) for _ in range(size))


def objective(size: int) -> str:
    return " +\n ".join(f"{j % 9 + 1} x{j}" for j in range(size))


def rows(size: int, end: str = "") -> Iterator[str]:
    return (f"r{i}: {terms} <= 100{end}" for i, terms in enumerate(sums(size)))


def mps(size: int) -> Iterator[str]:
    rng = random.Random(size)
    yield from ("NAME", "ROWS", " N  z", *(f" L  r{i}" for i in range(size)), "COLUMNS")
    for j in range(size):
        yield f"    x{j:<7}  z         {-(j % 9 + 1):12}"
        yield from (f"    x{j:<7}  r{i:<7}  {a:>12}" for i, a in entries(rng, size))
    yield "RHS"
    yield from (f"    rhs       r{i:<7}  {100:12}" for i in range(size))
    yield "ENDATA"


FORMATS: dict[str, Callable[[int], list[str]]] = {
    "textbook": lambda n: [f"max {objective(n)}", *rows(n), "x >= 0"],
    "cplex": lambda n: ["Maximize", objective(n), "Subject To", *rows(n), "End"],
    "lpsolve": lambda n: [f"max: {objective(n)};", *rows(n, ";")],
    "mps": lambda n: list(mps(n)),
}


def write(folder: Path, name: str, megabytes: float) -> str:
    size = 1000
    for _ in range(3):  # names grow with the size, so the estimate needs correcting
        size = round(size * megabytes * 1e6 / len("\n".join(FORMATS[name](size))))
    path = folder / f"{megabytes}.{name}"
    path.write_text("\n".join(FORMATS[name](size)) + "\n")
    return str(path)


def measure(folder: Path, name: str) -> list[bool]:
    # Another process writes the files: a child's peak memory starts at its parent's.
    with ProcessPoolExecutor(1) as pool:
        paths = [pool.submit(write, folder, name, size).result() for size in MEGABYTES]
    commands = {path: [sys.executable, "-c", READ, path] for path in paths}
    commands["empty"] = [sys.executable, "-c", READ, "werkstatt"]
    if name == "mps":
        commands["highs"] = [sys.executable, "-c", HIGHS, paths[-1]]
    costs = compare(commands, rounds=5)
    per_megabyte = []
    for size, path in zip(MEGABYTES, paths, strict=True):
        seconds, memory = ((a - b) / size for a, b in zip(costs[path], costs["empty"], strict=True))
        per_megabyte.append((seconds, memory))
        print(
            f"{name:9}{size:4} MB {costs[path].seconds:6.2f} s {costs[path].megabytes:5.0f} MB;"
            f" beyond start-up {seconds:.2f} s and {memory:.0f} MB per MB"
        )
    growth = [large / small for small, large in zip(per_megabyte[0], per_megabyte[-1], strict=True)]
    holds = [
        verdict(f"  {what} per MB, 5 MB to 0.5 MB", g, 1.5)
        for what, g in zip(("time", "memory"), growth, strict=True)
    ]
    if name == "mps":
        print(f"highspy     5 MB {costs['highs'].seconds:6.2f} s")
        holds.append(
            verdict(
                "  time, lpstep to highspy", costs[paths[-1]].seconds / costs["highs"].seconds, 5
            )
        )
    return holds


def main() -> int:
    prepare()
    with tempfile.TemporaryDirectory() as folder:
        holds = [held for name in FORMATS for held in measure(Path(folder), name)]
    return 0 if all(holds) else 1


if __name__ == "__main__":
    sys.exit(main())
