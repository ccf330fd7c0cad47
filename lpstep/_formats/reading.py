"""The one way in: from a file or a text to a Problem."""

import os
import sys
from collections.abc import Callable
from dataclasses import replace
from importlib import import_module
from typing import NamedTuple

from lpstep._formats import decoding, detect, examples
from lpstep._formats.limits import refuse_too_many_rows
from lpstep._formats.lines import line_at
from lpstep._model.errors import InputError, Note
from lpstep._model.problem import Problem


class Reader(NamedTuple):
    module: str  # with read(text) -> Problem; loaded only when its format turns up
    recognises: Callable[[str], bool] | None = None


# The first two look so much alike that `_read_any` tells them apart by trying.
READERS = {
    "textbook": Reader("textbook.reader"),
    "lpsolve": Reader("lpsolve"),
    "mps": Reader("mps", detect.is_mps),
    "cplex": Reader("cplex", detect.is_cplex),
}
STANDARD_INPUT = "-"


def read(source: str, input_format: str | None = None) -> Problem:
    """From a path, from standard input, or from the name of a built-in example."""
    text, notes = read_text(source, examples.standing_in(source, examples.PROGRAMS))
    try:
        problem = parse(text, input_format)
    except InputError as error:
        error.source = source
        raise
    return replace(problem, notes=notes + problem.notes)


def read_text(source: str, fallback: str | None = None) -> tuple[str, tuple[Note, ...]]:
    """Any text file of the user's, with plain line ends."""
    try:
        text, notes = decoding.decode(_bytes_of(source, fallback))
        return decoding.plain_text(text), notes
    except InputError as error:
        error.source = source
        raise


def _bytes_of(source: str, fallback: str | None) -> bytes:
    try:
        if source == STANDARD_INPUT:
            return decoding.read_bytes(sys.stdin.buffer)
        with open(fallback or source, "rb") as stream:
            return decoding.read_bytes(stream)
    except FileNotFoundError:
        raise _missing(source) from None
    except OSError as error:
        if os.path.isdir(source):
            raise InputError("input.is_folder") from None
        raise InputError("input.unreadable", cause=error) from None


def _missing(source: str) -> InputError:
    folder = os.path.dirname(source)
    try:
        neighbours = [os.path.join(folder, name) for name in os.listdir(folder or ".")]
    except OSError:
        neighbours = []
    return InputError("input.missing", name=source, known=[*neighbours, *examples.all_names()])


def parse(text: str, input_format: str | None = None) -> Problem:
    if input_format is not None and input_format not in READERS:
        raise InputError(
            "usage.choice", option="input-format", name=input_format, known=list(READERS)
        )
    decoding.check_size(len(text))
    text = decoding.plain_text(text)
    if not text or text.isspace():
        raise InputError("input.empty")
    try:
        return _read_as(input_format, text) if input_format else _read_any(text)
    except InputError as error:
        if error.place:
            error.excerpt = line_at(text, error.place.line)
        raise


def _read_as(input_format: str, text: str) -> Problem:
    problem: Problem = import_module(f"lpstep._formats.{READERS[input_format].module}").read(text)
    if input_format in ("cplex", "mps") and "lpstep-" in text:
        from lpstep._formats.aliases import restored

        return restored(problem, text)
    return problem


def _read_detected(input_format: str, text: str) -> Problem:
    try:
        return _read_as(input_format, text)
    except InputError as error:
        if not error.key.startswith(("input.limit", "input.unsupported")):
            error.remark = Note(f"note.read_as_{input_format}", {})
        raise


def _unless_textbook(problem: Problem, text: str, likeness: int) -> Problem:
    """lp_solve adds up any words that stand side by side, be they a title or "Nebenbedingungen"."""
    if likeness == 2 or all(note.key != "note.neighbours_add" for note in problem.notes):
        return problem
    try:
        return _read_as("textbook", text)
    except InputError:
        if any(v.name.lower().startswith(("max", "min")) for v in problem.variables):
            raise
        return problem


def _read_any(text: str) -> Problem:
    known = next((name for name, (_, test) in READERS.items() if test and test(text)), None)
    if known and known != "cplex":
        return _read_as(known, text)
    refuse_too_many_rows(text)
    if detect.is_mathprog(text):
        raise InputError("input.mathprog")
    if known:  # a textbook exercise may end in "end" too, so an error says how it was read
        return _read_detected(known, text)
    if likeness := detect.lpsolve_likeness(text):
        try:
            return _unless_textbook(_read_detected("lpsolve", text), text, likeness)
        except InputError as error:
            if likeness == 2 or error.remark is None:
                raise
    return _read_as("textbook", text)
