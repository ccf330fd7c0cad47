"""Draw the README's pictures. Needs the extra `plot`."""

import os
import subprocess
import sys
from html import escape
from pathlib import Path

from rich.cells import cell_len
from rich.terminal_theme import MONOKAI
from rich.text import Text

FOLDER = Path(__file__).parent
CELL_WIDTH, CELL_HEIGHT = 8, 16


def lpstep(*arguments: str) -> str:
    environment = os.environ | {"FORCE_COLOR": "1", "COLUMNS": "72"}
    command = [sys.executable, "-m", "lpstep", *arguments]
    return subprocess.run(
        command, env=environment, capture_output=True, check=True, encoding="utf-8"
    ).stdout


def cells(line: Text, row: int) -> str:
    """Each character has its own place, so that the picture holds in any font."""
    parts = []
    for column, character in enumerate(line.plain):
        styles = [
            s.style
            for s in line.spans
            if s.start <= column < s.end and not isinstance(s.style, str)
        ]
        colour = next((s.color.get_truecolor(MONOKAI).hex for s in styles if s.color), "#eee")
        faint = ' opacity=".55"' * any(s.dim for s in styles)
        if character != " ":
            x = CELL_WIDTH * (cell_len(line.plain[:column]) + 1)
            parts.append(
                f'<text x="{x}" y="{CELL_HEIGHT * row}" fill="{colour}"{faint}>{escape(character)}</text>'
            )
    return "".join(parts)


def terminal_picture() -> str:
    lines = list(Text.from_ansi(lpstep("solve", "ecke", "--method", "graphical")).split())
    first = next(i for i, line in enumerate(lines) if "Der zulässige Bereich ━" in line.plain)
    last = next(i for i, line in enumerate(lines) if "getönt" in line.plain)
    rows = [cells(line, row) for row, line in enumerate(lines[first : last + 1], 2)]
    size = f"0 0 {CELL_WIDTH * 74} {CELL_HEIGHT * (len(rows) + 2)}"
    head = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{size}" font-family="monospace" font-size="13.3">'
    return "\n".join(
        [head, '<rect width="100%" height="100%" rx="8" fill="#1e1e1e"/>', *rows, "</svg>\n"]
    )


if __name__ == "__main__":
    (FOLDER / "terminal.svg").write_text(terminal_picture(), "utf-8")
    lpstep("plot", "brot", "-o", str(FOLDER / "plot.svg"))
