"""Mark a calculation done by hand. Each step is judged from the student's own previous one."""

from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

from lpstep._document.inline import Saying, saying
from lpstep._model.errors import InputError, Place
from lpstep._model.names import loose
from lpstep._model.problem import names_of
from lpstep._practice import answers, choosing, conclusions, lines, slips, writing
from lpstep._practice.inferring import Reading, infer
from lpstep._practice.mistakes import Mark, Score, mistake
from lpstep._practice.position import Position, opening
from lpstep._practice.sheet import OBJECTIVE, Z_J
from lpstep._practice.slips import Move
from lpstep._practice.task import Task, task_of
from lpstep._practice.work import Block, Claim, read_work, role_of
from lpstep._simplex import moves
from lpstep._simplex.steps import Pivot


class Section(NamedTuple):
    title: Saying
    marks: tuple[Mark, ...]


class Marking(NamedTuple):
    sections: tuple[Section, ...]
    score: Score
    unread: tuple[int, ...] = ()


def mark_work(text: str, task: Task) -> Marking:
    """Where no start was named, work that fits dual steps better is marked as such."""
    if task.options.start or not task.has_phase_one or task.start.how == "dual":
        return _mark(text, task)
    dual = task_of(task.problem, task.options._replace(start="dual"), task.demand)
    if dual.start.how != "dual" or not moves.is_dual_feasible(dual.start.tableau):
        return _mark(text, task)
    markings, errors = [], []
    for candidate in (task, dual):
        try:
            markings.append(_mark(text, candidate))
        except InputError as error:
            errors.append(error)
    if not markings:
        raise errors[0]
    return min(markings, key=_misfit)


def _misfit(marking: Marking) -> tuple[int, bool]:
    causes = [mark.mistake.cause for mark in marking.score.marks if mark.mistake]
    return len(causes), "x0_first" in causes


def _mark(text: str, task: Task) -> Marking:
    work, position = read_work(text, task), opening(task)
    sections: list[Section] = []
    pivots, has_rounded = 0, False
    for i, block in enumerate(work.blocks):
        reading = infer(position, block, is_first=i == 0)
        marks = _marks(reading, block, pivots)
        if has_rounded:  # whoever has rounded once must go on rounding
            marks = [_forgiven(mark) if _is_rounding(mark) else mark for mark in marks]
        has_rounded = has_rounded or any(map(_is_rounding, marks))
        pivots += len(reading.skipped) + bool(reading.move.pivot)
        sections.append(Section(_title(reading, block, pivots), tuple(marks)))
        position = _next_position(position, reading)
    position = _last_position(position)
    if closing := _conclusions(position, work.claims):
        sections.append(Section(saying("practice.section_conclusion"), tuple(closing)))
    finished = bool(position.ending() or position.as_true().ending())
    is_cut_short = not position.as_true().ending() and _pivots_left(position, pivots) > 0
    missing = _missing_points(position, pivots) if is_cut_short or not finished else 0
    marks = [mark for section in sections for mark in section.marks]
    if not any(mark.earns for mark in marks) and finished:  # optimal from the start
        marks = [mark._replace(earns=True) for mark in marks]
    return Marking(tuple(sections), Score(tuple(marks), finished, missing), work.unread)


def _is_rounding(mark: Mark) -> bool:
    return mark.mistake is not None and mark.mistake.cause == "rounded"


def _forgiven(mark: Mark) -> Mark:
    return mark._replace(mistake=None, follows_on=True)


def _next_position(position: Position, reading: Reading) -> Position:
    move = reading.move
    if not move.pivot and move.before is not position:
        return position  # the dictionary without x0 is only a preface
    return move.after.adopting({key: line for key, line in reading.own.items() if key != Z_J})


def _last_position(position: Position) -> Position:
    """Big-M passes into phase 2 without anything to write down."""
    return (position.frame.goal.m_symbol and position.handed_over()) or position


def _title(reading: Reading, block: Block, pivots: int) -> Saying:
    move, line = reading.move, str(block.lines[0].number)
    if move.pivot is None:
        key = "handover" if move.hands_over else "copy" if pivots else "start"
        return saying(f"practice.section_{key}", line=line)
    leaving, entering = (choosing.name_of(move.before.frame, j) for j in move.pivot)
    key = "practice.section_leap" if reading.skipped else "practice.section_pivot"
    return saying(
        key,
        number=pivots,
        first=pivots - len(reading.skipped),
        line=line,
        entering=entering,
        leaving=leaving,
    )


def choice_marks(move: Move, line: int | None) -> list[Mark]:
    assert move.pivot
    before, (leaving, entering) = move.before, move.pivot
    found = choosing.pivot_mistakes(before, leaving, entering)
    by_truth = (
        choosing.pivot_mistakes(before.as_true(), leaving, entering) if before.is_tainted else found
    )
    right_leaving, right_entering = choosing.ruled_pivot(before)
    if before.stage == "dual":
        right_entering = choosing.ruled_dual_entering(before, leaving)
    elif found[0] is None:
        right_leaving = choosing.ruled_leaving(before, entering)
    marks = []
    for skill, chosen, right, fault, true_fault in zip(
        ("entering", "leaving"),
        (entering, leaving),
        (right_entering, right_leaving),
        found,
        by_truth,
        strict=True,
    ):
        instead = (
            saying("simplex.nobody") if right is None else choosing.name_of(before.frame, right)
        )
        given = choosing.name_of(before.frame, chosen)
        marks.append(
            Mark(
                skill,
                saying(f"simplex.{skill}"),
                fault,
                not fault and bool(true_fault),
                given,
                instead,
                line,
            )
        )
    return marks[::-1] if before.stage == "dual" else marks


def _marks(reading: Reading, block: Block, pivots: int) -> list[Mark]:
    move, first_line = reading.move, block.lines[0].number
    marks = []
    if reading.skipped and any(judged.finding.cause for judged in reading.judged):
        return _wrong_leap(reading)
    if move.pivot:
        pivot_line = next(j.written.number for j in reading.judged if j.key == move.pivot[1])
        marks += (
            _leap_marks(reading, first_line) if reading.skipped else choice_marks(move, pivot_line)
        )
    skill = "arithmetic" if move.pivot or pivots else "setup"
    for key, written, typed, finding in sorted(reading.judged, key=lambda j: j.written.number):
        mark = lines.line_mark(move, key, typed, finding, skill)
        # Copying brings no point, but a slip in it leaves one that is not earned.
        is_new = bool(move.pivot) or (move.hands_over and key < 0)
        marks.append(mark._replace(line=written.number, earns=is_new or bool(mark.mistake)))
    if OBJECTIVE not in reading.own:
        label = writing.label_of(move.after, OBJECTIVE)
        right = writing.as_math(move.after, OBJECTIVE, move.after.sheet.lines[OBJECTIVE])
        fault = mistake("arithmetic", "objective_forgotten", label=label)
        marks.append(
            Mark(
                "arithmetic",
                saying("practice.subject_line", label=label),
                fault,
                right=right,
                line=block.lines[-1].number,
            )
        )
    return marks


def _wrong_leap(reading: Reading) -> list[Mark]:
    """Steps that are neither shown nor lead to the right numbers earn nothing."""
    move, marks = reading.move, []
    for key, written, typed, _ in sorted(reading.judged, key=lambda j: j.written.number):
        finding = slips.examine(move, key, typed, {})
        marks.append(lines.line_mark(move, key, typed, finding)._replace(line=written.number))
    return marks


def _leap_marks(reading: Reading, line: int) -> list[Mark]:
    """The path is unknown, so only where it leads can be wrong."""
    moves = (*reading.skipped, reading.move)
    marks = [mark for move in moves for mark in choice_marks(move, line)]
    before, after = moves[0].before, reading.move.after
    is_harmless = not after.frame.negative_rows() or before.stage == "dual"
    if is_harmless and not before.demand.rule:
        return [mark._replace(mistake=None) for mark in marks]
    return marks


def _pivots_left(position: Position, pivots: int) -> int:
    return sum(isinstance(step, Pivot) for step in position.task.model.steps) - pivots


def _missing_points(position: Position, pivots: int) -> int:
    return max(1, _pivots_left(position, pivots)) * (2 + len(writing.keys_in_order(position)))


def _conclusions(position: Position, claims: tuple[Claim, ...]) -> list[Mark]:
    marks = []
    kinds = [claim for claim in claims if claim.word in ("unique", "multiple")]
    verdicts = [c._replace(word="optimal") if c in kinds else c for c in claims if c.word]
    awaits_phase_two = position.phase_one_is_over() and position.task.problem.sense
    if verdicts and not (awaits_phase_two and verdicts[-1].word == "optimal"):
        word = verdicts[-1].word or ""
        if word == "optimal" and position.phase == 1 and position.ending() == "infeasible":
            return []  # true of the auxiliary problem
        marks.append(conclusions.verdict_mark(position, word)._replace(line=verdicts[-1].number))
    if position.phase == 2:
        marks += _value_marks(position, [claim for claim in claims if claim.name is not None])
    if kinds and position.ending() == "optimal":
        marks.append(
            conclusions.kind_mark(position, kinds[-1].word or "")._replace(line=kinds[-1].number)
        )
    return marks


def _vector(text: str, names: list[str], position: Position) -> dict[str, Fraction]:
    """Of the problem's variables, or of all in the standard form."""
    with suppress(InputError):
        return answers.point_of(text, names_of(position.task.system.form.equations))
    return answers.point_of(text, names)


def _value_marks(position: Position, claims: list[Claim]) -> list[Mark]:
    task, form = position.task, position.task.system.form
    names, marks = names_of(task.problem), list[Mark]()
    point: dict[str, Fraction] = {}
    line = None
    for claim in claims:
        label = claim.name or ""
        try:
            if name := answers.variable_of(label, list(conclusions.every_value(position))):
                point[name], line = answers.plain_number_of(claim.text), line or claim.number
            elif role_of(label, task) == "real":
                is_working = form.negated and loose(label).lstrip("-") == loose(form.symbol)
                sign = (-1 if is_working else 1) * (-1 if label[0] in "-−" else 1)
                mark = conclusions.value_mark(position, answers.plain_number_of(claim.text), sign)
                marks.append(
                    mark._replace(line=claim.number, earns=not marks or bool(mark.mistake))
                )
            elif not label:
                point, line = _vector(claim.text, names, position), claim.number
        except InputError as error:
            error.place, error.excerpt = Place(claim.number, 0, 0), None
            raise
    return ([conclusions.point_mark(position, point)._replace(line=line)] if point else []) + marks
