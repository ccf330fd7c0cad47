"""100 different 3×3 exercises of each random kind, beside one `lpstep solve`."""

import sys

from timing import LPSTEP, compare, prepare, verdict

KINDS = (
    "unique",
    "multiple",
    "degenerate",
    "unbounded",
    "infeasible",
    "two-phase",
    "integer",
    "dual-start",
)


def main() -> int:
    prepare()
    commands = {
        kind: [LPSTEP, "generate", "--kind", kind, "--count", "100", "--seed", "1"]
        for kind in KINDS
    }
    costs = compare({"solve": [LPSTEP, "solve", "werkstatt"], **commands}, rounds=5)
    print(f"solve {costs['solve'].seconds * 1000:.0f} ms")
    holds = [
        verdict(f"{kind}, to solve", costs[kind].seconds / costs["solve"].seconds, 20)
        for kind in KINDS
    ]
    return 0 if all(holds) else 1


if __name__ == "__main__":
    sys.exit(main())
