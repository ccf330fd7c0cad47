"""The scenes of a practice run as blocks."""

from collections.abc import Callable
from typing import Any

from lpstep._document.blocks import Block, Facts, Heading, Paragraph, Remark
from lpstep._document.inline import Name, Phrase, Saying
from lpstep._explain import choices, phase_one, programs
from lpstep._explain.board import Board
from lpstep._explain.calculation import Narrator
from lpstep._explain.errors import cause_and_fix, excerpt_of
from lpstep._explain.result import result_blocks
from lpstep._explain.standard import order_remark, standard_blocks
from lpstep._explain.voice import Voice, joined
from lpstep._methods.trace import Trace, working_of
from lpstep._model.errors import InputError
from lpstep._model.problem import Problem
from lpstep._practice import writing
from lpstep._practice.calculating import State
from lpstep._practice.dialogue import Scene
from lpstep._practice.mistakes import Mark
from lpstep._practice.position import Position
from lpstep._practice.task import Task
from lpstep._simplex.steps import DropRow, Handover, Pivot
from lpstep._simplex.styles import STYLES


class Tutor:
    """Remembers the task, whose notation the later scenes need."""

    def __init__(self, say: Voice) -> None:
        self.say = say
        self.board = Board(STYLES["standard"], say)
        self.how = ""

    def blocks(self, scene: Scene) -> list[Block]:
        show: Callable[[Any], list[Block]] = getattr(self, f"_{scene.name}")
        return show(scene.payload)

    def _problem(self, task: Task) -> list[Block]:
        self.board, self.how = Board(task.style, self.say), task.start.how
        return programs.statement(task.problem, task.system.form.given_symbol, self.say)

    def _story(self, problem: Problem) -> list[Block]:
        return [
            Heading(1, self.say("common.problem")),
            *programs.story(problem),
            Paragraph(self.say("practice.how_to_model")),
        ]

    def _standard_form(self, task: Task) -> list[Block]:
        return standard_blocks(task.system.form, self.say, patient=False)

    def _preparation(self, task: Task) -> list[Block]:
        form, rule = task.system.form, task.demand.rule
        blocks = self._standard_form(task) + (
            order_remark(form, self.say) if task.demand.ties else []
        )
        blocks += Narrator(form, self.board).step(task.start)
        demand = (
            self.say("practice.follow_rule", rule=self.say(f"practice.rule_{rule}"))
            if rule
            else self.say("practice.any_choice")
        )
        return [*blocks, Paragraph(demand)]

    def _state(self, state: State) -> list[Block]:
        heading = self.say("practice.state", noun=self.board.noun, number=state.number)
        return [Heading(2, heading), self.board.state(state.tableau)]

    def _columns(self, position: Position) -> list[Block]:
        if self.board.is_dictionary:
            return []
        heads = self.board.column_heads(position.frame, tuple(writing.columns_in_order(position)))
        return [Paragraph(self.say("practice.columns", columns=joined(heads)))]

    def _step(self, step: Pivot | DropRow) -> list[Block]:
        if isinstance(step, DropRow):
            return phase_one.dropped_row(step, self.board)
        assert step.exchange
        return [
            Paragraph(self.say("practice.drives_out", name=Name(step.leaving))),
            self.board.state(step.exchange.before, choices.marks_of(step.exchange, self.board)),
            Facts(tuple(choices.choice_facts(step.exchange, self.board))),
        ]

    def _handover(self, step: Handover) -> list[Block]:
        return phase_one.handover(step, self.how, self.board)

    def _handover_task(self, step: Handover) -> list[Block]:
        symbol = Name(step.after.goal.symbol)
        return [
            Heading(1, self.say("phases.heading_two")),
            Paragraph(self.say("practice.hand_over", symbol=symbol)),
            self.board.dictionary(step.after, objective=False)
            if self.board.is_dictionary
            else self.board.rows_alone(step.after),
        ]

    def _result(self, trace: Trace) -> list[Block]:
        return result_blocks(trace, self.board, with_steps=False)

    def _insight(self, solved: Task | Problem) -> list[Block]:
        return [Heading(1, self.say("practice.model_solution")), *self.model_solution(solved)]

    def model_solution(self, solved: object) -> list[Block]:
        if isinstance(solved, Problem):
            return [programs.program(solved, solved.objective_name or "z", self.say)]
        if isinstance(solved, Task):
            form = solved.system.form
            return [programs.program(form.as_problem(), form.symbol, self.say)]
        assert isinstance(solved, Trace)
        working = working_of(solved)
        board = Board(working.settings.style, self.say)
        return Narrator(working.form, board).tell(solved.steps) + result_blocks(solved, board, True)

    def _saying(self, saying: Saying) -> list[Block]:
        return [Paragraph(self.say.phrase(saying))]

    def _hint(self, hint: tuple[int, int, Saying]) -> list[Block]:
        stage, stages, saying = hint
        return [
            Remark(
                "note",
                self.say.text("practice.hint", stage=stage, stages=stages),
                self.say.phrase(saying),
            )
        ]

    def _feedback(self, mark: Mark) -> list[Block]:
        if mark.mistake:
            return [
                Remark("bad", self.say.text("practice.wrong"), self.say.phrase(mark.mistake.saying))
            ]
        return [Remark("good", self.say.text("practice.right"), ())]

    def _revealed(self, mark: Mark) -> list[Block]:
        if isinstance(mark.right, Problem):
            return []  # the model solution follows
        return [Remark("note", self.say.text("practice.revealed"), self.say.phrase(mark.right))]

    def _unreadable(self, error: InputError) -> list[Block]:
        sentences: list[Phrase] = [part for part in cause_and_fix(error, self.say) if part]
        remark = Remark("special", self.say.text("practice.unreadable"), joined(sentences, " "))
        return [remark, *(excerpt_of(error) if (error.line or 0) > 1 else [])]
