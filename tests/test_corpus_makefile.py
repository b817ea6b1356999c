import json
import os
import shutil
import subprocess
import sys

from support import ROOT, SAMPLES


def test_make_builds_a_bank_and_only_what_changed(tmp_path):
    shutil.copytree(SAMPLES / "trees", tmp_path / "trees")
    (tmp_path / "trees/empty.mrg").write_text("(())\n")
    (tmp_path / "Makefile").write_text(f"TREEBANK := trees/\ninclude {ROOT}/scripts/corpus.mk\n")
    environment = {name: value for name, value in os.environ.items() if not name.startswith("MAKE")}

    def make():
        command = ["make", "-s", "-j2", f"CCGCONV={sys.executable} -m ccgconv"]
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)

    def times():
        return {str(path.relative_to(tmp_path)): path.stat().st_mtime_ns for path in tmp_path.glob("bank/**/*.*")}

    first = make()
    assert (first.returncode, first.stdout) == (0, "")
    assert [line.split(":")[0] for line in first.stderr.splitlines()] == [
        "trees/empty.mrg",
        "bank/inflected/empty.auto",
    ]
    sentences = sum(path.read_text().count("ID=") for path in SAMPLES.glob("expected/AUTO/*/*"))
    assert json.loads((tmp_path / "bank/stats.json").read_text())["sentences"] == sentences
    assert " -ed " in (tmp_path / "bank/inflected/00/sample_0001.auto").read_text()

    before, changed = times(), tmp_path / "trees/00/sample_0002.mrg"
    changed.touch()
    assert make().returncode == 0
    rebuilt = {name for name, time in times().items() if time != before[name]}
    assert len(rebuilt) == 5
    assert {name for name in rebuilt if "sample_0002" not in name} == {"bank/stats.json"}

    changed.write_text(changed.read_text() + "( (S (NP (NN tar)\n")
    broken = make()
    assert broken.returncode != 0
    assert broken.stderr.startswith("trees/00/sample_0002.mrg:166: ")
    assert not (tmp_path / "bank/flat/00/sample_0002.auto").exists()
