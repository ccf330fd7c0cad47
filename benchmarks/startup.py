"""`lpstep solve` on the 3×3 example, beside importing the libraries that it prints with."""

import sys

from timing import LPSTEP, compare, prepare, verdict


def main() -> int:
    prepare()
    costs = compare(
        {
            "import": [sys.executable, "-c", "import click, rich.console, rich.table"],
            "plain": [LPSTEP, "solve", "werkstatt"],
            "colour": ["env", "FORCE_COLOR=1", LPSTEP, "solve", "werkstatt"],
        },
        rounds=41,
    )
    for name, cost in costs.items():
        print(f"{name:7} {cost.seconds * 1000:4.0f} ms {cost.megabytes:4.0f} MB")
    holds = []
    for name in ("plain", "colour"):
        ratio = costs[name].seconds / costs["import"].seconds
        holds.append(verdict(f"{name}: time, solve to import", ratio, 1.3))
        holds.append(verdict(f"{name}: memory in MB", costs[name].megabytes, 40))
    return 0 if all(holds) else 1


if __name__ == "__main__":
    sys.exit(main())
