"""30 variants with their solutions as PDF, beside one `lpstep solve`."""

import sys
import tempfile

from timing import LPSTEP, compare, prepare, verdict


def main() -> int:
    prepare()
    with tempfile.TemporaryDirectory() as folder:
        files = ["-o", f"{folder}/sheet.pdf", "--solutions", f"{folder}/solutions.pdf"]
        sheet = [LPSTEP, "sheet", "werkstatt", "--variants", "30", "--seed", "1", *files]
        costs = compare({"solve": [LPSTEP, "solve", "werkstatt"], "sheet": sheet}, rounds=5)
    print(f"solve {costs['solve'].seconds * 1000:.0f} ms, sheet {costs['sheet'].seconds:.2f} s")
    return (
        0 if verdict("sheet, to solve", costs["sheet"].seconds / costs["solve"].seconds, 40) else 1
    )


if __name__ == "__main__":
    sys.exit(main())
