"""Bring the typography of Word, PDFs and LaTeX down to the few signs that the tokenizer knows."""

import re
import unicodedata
from functools import cache

from lpstep._model.errors import Place

# Stand-ins for \frac and for the start of a fraction that was one character, such as ½.
# Where they occur in the input itself, they become a plain slash.
FRAC, GLYPH = "⁄", "∕"

_SIGNS = {
    "-": "−–—‐‑‒﹣\uf02d",
    "+": "\uf02b",
    "*": "·⋅∙×∗\uf0d7\uf0b4",
    "/": "÷⁄∕",
    "=": "\uf03d≔",
    "<=": "≤⩽≦\uf0a3",
    ">=": "≥⩾≧\uf0b3",
    "!=": "≠",
    "→": "⟶⇒⟹➔➝↦\uf0ae\uf0e0",
    "∈": "∊ϵ\uf0ce",
    "...": "…⋯",
    "'": "′’´",
    "''": "″",
    ",": "∧",
    " ": "•◦▪\uf0b7&$~\u2061〖〗",
    "": "\u200b\u200c\u200d\u200e\u200f\u2060\u2062\u2063\u202a\u202c\ufeff\xad",
}
_COMMANDS = {
    "<=": "le leq leqslant leqq",
    ">=": "ge geq geqslant geqq",
    "<": "lt",
    ">": "gt",
    "!=": "ne neq",
    "*": "cdot times ast",
    "→": "to rightarrow longrightarrow Rightarrow mapsto",
    "∈": "in",
    ",": "land wedge",
    "∀": "forall",
    "∑": "sum",
    "∞": "infty",
    "...": "dots ldots cdots dotsc dotsb",
    FRAC: "frac dfrac tfrac nicefrac",
    " ": "quad qquad nonumber notag displaystyle hline limits enspace left right big Big bigl bigr",
    "€": "euro",
}
_PLAIN = {sign: plain for plain, signs in _SIGNS.items() for sign in signs}
_PLAIN |= {"\\" + name: plain for plain, names in _COMMANDS.items() for name in names.split()}
_PLAIN |= {
    "\\\\": "\n",
    "\\{": "{",
    "\\}": "}",
    "\\%": "%",
    "\\_": "_",
    "{,}": ",",
    "\\!": "",
    "{}": "",
    "~=": "!=",
}
_PLAIN |= dict.fromkeys(("\\,", "\\;", "\\:", "\\ ", "\\[", "\\]", "\\(", "\\)"), " ")
SETS = {"R": "ℝ", "Q": "ℚ", "Z": "ℤ", "N": "ℕ", "B": "𝔹"}
_PLAIN |= {"\\" + letter: sign for letter, sign in SETS.items()}
_KEPT = {*SETS.values(), "⁺", "⁻"}
_LOWERED = "₀-₉ᵢⱼₖₙₘ₊"
_GROUP = r"\{(?:[^{}]|\{[^{}]*\})*+\}"


@cache
def _pattern() -> re.Pattern[str]:
    return re.compile(
        r'(?P<kept>"(?:[^"\\]|\\.)*+")'
        r"|(?P<layout>\\begin\{(?:array|alignat\*?|tabular)\}(?:\[[tbc]\])?" + _GROUP
        + r"|\\(?:begin|end|label|[hv]?phantom|[hv]space\*?)" + _GROUP
        + r"|\\(?:left|right)(?:\.|\\[{}](?=\s*\\begin)))"
        r"|(?P<rowend>\\\\\[[^\]]{0,9}\])"
        r"|\\underset\s*(?P<under>" + _GROUP + r")\s*\{\s*\\?(?P<over>max|min)\s*\}"
        r"|\\(?P<sense>max|min)(?![A-Za-z])(?:\\limits)?"
        r"|(?P<free>[≷≶]\s*0)"
        r"|\\mathbb\s*\{?(?P<set>[RQZNB])\}?"
        r"|\\tag\*?\{(?P<tag>[^{}]*)\}"
        r"|\\(?:text[a-z]*|math[a-z]+|mbox|operatorname\*?|vec|boldsymbol)\s*"
        rf"(?P<text>{_GROUP})"
        r'|(?:¨ ?|\\")(?P<umlaut>[aouAOU])'
        rf"|(?P<lowered>[{_LOWERED}]++(?:,[{_LOWERED}]++)*+)"
        r"|(?P<raised>[⁰¹²³⁴-⁹ⁿᵀ]++)"
        r"|\\[A-Za-z]++|\\.|\{,?\}|~=|[&$~]|.[\u0300-\u036f]++|[^\x00-\x7f]"
    )  # fmt: skip


@cache
def _character(text: str) -> str:
    if text in _KEPT or text.startswith("\\"):
        return _greek(text)
    plain = unicodedata.normalize("NFKC", text)
    top, slash, bottom = plain.partition("⁄")
    return (
        f"{GLYPH}{top}/{bottom} " if slash and bottom else "".join(_PLAIN.get(c, c) for c in plain)
    )


def _greek(command: str) -> str:
    name = command[1:].upper().replace("LAMBDA", "LAMDA")
    try:
        return unicodedata.lookup(
            f"GREEK {'CAPITAL' if command[1:2].isupper() else 'SMALL'} LETTER {name}"
        )
    except KeyError:
        return command


def _replacement(match: re.Match[str]) -> str:
    kind = match.lastgroup
    if kind is None:
        return _PLAIN[match[0]] if match[0] in _PLAIN else _character(match[0])
    text = match[kind]
    if kind == "text":
        # Inside an index, as in x_\text{A}, the word belongs to the name.
        inner = clean(text[1:-1])
        return inner if match.string[max(match.start() - 1, 0)] in "_" else f" {inner} "
    if kind == "over":
        return f" {text}_{clean(match['under'])} "
    if kind == "sense":
        return f" {text}" + " " * (match.string[match.end() : match.end() + 1] != "_")
    plain = unicodedata.normalize("NFKC", text)
    return {
        "free": " frei",
        "kept": text,
        "layout": " ",
        "rowend": "\n",
        "set": SETS.get(text, ""),
        "tag": f" ({text})",
        "umlaut": unicodedata.normalize("NFC", text + "\u0308"),
        "lowered": f"_{{{plain}}}",
        "raised": f"^{plain}",
    }[kind]


def _is_plain(line: str) -> bool:
    return line.isascii() and not any(sign in line for sign in "\\&$~{")


def clean(line: str) -> str:
    """A newline in the result is where LaTeX ends a row."""
    return line if _is_plain(line) else _pattern().sub(_replacement, line)


def original_place(line: str, place: Place) -> Place:
    """Where a place in the cleaned line lies in the line as it was typed."""
    if _is_plain(line) or not place.length:
        return place
    start, end = (_original(line, place.column, False), _original(line, sum(place[1:]), True))
    return Place(place.line, start, max(end - start, 1))


def _original(line: str, column: int, is_end: bool) -> int:
    shift = 0
    for match in _pattern().finditer(line):
        start = match.start() + shift
        end = start + len(_replacement(match))
        if column < start or (is_end and column == start):
            break
        if column < end:
            return match.end() if is_end else match.start()
        shift = end - match.end()
    return column - shift
