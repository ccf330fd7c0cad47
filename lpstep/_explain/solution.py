"""The whole Document of `solve` and `explain`."""

from dataclasses import replace
from typing import Literal

from lpstep._document.blocks import Block, Document, Heading, Paragraph, Remark
from lpstep._explain import programs
from lpstep._explain.board import Board
from lpstep._explain.calculation import Narrator
from lpstep._explain.result import result_blocks
from lpstep._explain.standard import order_remark, standard_blocks
from lpstep._explain.voice import Voice
from lpstep._methods.options import is_large
from lpstep._methods.trace import Trace, working_of
from lpstep._simplex.steps import EmptyRange, Pivot

Depth = Literal["result", "steps", "patient", "lesson"]


def solution_document(trace: Trace, say: Voice, depth: Depth = "steps") -> Document:
    problem, (settings, form, readable, *_) = trace.problem, working_of(trace)
    board = Board(settings.style, say, patient=depth in ("patient", "lesson"))
    blocks: list[Block] = _introduction(board) if depth == "lesson" else []
    if depth == "lesson" and say.language != "de":  # the examples' stories are German
        problem = replace(problem, description="")
    if depth == "result":
        blocks += programs.note_blocks(problem.notes, say)
    else:
        blocks += programs.statement(problem, form.given_symbol, say, whole=readable)
    if any(v.integer for v in problem.variables):
        blocks.append(Remark("note", say.text("common.note"), say("result.relaxed")))
    calculates = depth != "result" and not isinstance(trace.steps[-1], EmptyRange)
    if calculates and readable:
        blocks += standard_blocks(form, say, board.patient) + order_remark(form, say)
        blocks += Narrator(form, board).tell(trace.steps)
    elif calculates:
        pivots = sum(isinstance(step, Pivot) for step in trace.steps)
        key = "result.too_large" if is_large(problem) else "result.too_long"
        blocks.append(Remark("note", say.text("common.note"), say(key, pivots=pivots)))
    blocks += result_blocks(trace, board, with_steps=calculates and readable)
    if depth == "lesson":
        blocks += [Heading(1, say("patient.lesson_next")), Paragraph(say("patient.lesson_yours"))]
    return Document(tuple(blocks), say.language)


def _introduction(board: Board) -> list[Block]:
    say = board.say
    return [
        Heading(1, say("patient.lesson_heading", noun=board.noun)),
        Paragraph(say("patient.lesson_idea")),
        Paragraph(say("patient.lesson_loop", noun=board.noun)),
    ]
