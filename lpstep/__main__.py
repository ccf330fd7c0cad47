"""Where the `lpstep` command starts."""

import gc
import sys


def main() -> None:
    # A short run is mostly imports, and looking through them for garbage takes a tenth of it.
    gc.set_threshold(100_000)
    from lpstep._cli.main import run

    code = run(sys.argv[1:])
    gc.freeze()
    sys.exit(code)


if __name__ == "__main__":
    main()
