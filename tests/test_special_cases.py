"""Each special case is found, and named where it happens."""

import json
from fractions import Fraction

import pytest

import lpstep as api
from lpstep._formats import examples
from tests.helpers import by_enumeration


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (
            "degeneriert",
            [
                "Gleichstand zwischen x₃ und x₄",
                "Basislösung ist degeneriert",
                "Pivotschritt ist degeneriert",
            ],
        ),
        ("degeneriert --ties row", ["die oberste dieser Zeilen"]),
        (
            "zyklus --rule dantzig",
            ["Zyklus", "zu Beginn von Iteration 1. Diese 6 Schritte", "(Bland)", "z = 1 "],
        ),
        ("zyklus --rule dantzig --ties lexicographic", ["x₅: (2, 0, 0) x₆: (0, 2, 0) kleinster"]),
        ("unbeschraenkt", ["keine Zeile begrenzt x₂", "x₁ = 1 + t x₂ = t", "z = 1 + 2 t"]),
        ("unzulaessig", ["ω = −1/2", "Summe x₂ ≤ −1", "Widerspruch"]),
        ("unzulaessig --start big-m", ["Summe der künstlichen Variablen", "Widerspruch"]),
        ("unzulaessig --start dual", ["negativ. Das Problem ist unzulässig", "Widerspruch"]),
        ("beide-unzulaessig", ["Summe 0 ≤ −1"]),
        ("kante", ["nicht eindeutig", "(1 − t) · (2, 3) + t · (6, 1)"]),
        ("viele-optima --start artificial", ["x₃ = 0", "x₄ = 3 + x₂ − 2 x₅", "Ecke P₄"]),
        ("trotzdem-eindeutig", ["genau eine", "trotzdem eindeutig"]),
        ("freie-variable", ["x₂ = x₂⁺ − x₂⁻", "x₃ = −x₃'", "z = −z' = 6", "genau eine"]),
        ("kuenstliche-null --start artificial", ["a₁ steht mit dem Wert 0 noch in der Basis"]),
        ("abhaengig --start artificial", ["Gleichung FilialeD folgt also aus den übrigen"]),
        ("zwei-phasen", ["Phase 1: Hilfsproblem", "Phase 2", "z = x₁ − x₂ + x₃ = (3 − x₄ − x₆)"]),
        ("wuerfel", ["max ω = − x₀'", "Strecke"]),
    ],
)
def test_named_where_it_happens(lpstep, arguments, words):
    outcome = lpstep("solve", *arguments.split())
    assert outcome.code == 0
    assert [w for w in words if w not in outcome.said] == []


@pytest.mark.parametrize("name", [n for n in examples.names() if len(api.read(n).variables) <= 4])
def test_examples_against_enumeration(name):
    problem = api.read(name)
    trace = api.solve(problem, relax=True)
    assert (trace.status, trace.objective, trace.unique) == by_enumeration(problem)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("max x; x <= 1; x - y <= 1", "Halbgerade"),
        ("max x + y; x + y <= 1; x, y frei", "eine Gerade"),
        ("max 0x; x + y <= 1", "Jede zulässige Lösung ist optimal"),
        ("x + y <= 1; x, y >= 0", "Das System ist lösbar"),
        ("min 2x + 3; x >= 0", "z = 3"),
        ("max x; 3 <= x <= 1", "mindestens 3 und zugleich höchstens 1"),
        ("max: x; x <= -2;", "mindestens 0 und zugleich höchstens −2"),
        ("max: 2x; x = 3;", "z = 6"),
    ],
)
def test_odd_shapes(lpstep, text, words):
    assert words in lpstep("explain", "-", stdin=text).said


def test_m_is_a_symbol_and_not_a_large_number():
    assert api.solve(api.parse("min x; 1e-40 x >= 1"), start="big-m").objective == Fraction(10**40)


def test_big_m_does_not_run_off_before_feasibility_is_settled():
    problem = api.parse("max x1; x2 >= 2; x2 <= 1; x1, x2 >= 0")
    assert api.solve(problem, start="big-m", rule="bland").status == "infeasible"


def test_made_up_names_avoid_the_users():
    problem = api.parse("max z + M + s1 + a1; z + M + s1 + a1 + x0 + ω >= 1; z + M + s1 + a1 <= 3")
    for start in ("x0", "big-m"):
        first = next(s.tableau for s in api.solve(problem, start=start).steps if s.kind == "start")
        symbols = [*first.names, first.goal.symbol, first.goal.m_symbol]
        assert len(set(symbols)) == len(symbols)


def test_smallest_index_means_x1_whatever_order_a_solver_file_has():
    trace = api.solve(api.parse("max\n x2 + x1\nst\n x1 + x2 <= 1\nend"))
    assert [s.entering for s in trace.steps if s.kind == "pivot"] == ["x1"]


def klee_minty(n):
    rows = (
        " + ".join(
            [*(f"{2 * 10 ** (i - j)} x{j}" for j in range(1, i)), f"x{i} <= {100 ** (i - 1)}"]
        )
        for i in range(1, n + 1)
    )
    return "\n".join(["max " + " + ".join(f"{10 ** (n - j)} x{j}" for j in range(1, n + 1)), *rows])


def test_a_long_run_gives_its_result_and_says_so(lpstep):
    outcome = lpstep("solve", "-", "--rule", "dantzig", stdin=klee_minty(8))
    assert "mit 255 Pivotschritten zu lang" in outcome.said
    assert f"z = {100**7}" in outcome.said
    assert "Iteration" not in outcome.said


def test_a_large_problem_gives_its_result_and_says_so(lpstep):
    text = "max " + "+".join(f"x{j}" for j in range(1, 31)) + "\nxj <= 2 für alle j"
    assert "zu groß" in lpstep("solve", "-", stdin=text).said
    assert "z = 60" in lpstep("solve", "-", stdin=text).said
    assert "Iteration 30" in lpstep("solve", "-", "--all-steps", stdin=text).said


def test_the_step_limit(lpstep):
    outcome = lpstep("solve", "werkstatt", "--max-pivots", 1, "--format", "json")
    report = json.loads(outcome.out)
    assert (outcome.code, report["status"], report["objective"]) == (3, "limit", None)
    assert report["values"] == {"x1": "5/2", "x2": "0", "x3": "0"}
    assert "Schrittgrenze" in lpstep("solve", "zwei-phasen", "--max-pivots", 1).said


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--basis x4,x1", "x1 = −1"),
        ("--basis x1", "2 Variablen, angegeben ist 1"),
        ("--basis x1,x1", "zweimal"),
        ("--basis x1,y", "Variable „y“"),
        ("--pivot x1:x3", "x1 = −1"),
        ("--pivot x3:x1", "x3 ist schon in der Basis"),
        ("--pivot x1:x2", "x2 ist nicht in der Basis"),
        ("--pivot x1", "kein Pivotschritt"),
    ],
)
def test_impossible_bases_and_pivots(lpstep, options, words):
    outcome = lpstep("solve", "ecke", *options.split())
    assert (outcome.code, outcome.out) == (2, "")
    assert words in outcome.said


def test_a_singular_basis(lpstep):
    assert "linear abhängig" in lpstep("solve", "zwei-schritte", "--basis", "x1,x3,x5").said


def test_an_infeasible_basis_can_start_dual_steps():
    assert api.solve(api.read("ecke"), basis=["x4", "x1"], start="dual").objective == 3


def test_a_basis_of_dependent_equations_has_their_rank():
    assert (
        api.solve(api.read("abhaengig"), start="artificial", basis=["x1", "x2", "x4"]).objective
        == 49
    )


def test_given_pivots_carry_over_into_phase_two():
    wishes = [("x2", "x6"), ("x3", "x0"), ("x6", "x4")]
    trace = api.solve(api.read("zwei-phasen"), pivots=wishes)
    made = [(s.phase, s.entering, s.leaving) for s in trace.steps if s.kind == "pivot"]
    assert made == [(1, "x0", "x5"), (1, "x2", "x6"), (1, "x3", "x0"), (2, "x6", "x4")]
