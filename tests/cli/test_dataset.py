"""`export --format dataset`."""

import json
import os
import subprocess
import sys
from importlib.util import find_spec

import conllu
import pytest
from support import SAMPLES, ids, run, simple_tree

import ccgconv

RAIN = (
    "# sent_id = {id}\n# text = Rain fell\n"
    "1\tRain\train\tNOUN\tNN\t_\t2\tnsubj\t_\t_\n2\tfell\tfall\tVERB\tVBD\tVerbForm=Fin\t0\troot\t_\t_\n\n"
)


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def bank_of(folder, files, *options):
    for name, text in files.items():
        (folder / "source" / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / "source" / name).write_text(text)
    assert run("convert", folder / "source", "-o", "bank", *options).exit_code == 0


def export(*options, bank="bank", output="out"):
    return run("export", bank, "--format", "dataset", "-o", output, *options)


def rows(path):
    return [json.loads(line) for line in path.read_text().splitlines()]


def splits(folder):
    return {path.stem: [row["id"] for row in rows(path)] for path in folder.glob("*.jsonl")}


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize(
    ("name", "options", "split"),
    [
        ("xx_test-ud-dev", (), "dev"),
        ("cs_pdt-ud-train-c", (), "train"),
        ("development/a", (), "dev"),
        ("02/a", (), "train"),
        ("wsj_0001", (), "dev"),
        ("wsj_2301", (), "test"),
        ("wsj_2401", (), "other"),
        ("latest", (), "other"),
        ("train/wsj_2401", ("--dev-sections", "22,24"), "dev"),
        ("wsj_0201", ("--dev-sections", "22"), "other"),
    ],
)
def test_which_split_a_file_is_in(tmp_path, name, options, split):
    bank_of(tmp_path, {f"{name}.mrg": simple_tree()})
    assert ("no-split" in export(*options).stderr) == (split == "other")
    assert list(splits(tmp_path / "out")) == [split]


def test_each_sentence_is_there_once_whatever_the_jobs(tmp_path):
    for jobs in ("1", "2"):
        export("--jobs", jobs, bank=SAMPLES / "expected", output=jobs)
    assert contents(tmp_path / "1") == contents(tmp_path / "2")
    found = splits(tmp_path / "1")
    assert found["dev"] + found["other"] == ids(run("export", SAMPLES / "expected", "--format", "auto").stdout)
    trees = conllu.parse((tmp_path / "1/dev.conllu").read_text())
    assert [tree.metadata["sent_id"] for tree in trees] == found["dev"]


def test_the_training_split_alone_chooses_the_categories(tmp_path):
    bank_of(tmp_path, {"train.mrg": simple_tree() * 2 + "(NP (NN tea))", "test.mrg": "(NP (PRP it))" * 5})
    sizes = ccgconv.export_dataset("bank", "out", cutoff=3)
    assert (tmp_path / "out/categories.tsv").read_text() == "index\tcategory\ttrain\ttest\n0\tN\t3\t0\n"
    assert sizes == {"train": (3, 7, 3, 42.86), "test": (5, 5, 1, 0)}


def test_a_rewritten_bank_keeps_its_history_its_links_and_the_treebanks_arcs(tmp_path):
    bank_of(tmp_path, {"a-ud-dev.conllu": RAIN.format(id="first")}, "--links", "full")
    run("hat", "bank", "-o", "hats")
    export(bank="hats")
    (tree,), (row,) = conllu.parse((tmp_path / "out/dev.conllu").read_text()), rows(tmp_path / "out/dev.jsonl")
    assert (
        (tree.metadata["sent_id"], tree.metadata["bank_id"]) == (row["sent_id"], row["id"]) == ("first", "a-ud-dev.1")
    )
    assert [(word["deprel"], word["misc"]["CCG"]) for word in tree] == [("nsubj", "N^NP"), ("root", r"S[dcl]\NP")]
    card = (tmp_path / "out/README.md").read_text()
    for text in ("`a-ud-dev.conllu`", f"| `convert` | `{ccgconv.__version__}` |", "| `hat` |", "are full links"):
        assert text in card
    assert not any(str(tmp_path).encode() in data for data in contents(tmp_path / "out").values())
    assert run("convert", "out", "--strict").exit_code == 0


def test_a_bank_that_was_made_anew_is_no_part_of_the_history(tmp_path):
    bank_of(tmp_path, {"dev.mrg": simple_tree("rain")})
    run("hat", "bank", "-o", "hats")
    bank_of(tmp_path, {"dev.mrg": simple_tree("snow")})
    export(bank="hats")
    (only,) = json.loads((tmp_path / "out/report.json").read_text())["runs"]
    assert (only["command"], only["sources"][0]["file"]) == ("hat", "dev.auto")


def test_the_card_has_the_audit_and_tells_of_a_stale_one_and_of_edits(tmp_path):
    bank_of(tmp_path, {"dev.mrg": simple_tree() * 2})
    (tmp_path / "audit.json").write_text(run("audit", "bank", "--source", "source", "--no-tagger", "--json").stdout)
    export("--audit", "audit.json")
    card = (tmp_path / "out/README.md").read_text()
    assert "| subjects and objects in place that are linked | 100.00% of 2 |" in card
    assert "not the size" not in card

    auto = tmp_path / "bank/AUTO/dev.auto"
    auto.write_text("".join(auto.read_text().splitlines(keepends=True)[:2]))
    export("--audit", "audit.json")
    card = (tmp_path / "out/README.md").read_text()
    assert "not the size of this data set" in card
    assert "after ccgconv wrote them: `AUTO/dev.auto`" in card


def test_a_files_name_stays_text_in_the_card(tmp_path):
    bank_of(tmp_path, {"<b>|`x`\n## dev.mrg": simple_tree()})
    export()
    assert r"| `` <b>\|`x`\n## dev.mrg `` |" in (tmp_path / "out/README.md").read_text()


def test_the_licence_outlives_an_export_and_other_edits_are_copied(tmp_path):
    bank_of(tmp_path, {"dev.mrg": simple_tree(), "test.mrg": simple_tree()})
    export()
    card = tmp_path / "out/README.md"
    ending = "## Licence\n\nShare alike.\n\n## Citation\n\nMira, 2026.\n"
    card.write_text(card.read_text().replace("license: unknown", "license:\n- mit").partition("## Licence")[0] + ending)
    assert "files-removed" in export(bank="bank/AUTO/dev.auto").stderr
    assert " ".join(sorted(contents(card.parent))) == "README.md categories.tsv dev.conllu dev.jsonl report.json"
    assert "test.jsonl" not in card.read_text()

    card.write_text(card.read_text().replace("# A CCGbank", "# Rainbank"))
    assert "edits-kept" in export().stderr
    assert "# Rainbank" in (tmp_path / "out/EDITED/1/README.md").read_text()
    assert card.read_text().startswith("---\nlicense:\n- mit\n")
    assert card.read_text().endswith(ending)


def test_a_malformed_bank_writes_nothing(tmp_path):
    bank_of(tmp_path, {"dev.mrg": simple_tree()})
    export()
    before = contents(tmp_path / "out")
    (tmp_path / "bank/AUTO/test.auto").write_text("ID=test.1\n(<T S 0 2> \n")
    assert (export().exit_code, export(output="new").exit_code) == (1, 1)
    assert contents(tmp_path / "out") == before
    assert not (tmp_path / "new").exists()


@pytest.mark.parametrize(
    ("options", "status", "message"),
    [
        (("-o", "-"), 2, "name a folder"),
        (("-o", "README.md"), 2, "must be a folder"),
        (("-o", "."), 2, "README.md is not a data set's"),
        (("-o", "bank"), 2, "report.json is not a data set's"),
        (("--train-sections", "00-05", "--test-sections", "05"), 2, "both train and test"),
        (("--format", "text", "--cutoff", "3"), 2, "are for --format dataset"),
        (("--audit", "bank/report.json"), 1, "not what `ccgconv audit --json` prints"),
        (("--audit", "absent.json"), 1, "absent.json"),
    ],
)
def test_what_is_refused(tmp_path, options, status, message):
    bank_of(tmp_path, {"dev.mrg": simple_tree()})
    (tmp_path / "README.md").write_text("mine")
    result = export(*options)
    assert (result.exit_code, message in result.stderr) == (status, True)
    assert (tmp_path / "README.md").read_text() == "mine"


LOAD = """
import json, datasets, pandas
splits = datasets.load_dataset("out")
by_pandas = {name: pandas.read_json(f"out/{name}.jsonl", lines=True).to_dict("records") for name in splits}
print(json.dumps([{name: split.to_list() for name, split in splits.items()}, by_pandas]))
"""


@pytest.mark.skipif(not (find_spec("datasets") and find_spec("pandas")), reason="needs datasets and pandas")
def test_datasets_and_pandas_load_every_value_as_it_is(tmp_path):
    files = {
        "train/9107.conllu": "".join(RAIN.format(id=f"{number:03}") for number in range(10)),
        "dev.conllu": RAIN.format(id="2020-01-01"),
        "test.conllu": "1\tHi\t_\tINTJ\t_\t_\t0\troot\t_\t_\n",  # with no text, lemma or dependency
    }
    bank_of(tmp_path, files)
    export()
    offline = {"HF_HOME": str(tmp_path / "cache"), "HF_HUB_OFFLINE": "1", "HF_DATASETS_OFFLINE": "1"}
    loaded = json.loads(subprocess.check_output([sys.executable, "-c", LOAD], env=os.environ | offline))
    written = {name: rows(tmp_path / f"out/{name}.jsonl") for name in ("train", "dev", "test")}
    assert loaded == [written, written]
    assert [row["id"] for row in written["train"]] == [f"ID=9107.{number}" for number in range(1, 11)]
