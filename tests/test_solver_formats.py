"""CPLEX LP, lp_solve LP and MPS, trap by trap; and how files are found, decoded and detected."""

import gzip

import pytest

import lpstep
from tests.helpers import note_keys, summary


def check(text, meant, notes):
    problem = lpstep.parse(text)
    assert summary(problem) == meant
    assert note_keys(problem) == notes.split()


def cplex(rows="c: x + y <= 4", rest=""):
    return f"\\ a comment\nMaximize\n z: x + 2 y\nSubject To\n {rows}\n{rest}\nEnd\n"


@pytest.mark.parametrize(
    ("text", "meant", "notes"),
    [
        ("MIN\nx\nST\nx>=1\nEND", "x | min 1 | 1 in 1..", ""),
        ("minimum cost: 2x + 3 such that x => 1 end", "x | min 2 + 3 | 1 in 1..", ""),
        ("Maximize\nSubject To\nx < 1\nEnd", "x | max 0 | 1 in ..1", ""),
        (
            "Max\n obj:\ns.t.\n- x\n + 2e1 y\n = -1\nBounds\nEnd",
            "x y | max 0 0 | -1 20 in -1..-1",
            "",
        ),
        ("max\n x2 + X2 + x[1]#(a)\nst\nend", "x2 X2 x[1]#(a) | max 1 1 1", "different_variables"),
        (
            "max\n 2 bin + end\nst\n bin + end <= 1\nbounds\n bin <= 3\nend",
            "bin[0..3] end | max 2 1 | 1 1 in ..1",
            "",
        ),
        (cplex("end: x <= 2 bounds: y <= 3"), "x y | max 1 2 | 1 0 in ..2 | 0 1 in ..3", ""),
        (cplex("x + 4 y + 2 x - 3 >= - - 4"), "x y | max 1 2 | 3 4 in 7..", ""),
        (cplex("c: x - - y + - x <= 1"), "x y | max 1 2 | 0 1 in ..1", ""),
        (cplex("c: x >= -3"), "x y | max 1 2 | 1 0 in -3..", ""),
        (cplex("c: -2 <= x - y <= 5"), "x y | max 1 2 | 1 -1 in -2..5", ""),
        (cplex("c: x <= 1e30"), "x y | max 1 2", "free_rows"),
        (
            cplex(rest="Bounds\n x <= 5\n x <= 7\n y free"),
            "x[0..7] y[..] | max 1 2 | 1 1 in ..4",
            "",
        ),
        (
            cplex(rest="Bound\n -inf <= x <= 1e30\n 3 >= y"),
            "x[..] y[0..3] | max 1 2 | 1 1 in ..4",
            "",
        ),
        (
            cplex(rest="Bounds\n x = -1\n y <= -2"),
            "x[-1..-1] y[0..-2] | max 1 2 | 1 1 in ..4",
            "negative_upper",
        ),
        (
            cplex(rest="Bounds\n -5 <= x <= 5\n y = 1\nBin\n x y"),
            "x[0..1]! y[1..1]! | max 1 2 | 1 1 in ..4",
            "",
        ),
        (cplex(rest="Integers\n x\nSemi-continuous\nSOS"), "x! y | max 1 2 | 1 1 in ..4", ""),
        (cplex(rest="gen\n w"), "x y w! | max 1 2 0 | 1 1 0 in ..4", "declared_only"),
        ("max\n x\nst\n x <= 1\nbounds\n x <= 2", "x[0..2] | max 1 | 1 in ..1", "no_end"),
    ],
)
def test_cplex(text, meant, notes):
    check(text, meant, notes)


@pytest.mark.parametrize(
    ("text", "meant", "notes"),
    [
        ("/* a; b */ min: 2x + 3; // c\n c: x >= 1;", "x | min 2 + 3 | 1 in 1..", ""),
        ("3x + 2y; x + y < 4;", "x y | max 3 2 | 1 1 in ..4", "lpsolve_maximises"),
        ("min: ; x + y >= 2;", "x y | min 0 0 | 1 1 in 2..", ""),
        ("min: x; x >= -3;", "x[-3..] | min 1", ""),
        ("min: x; 3 x >= 2; -2 x >= -8;", "x[2/3..4] | min 1", ""),
        ("min: x; x <= 5; x <= 7; x >= -3; x >= -5;", "x[-3..5] | min 1", ""),
        ("min: x; -5 <= x <= 5;", "x[-5..5] | min 1", ""),
        ("min: x; x >= -1e30;", "x[..] | min 1", ""),
        ("min: x; x = -3;", "x[-3..-3] | min 1", ""),
        ("min: x; x <= -2;", "x[0..-2] | min 1", "negative_upper"),
        ("min: x; c: x >= -3;", "x | min 1 | 1 in -3..", ""),
        ("min: x; x + x >= 2;", "x | min 1 | 2 in 2..", ""),
        ("min: x; 3 x >= 2 x;", "x | min 1 | 1 in 0..", ""),
        ("min: 3 x y; 2e1 x + 2 e1 >= 1;", "x y e1 | min 3 1 0 | 20 0 2 in 1..", "neighbours_add"),
        ("min: x; c: x + y <= 8; c: >= 2;", "x y | min 1 0 | 1 1 in 2..8", ""),
        ("min: x; c: 8 >= x + y + 1 >= 2;", "x y | min 1 0 | 1 1 in 1..7", ""),
        (
            "max: x + y + w; x + y + w <= 3; int x; bin y; free w;",
            "x! y[0..1]! w[..] | max 1 1 1 | 1 1 1 in ..3",
            "",
        ),
        ("max: X + x; X + x <= 3; sec;", "X x | max 1 1 | 1 1 in ..3", "different_variables"),
    ],
)
def test_lpsolve(text, meant, notes):
    check(text, meant, notes)


def mps(rest="", columns=" x z 1 c 2", head="NAME T"):
    return f"{head}\nROWS\n N z\n L c\nCOLUMNS\n{columns}\nRHS\n rhs c 4\n{rest}\nENDATA\n"


FIXED = """\
* a comment
NAME          TWO WORDS
ROWS
 N  COST      $ in euros
 G  ROW 1
 E  RHS
COLUMNS
    A 1       COST             1.5D1   ROW 1               1.
              RHS                -1.
    12        ROW 1               .5   $ a remark
RHS
              ROW 1                5   RHS                 -2
BOUNDS
 UP           A 1                  9
ENDATA
"""
MARKED = " m 'MARKER' 'INTORG'\n x z 1 c 2\n m 'MARKER' 'INTEND'"


@pytest.mark.parametrize(
    ("text", "meant", "notes"),
    [
        (mps(), "x | min 1 | 2 in ..4", ""),
        (mps(head="NAME\nOBJSENSE MAX"), "x | max 1 | 2 in ..4", ""),
        (mps(head="OBJSENSE\n    MAXIMIZE\nNAME T"), "x | max 1 | 2 in ..4", ""),
        (mps(head="*SENSE:Maximize\nNAME T"), "x | min 1 | 2 in ..4", "mps_sense_comment"),
        (mps(" rhs z -10"), "x | min 1 + 10 | 2 in ..4", "mps_constant"),
        (mps(" other c 9"), "x | min 1 | 2 in ..4", "mps_second_set"),
        (mps(columns="RHS z 1 c 2"), "RHS | min 1 | 2 in ..4", ""),
        (mps().replace(" L c", " L c\n N spare"), "x | min 1 | 2 in ..4", "free_rows"),
        (mps("RANGES\n r c -3"), "x | min 1 | 2 in 1..4", ""),
        (mps("RANGES\n r c -3").replace(" L", " G"), "x | min 1 | 2 in 4..7", ""),
        (mps("RANGES\n r c -3").replace(" L", " E"), "x | min 1 | 2 in 1..4", ""),
        (mps("RANGES\n c 3").replace(" L", " E"), "x | min 1 | 2 in 4..7", ""),
        (mps(columns=MARKED), "x[0..1]! | min 1 | 2 in ..4", "mps_marker_binary"),
        (mps("BOUNDS\n LO b x 0", MARKED), "x! | min 1 | 2 in ..4", ""),
        (mps("BOUNDS\n UP b x -1"), "x[0..-1] | min 1 | 2 in ..4", "negative_upper"),
        (FIXED, "A 1[0..9] 12 | min 15 0 | 1 1/2 in 5.. | -1 0 in -2..-2", ""),
    ],
)
def test_mps(text, meant, notes):
    check(text, meant, notes)


@pytest.mark.parametrize(
    ("bound", "variable"),
    [
        ("UP b x 3", "x[0..3]"), ("UP x 3", "x[0..3]"), ("LO b x -1", "x[-1..]"), ("FX b x 2", "x[2..2]"),
        ("FR b x", "x[..]"), ("FR x", "x[..]"), ("FR b x 0", "x[..]"), ("FR x 0", "x[..]"), ("MI b x", "x[..]"),
        ("PL b x 1", "x"), ("BV b x 1", "x[0..1]!"), ("LI b x 2", "x[2..]!"), ("UI b x 5", "x[0..5]!"),
        ("UP b x 1e30", "x"), ("LO b x -Inf", "x[..]"), ("UP b x 3\n MI b x", "x[..3]"),
    ],
)  # fmt: skip
def test_mps_bounds(bound, variable):
    check(mps(f"BOUNDS\n {bound}"), f"{variable} | min 1 | 2 in ..4", "")


TEXT = "max 3 Äpfel + 2,5 Nüsse\nÄpfel + Nüsse <= 4\nÄpfel, Nüsse >= 0\n"


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_any_way_of_saving(tmp_path, encoding, line_end, pack):
    (tmp_path / "in.mps").write_bytes(pack(TEXT.replace("\n", line_end).encode(encoding)))
    assert summary(lpstep.read("in.mps")) == "Äpfel Nüsse | max 3 5/2 | 1 1 in ..4"


def test_the_option_overrides_detection():
    text = "min: x; x >= -3;"
    assert summary(lpstep.parse(text)) == "x[-3..] | min 1"
    assert summary(lpstep.parse(text, input_format="textbook")) == "x[..] | min 1 | 1 in -3.."


def test_a_file_wins_over_an_example_of_its_name(tmp_path):
    (tmp_path / "brot").write_text("min x; x >= 1")
    assert lpstep.read("brot").sense == "min"
