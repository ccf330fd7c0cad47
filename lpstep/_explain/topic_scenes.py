"""The scenes and model solutions of the drills on elimination, flows and games."""

from collections.abc import Callable
from typing import Any

from lpstep._document.blocks import Block, Heading, Paragraph
from lpstep._document.inline import Name
from lpstep._explain import elimination, games, programs
from lpstep._explain.framing import Manner
from lpstep._explain.networks import flows, notation
from lpstep._explain.pictures.graphs import EDGES_IN_A_TERMINAL, can_draw
from lpstep._explain.voice import Voice
from lpstep._methods.elimination.stages import Stage
from lpstep._methods.games import Equilibrium
from lpstep._methods.networks.flows import Flow, MaximumFlow
from lpstep._model.game import Game
from lpstep._model.network import Network
from lpstep._model.problem import Problem


def _system(problem: Problem, say: Voice) -> list[Block]:
    return [*programs.statement(problem, "z", say), Paragraph(say("topics.how_to_eliminate"))]


def _stage(stage: Stage, say: Voice) -> list[Block]:
    heading = Heading(2, say("elimination.heading", name=Name(stage.variable)))
    return [heading, elimination.system_block(stage.before, say, with_origins=False)]


def _dropped(stage: Stage, say: Voice) -> list[Block]:
    new = elimination.system_block(stage.before._replace(rows=stage.new), say)
    return [new] * bool(stage.new) + elimination.dropped_blocks(stage, say)


def _network(network: Network, say: Voice) -> list[Block]:
    return notation.statement(network, "flow", Manner(say))[:2]


def _flow(state: tuple[Network, Flow, int], say: Voice) -> list[Block]:
    network, flow, number = state
    blocks: list[Block] = [Heading(2, say("simplex.iteration", number=number + 1))]
    if not number and len(network.edges) <= EDGES_IN_A_TERMINAL and can_draw(network):
        blocks.append(flows.flow_figure(network, flow, (), say))
    return [*blocks, flows.flow_table(network, flow, say)]


def _game(game: Game, say: Voice) -> list[Block]:
    stated: list[Block] = [games.matrix_table(game), Paragraph(games.convention(game, say))]
    return Manner(say).statement("", stated, game.notes)


SCENES: dict[str, Callable[[Any, Voice], list[Block]]] = {
    "system": _system,
    "stage": _stage,
    "dropped": _dropped,
    "network": _network,
    "flow": _flow,
    "game": _game,
}


def model_solution(solved: MaximumFlow | Equilibrium, say: Voice) -> list[Block]:
    manner = Manner(say)
    if isinstance(solved, MaximumFlow):
        return flows.calculation(solved, manner) + flows.result(solved, manner)
    return games.calculation(solved, manner) + games.result(solved, manner)
