import json

from support import ROOT, conll, ids, run

SAMPLE = ROOT / "data_samples/universal/universal.conllu"
RAIN = conll("rain/NOUN/2/nsubj fell/VERB/0/root")


def test_a_folder_gets_conll_and_other_commands_read_the_bank(tmp_path):
    assert run("convert", SAMPLE, "--links", "full", "-o", tmp_path / "bank").exit_code == 0
    assert "CCG=S[wq]/(S[q]/NP)" in (tmp_path / "bank/CONLL/universal.conll").read_text()
    assert json.loads((tmp_path / "bank/report.json").read_text())["doubtful"] == 0
    assert (
        run("deps", tmp_path / "bank", "--links", "full").stdout == (tmp_path / "bank/PARG/universal.parg").read_text()
    )
    assert "type changes that CCGbank lacks: 1" in run("validate", tmp_path / "bank").stderr
    assert run("show", tmp_path / "bank").exit_code == 0
    assert len(ids(run("hat", tmp_path / "bank").stdout)) == 4


def test_standard_input_is_told_by_content():
    assert r"S[dcl]\NP VERB VERB fell" in run("convert", "-", input=RAIN).stdout


def test_brackets_win_unless_dependencies_are_asked_for():
    both = "# constituency = (ROOT (S (NP (NN rain)) (VP (VBD fell))))\n" + RAIN
    assert "VBD VBD fell" in run("convert", "-", input=both).stdout
    assert "VERB VERB fell" in run("convert", "-", "--from", "dependencies", input=both).stdout


def test_other_labels_are_refused_with_advice():
    result = run("convert", ROOT / "data_samples/dependencies/hindi.conll")
    assert (result.exit_code, result.stdout) == (1, "")
    assert "dep2ccg" in result.stderr


def test_an_option_for_brackets_is_wrong_usage():
    assert run("convert", SAMPLE, "--flat-nps").exit_code == 2
