import subprocess
import sys

from support import ROOT

# The tokeniser cuts "$5" in two, and this treebank does not.
TREEBANK = """\
# text = Boats sank.
1\tBoats\t_\tNOUN\tNNS\t_\t2\tnsubj\t_\t_
2\tsank\t_\tVERB\tVBD\t_\t0\troot\t_\t_
3\t.\t_\tPUNCT\t.\t_\t2\tpunct\t_\t_

# text = Pay $5
1\tPay\t_\tVERB\tVB\t_\t0\troot\t_\t_
2\t$5\t_\tNOUN\tNN\t_\t1\tobj\t_\t_
"""


def test_a_reader_can_score_a_parser_on_the_corpora_that_they_have(model, tmp_path):
    for folder in ("questions", "ud"):
        (tmp_path / folder).mkdir()
    # The last category is wrong, and the quote is not to count.
    (tmp_path / "questions/gold.stagged").write_text("``|``|LQU The|DT|NP[nb]/N ferry|NN|N sank|VBD|S[dcl]\\NP .|.|N\n")
    (tmp_path / "ud/en_ewt.conllu").write_text(TREEBANK)
    command = [sys.executable, ROOT / "scripts/open_parser_figures.py", model("neural"), tmp_path]
    lines = subprocess.check_output(command, text=True).splitlines()
    assert lines[:2] == ["questions/gold.stagged", "  100.0% parsed, supertags 75.0"]
    assert lines[2].startswith("genia/gold.stagged is not in")
    assert "  --text gives 80.00% of the bank's 5 words" in lines
