"""Model files and charts that are too large."""

import shutil
import subprocess
import sys
import zipfile

import pytest
from support import run

from ccgconv.models.learning import files
from ccgconv.models.parsing import chart

TAGGED = "The|DT ferry|NN sank|VBD .|.\n"


@pytest.mark.parametrize("name", ["extra.npy", "words.extra.npy", "notes.txt"])
def test_an_unknown_member_is_not_read(model, tmp_path, monkeypatch, name):
    padded = shutil.copy(model("hwdep"), tmp_path / "padded")
    with zipfile.ZipFile(padded, "a") as archive:
        archive.writestr(name, "no array")
    opened, open_member = [], zipfile.ZipFile.open
    monkeypatch.setattr(zipfile.ZipFile, "open", lambda *given: opened.append(given[1]) or open_member(*given))
    assert "(<L N NN NN ferry" in run("parse", padded, "-", input=TAGGED).stdout
    assert name not in [entry.filename for entry in opened]


@pytest.mark.parametrize("swollen", ["ccgconv.json", "keys.npy", "words.entries.npy"])
def test_a_member_past_the_limit_is_refused(model, tmp_path, monkeypatch, swollen):
    monkeypatch.setattr(files, "_ALWAYS_ALLOWED", 10**6)
    with zipfile.ZipFile(model("hwdep")) as old, zipfile.ZipFile(tmp_path / "m", "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, old.read(name) + b" " * (10**7 if name == swollen else 0))
    result = run("parse", tmp_path / "m", "-", input=TAGGED)
    assert (result.exit_code, f"with {swollen}, the model unpacks to over" in result.stderr) == (1, True)


@pytest.mark.skipif(sys.platform != "linux", reason="others do not enforce the cap")
def test_a_chart_that_cannot_be_had_is_refused_at_the_start(model):
    program = (
        "import resource; resource.setrlimit(resource.RLIMIT_AS, (3 * 10**9,) * 2);from ccgconv.cli import main; main()"
    )
    arguments = ["parse", model("hwdep"), "-", "--max-items", "100000000"]
    result = subprocess.run([sys.executable, "-c", program, *arguments], input=TAGGED, capture_output=True, text=True)
    assert (result.returncode, "needs 6.8 GB of memory" in result.stderr) == (2, True)


def test_memory_that_runs_out_later_costs_only_the_sentence(model, monkeypatch):
    def out_of_memory(*arguments):
        raise MemoryError

    monkeypatch.setattr(chart, "best_parses", out_of_memory)
    result = run("parse", model("hwdep"), "-", input=TAGGED)
    assert (result.exit_code, "chart-limit: there is too little memory" in result.stderr) == (0, True)
