import shutil
import subprocess
import sys

from support import ROOT, SAMPLES, run


def test_a_reader_can_measure_with_one_corpus_and_no_outside_scorer(tmp_path):
    (tmp_path / "genia").mkdir()
    shutil.copy(SAMPLES / "trees/01/sample_0102.mrg", tmp_path / "genia/gold.mrg")
    gold = run("export", SAMPLES / "expected/AUTO/01/sample_0102.auto", "--format", "supertags").stdout
    (tmp_path / "genia/gold.stagged").write_text("``|``|LQU " + gold)
    shutil.copytree(SAMPLES / "trees", tmp_path / "wsj")
    command = [sys.executable, ROOT / "scripts/figures.py", tmp_path, "--only", "gold", "links"]
    lines = subprocess.check_output(command, text=True).splitlines()
    assert lines[0] == "genia/gold.stagged supertags 100.0"
    assert lines[1].startswith("questions/gold.stagged is not in")
    assert any(line.startswith("wsj --links full") and "'local_arguments_linked': 100.0" in line for line in lines)
