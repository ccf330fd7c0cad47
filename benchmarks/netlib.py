"""The problems of FOLDER/expected.tsv, solved and projected beside esolver and glpsol --exact."""

import csv
import json
import subprocess
import sys
import tempfile
from fractions import Fraction
from pathlib import Path

from timing import LPSTEP, compare, cost_of, prepare, verdict

SEED = "1"
NOT_FOR_ESOLVER = {"forplan"}  # its names contain spaces
NOT_FOR_GLPSOL = {"brandy"}  # it stalls


def solving(paths: list[str], *options: str) -> list[str]:
    return [LPSTEP, "solve", *paths, "--result", "--format", "json", *options]


def answer_of(command: list[str]) -> dict:
    return json.loads(subprocess.run(command, capture_output=True, check=True).stdout)


def measured(command: list[str], output: Path) -> tuple[dict, float, float]:
    """The answer of the very run that is timed, its seconds and its megabytes."""
    cost = cost_of([*command, "-o", str(output)])
    return json.loads(output.read_text("utf-8")), *cost


def one_problem(row: dict[str, str], path: str, scratch: Path) -> dict[str, float]:
    name, output = row["name"], scratch / "answer.json"
    commands = {"import": [sys.executable, "-c", "import highspy"], "warm": solving([path])}
    if name not in NOT_FOR_ESOLVER:
        commands["esolver"] = ["esolver", "-O", str(scratch / "out.sol"), path]
    costs = compare(commands, rounds=7)
    found = {key: cost.seconds for key, cost in costs.items()}
    found |= {"warm_mb": costs["warm"].megabytes, "ratio": found["warm"] / found["import"]}
    if name not in NOT_FOR_GLPSOL:
        found["glpsol"] = cost_of(["glpsol", "--mps", path, "--exact"]).seconds
    cold, found["cold"], _ = measured(solving([path], "--no-warm-start"), output)
    assert Fraction(cold["objective"]) == Fraction(row["optimum"]), name
    second = row["second"].replace("SEED", SEED).split(maxsplit=1 + 2 * ("random" in row["second"]))
    command = [LPSTEP, "project", path, *second, "--format", "json"]
    shadow, found["project"], found["project_mb"] = measured(command, output)
    counts = f"{len(shadow['corners'])} corners, {shadow['visited']} visited"
    times = "  ".join(f"{key} {value:.2f}" for key, value in found.items())
    print(f"{name}: {counts}, open to [{' '.join(shadow['unbounded'])}]  {times}", flush=True)
    return found


def main(data: Path) -> int:
    prepare()
    with (data / "expected.tsv").open(encoding="utf-8") as lines:
        rows = list(csv.DictReader(lines, delimiter="\t"))
    paths = [str(data / f"{row['name']}.mps") for row in rows]
    results = answer_of(solving(paths))["results"]
    for row, result in zip(rows, results, strict=True):
        assert Fraction(result["objective"]) == Fraction(row["optimum"]), row["name"]
    with tempfile.TemporaryDirectory() as scratch:
        found = [one_problem(*pair, Path(scratch)) for pair in zip(rows, paths, strict=True)]
    together = compare({"all": solving(paths)}, rounds=3)["all"].seconds

    def total(key: str) -> float:
        return sum(one.get(key, 0) for one in found)

    def most(key: str) -> float:
        return max(one[key] for one in found)

    keys = ("warm", "cold", "project", "esolver", "glpsol")
    print(*(f"{key} {total(key):.1f} s," for key in keys), f"one call {together:.1f} s")
    verdicts = [
        verdict("slowest problem ÷ import highspy", most("ratio"), 2.5),
        verdict("most memory, MB", most("warm_mb"), 150),
        verdict("one process each ÷ glpsol", total("warm") / total("glpsol"), 1 / 3),
        verdict("one call ÷ esolver", together / total("esolver"), 1.5),
        verdict("without the warm start ÷ glpsol", total("cold") / total("glpsol"), 5),
        verdict("projections ÷ esolver", total("project") / total("esolver"), 150),
        verdict("most memory of a projection, MB", most("project_mb"), 300),
    ]
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])) if len(sys.argv) == 2 else __doc__)
