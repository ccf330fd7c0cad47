"""The ellipsoid method on 3×3 exercises and a flow with 1,000 edges, beside one `lpstep solve`."""

import random
import subprocess
import sys
import tempfile
from pathlib import Path

from timing import LPSTEP, compare, prepare, verdict

KINDS = ("unique", "degenerate", "two-phase", "unbounded", "infeasible")


def layered_network() -> str:
    """Eight layers of 50 nodes, so that there are many augmenting paths and they are long."""
    dice = random.Random(1)
    pairs = [("s", f"0.{k}") for k in range(50)] + [(f"7.{k}", "t") for k in range(50)]
    for i in range(900):
        pairs.append((f"{i % 7}.{dice.randrange(50)}", f"{i % 7 + 1}.{dice.randrange(50)}"))
    return "".join(f"{tail} {head} {dice.randint(1, 1000)}\n" for tail, head in pairs)


def main() -> int:
    prepare()
    with tempfile.TemporaryDirectory() as folder:
        sources = {"werkstatt": "werkstatt"} | {kind: f"{folder}/{kind}.lp" for kind in KINDS}
        for kind in KINDS:
            generate = [LPSTEP, "generate", "--kind", kind, "--seed", "1", "-o", sources[kind]]
            subprocess.run(generate, check=True, capture_output=True)
        commands = {
            f"ellipsoid, {name}": [LPSTEP, "solve", source, "--method", "ellipsoid"]
            for name, source in sources.items()
        }
        (network := Path(folder, "network.txt")).write_text(layered_network())
        commands["flow"] = [LPSTEP, "flow", str(network), "--result"]
        costs = compare({"solve": [LPSTEP, "solve", "werkstatt"], **commands}, rounds=7)
    print(f"solve {costs['solve'].seconds * 1000:.0f} ms")
    holds = [
        verdict(f"{name}, to solve", costs[name].seconds / costs["solve"].seconds, 20)
        for name in commands
    ]
    return 0 if all(holds) else 1


if __name__ == "__main__":
    sys.exit(main())
