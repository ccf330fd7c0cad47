"""What an exercise sheet puts around a problem: set braces, and the questions below it."""

import re
from itertools import pairwise

from lpstep._formats.draft import Notes

# Compiled only when used, since most files have no frame and start-up counts.
_SPACE = r"[^{}|:\n]*?(?:∈|\\in)\s*(?:R|ℝ|\\mathbb\{R\})[^\s|:]*\s*"
_REST = r"((?:[^{}]|\{\w+\})*?)\\?\}[ .]*$"
_SET = rf"(?m)^( *\w+\s*:?=\s*\\?\{{)({_SPACE})([|:]|\\mid){_REST}"
_OPTIMUM = rf"(?mi)^( *\\?(?:max|min) *)(\\?\{{)((?:[^{{}}|:\n]|\{{\w+\}})*)([|:]){_REST}"
_VECTOR = r"\s*([a-z])\s*(?:∈|\\in)\s*\S*?(?:\^\{?([2-9])\}?|([²³⁴]))\s*"
_QUESTION = (
    r"(?m)^[^\S\n]*\(?(?:[a-h]|[ivx]{1,4})\)[^\S\n]+"
    r"(?:[A-ZÄÖÜ][a-zäöüß]+n Sie|Löse|Bestimme|Berechne|Zeichne|Bringe?|Stelle?"
    r"|Gib|Wie|Was|Welche[nmrs]?|Solve|Find|Determine|Compute|Draw|Write|What|Which)[^\S\n]+[^\W\d]{2}"
)


def _blank(text: str) -> str:
    return re.sub(r"[^\n]", " ", text)


def _is_only_a_question(text: str) -> bool:
    """One line, or one sentence that runs on in plain words. Whatever follows it may be a row."""
    _, *more = text.strip().split("\n")
    if ":" in text or not more:
        return ":" not in text
    is_one_sentence = not re.search(r"[.?!]\s*\n", text.strip()) and more[-1].endswith(tuple(".?!"))
    return is_one_sentence and all(re.fullmatch(r"[\w ,.?!()-]+", line) for line in more)


def _declared(space: str, rows: str) -> str:
    """x ∈ R^3 has an x3, even if no row names it."""
    if (vector := re.fullmatch(_VECTOR, space)) and re.search(rf"{vector[1]}_?\{{?[0-9₀-₉]", rows):
        count = int(vector[2]) if vector[2] else "²³⁴".index(vector[3]) + 2
        return ", ".join(f"{vector[1]}{j + 1}" for j in range(count)) + " ∈ R"
    return space


def _parted(separator: str) -> str:
    return ";".ljust(len(separator))


def without_frame(text: str, notes: Notes) -> str:
    """Blanks stand in for what is taken away, so that errors still point at the right column."""
    if ")" in text and (question := re.search(_QUESTION, text)):
        above, below = text[: question.start()], text[question.start() :]
        # A question may also stand above its problem, or between its parts.
        has_problem = re.search(r"(?i)max|min", above) and re.search("[<>≤≥]", above)
        starts = [found.start() for found in re.finditer(_QUESTION, below)]
        parts = (below[a:b] for a, b in pairwise([*starts, len(below)]))
        if has_problem and all(map(_is_only_a_question, parts)):
            notes.add("note.questions_skipped", above.count("\n") + 1)
            text = above
    if "{" not in text or len(text) > 10_000:
        return text
    text = re.sub(
        _SET, lambda m: f"{_blank(m[1] + m[2] + m[3])}{m[4]};{_declared(m[2], m[4])}", text
    )
    return re.sub(_OPTIMUM, lambda m: m[1] + _blank(m[2]) + m[3] + _parted(m[4]) + m[5], text)
