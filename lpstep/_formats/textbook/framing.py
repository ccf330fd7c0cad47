"""What an exercise sheet puts around a problem: set braces, and the questions below it."""

import re

from lpstep._formats.draft import Notes

_SPACE = r"[^{}|:\n]*?(?:∈|\\in)\s*(?:R|ℝ|\\mathbb\{R\})[^\s|:]*\s*"
_REST = r"((?:[^{}]|\{\w+\})*?)\\?\}\s*\.?\s*\Z"
_SET = re.compile(rf"(?m)^( *\w+\s*:?=\s*\\?\{{)({_SPACE})([|:]|\\mid){_REST}")
_OPTIMUM = re.compile(rf"(?mi)^( *\\?(?:max|min) *)(\\?\{{)([^{{}}|:\n]*)([|:]){_REST}")
_QUESTION = re.compile(
    r"(?m)^[^\S\n]*\(?(?:[a-h]|[ivx]{1,4})\)[^\S\n]+"
    r"(?:[A-ZÄÖÜ][a-zäöüß]+n Sie|Löse|Bestimme|Berechne|Zeichne|Bringe?|Stelle?"
    r"|Gib|Wie|Was|Welche[nmrs]?|Solve|Find|Determine|Compute|Draw|Write|What|Which)[^\S\n]+[^\W\d]{2}"
)


def _blank(text: str) -> str:
    return re.sub(r"[^\n]", " ", text)


def _is_formula(line: str) -> bool:
    """A line that does not begin as a sentence, and holds a relation or a word such as "frei"."""
    is_sentence = re.match(r"\s*(?:\(?\w{1,4}\)\s+)?[^\W\d]{2,},?\s+[^\W\d]{2}", line)
    return not is_sentence and bool(re.search(r"(?i)[<>=≤≥∈]|frei|free|ganzz|integer|bin", line))


def _parted(separator: str) -> str:
    return ";".ljust(len(separator))


def without_frame(text: str, notes: Notes) -> str:
    """Blanks stand in for what is taken away, so that errors still point at the right column."""
    if ")" in text and (question := _QUESTION.search(text)):
        above, below = text[: question.start()], text[question.start() :]
        # A question may also stand above its problem, or between its parts.
        has_problem = re.search(r"(?i)max|min", above) and re.search("[<>≤≥]", above)
        if has_problem and not any(map(_is_formula, below.split("\n"))):
            notes.add("note.questions_skipped", above.count("\n") + 1)
            text = above
    if "{" not in text or len(text) > 10_000:
        return text
    text = _SET.sub(lambda m: _blank(m[1]) + m[2] + _parted(m[3]) + m[4], text)
    return _OPTIMUM.sub(lambda m: m[1] + _blank(m[2]) + m[3] + _parted(m[4]) + m[5], text)
