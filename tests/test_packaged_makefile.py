"""The corpus.mk that comes with the package, as it is in a wheel."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support import ROOT, SAMPLES, simple_tree


@pytest.fixture
def make(installed_wheel, tmp_path):
    environment = {name: value for name, value in os.environ.items() if not name.startswith("MAKE")}
    environment["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment["PYTHONPATH"] = str(installed_wheel)
    (tmp_path / "Makefile").write_text("include $(shell ccgconv makefile)\n")

    def make(*arguments):
        return subprocess.run(["make", *arguments], cwd=tmp_path, env=environment, capture_output=True, text=True)

    return make


def commands(result):
    assert result.returncode == 0, result.stderr
    return " ".join(re.findall(r"^ccgconv (\w+)", result.stdout, re.MULTILINE))


def test_only_what_has_changed_is_built_again(make, tmp_path):
    trees = tmp_path / "Mira's $trees, new"
    trees.mkdir()
    for noun in ("rain", "snow"):
        (trees / f"{noun}.mrg").write_text(simple_tree(noun))
    treebank = "TREEBANK=Mira's $$trees, new"

    assert commands(make(treebank, "STAGES=rebracket inflect", "-j2")) == "convert rebracket inflect validate stats"
    assert "-ed" in (tmp_path / "bank/PARG/rain.parg").read_text()
    (trees / "rain.mrg").touch()
    assert commands(make(treebank, "STAGES=rebracket inflect")) == ""
    assert commands(make(treebank, "STAGES=hat")) == "hat validate stats"

    (trees / "snow.mrg").unlink()
    assert commands(make(treebank, "STAGES=hat")) == "convert hat validate stats"
    assert json.loads((tmp_path / "bank/stats.json").read_text())["sentences"] == 1


def test_a_stage_that_failed_fails_again(make, tmp_path):
    (tmp_path / "trees.mrg").write_text(simple_tree() + "( (S (NP (NN tar)\n")
    for _ in range(2):
        result = make("TREEBANK=trees.mrg")
        assert result.returncode
        assert result.stderr.startswith("trees.mrg:2: ")


@pytest.mark.parametrize(
    ("stages", "message"), [("rebnak", "only these"), ("hat hat", "only once"), ("correct", "needs CORRECTIONS")]
)
def test_wrong_stages_are_refused(make, stages, message):
    assert message in make("TREEBANK=trees", f"STAGES={stages}").stderr


def test_the_clones_makefile_hands_dependency_trees_on(make, tmp_path):
    result = make("-f", ROOT / "scripts/corpus.mk", f"TREEBANK={SAMPLES / 'universal'}")
    assert commands(result) == "convert validate stats"
    assert (tmp_path / "bank/PARG/universal.parg").is_file()


def test_the_manuals_recipe_for_ci(make, tmp_path):
    (recipe,) = re.findall(r"```make\n(.*?)```", (ROOT / "docs/releasing.md").read_text(), re.DOTALL)
    (tmp_path / "Makefile").write_text(recipe.replace("--strict", "--strict --links full"))
    shutil.copytree(SAMPLES / "universal", tmp_path / "treebank")
    corrections = tmp_path / "corrections.tsv"
    corrections.write_text("id\tposition\tword\tcorrection\nuniversal.1\t0\tThe\tNP/N\n")
    assert commands(make("accept", "release")) == "convert validate stats eval audit export"
    assert "| `applied` | 1 |" in (tmp_path / "release/README.md").read_text()
    assert "CCG=NP/N\n" in (tmp_path / "release/other.conllu").read_text()

    corrections.write_text(corrections.read_text().replace("NP/N", "ok"))
    changed = make("check", "STAGES=correct")
    assert changed.returncode
    assert "category NP/N -> NP[nb]/N" in changed.stdout
