"""Maths as TeX, which LaTeX and Markdown share."""

from collections.abc import Callable, Iterable

from lpstep._render.paper.symbols import GREEK, Number, Sign, Symbol, Text

SIGNS = {
    "−": "-", "·": r"\cdot", "÷": r"\div", "≤": r"\le", "≥": r"\ge", "≠": r"\ne", "≈": r"\approx",
    "⇒": r"\Rightarrow", "∈": r"\in", "∞": r"\infty", "{": r"\lbrace", "}": r"\rbrace",
    "←": r"\leftarrow", "→": r"\rightarrow", "↓": r"\downarrow", "[": r"\lbrack", "]": r"\rbrack",
}  # fmt: skip


def _symbol(symbol: Symbol) -> str:
    letter, below, above, primes = symbol
    above = above.replace("*", r"\ast") + r"\prime" * len(primes)
    base = "\\" + GREEK[letter] if letter in GREEK else letter
    return base + (f"_{{{below}}}" if below else "") + (f"^{{{above}}}" if above else "")


def as_tex(atoms: Iterable[Number | Symbol | Text | Sign], text: Callable[[Text], str]) -> str:
    parts: list[str] = []
    previous: object = None
    for atom in atoms:
        # Two numbers or words in a row must not run together.
        is_word = isinstance(atom, Text) or isinstance(previous, Text)
        parts += (
            [r"\ "]
            if is_word
            and previous
            and not isinstance(previous, Sign)
            and not isinstance(atom, Sign)
            else []
        )
        match atom:
            case Number(is_negative, top, bottom):
                number = rf"\frac{{{top}}}{{{bottom}}}" if bottom else top
                parts.append("{-}" * is_negative + number)
            case Symbol():
                parts.append(_symbol(atom))
            case Text():
                parts.append(text(atom))
            case Sign(sign, is_prefix):
                parts.append("{-}" if is_prefix else SIGNS.get(sign, sign))
        previous = atom
    return " ".join(parts)
