"""`report.json` says what a bank was made from."""

import gzip
import hashlib
import json

from support import SAMPLES, run

import ccgconv

TREES = SAMPLES / "trees/00/sample_0001.mrg"


def report_of(*arguments, folder, **options):
    assert run(*arguments, "-o", folder, **options).exit_code == 0
    return json.loads((folder / "report.json").read_text())


def checksum(path):
    return hashlib.sha256(path.read_bytes()).hexdigest()


def test_the_version_the_options_and_each_input(tmp_path):
    packed = tmp_path / "packed.mrg.gz"
    packed.write_bytes(gzip.compress(TREES.read_bytes()))
    report = report_of("convert", TREES, packed, "--flat-nps", "--jobs", 2, folder=tmp_path / "bank")
    assert report["version"] == ccgconv.__version__
    assert (report["options"]["flat-nps"], report["options"]["links"]) == (True, "ccgbank")
    assert report["inputs"] == [{"file": str(path), "sha256": checksum(path)} for path in (TREES, packed)]
    assert report == report_of("convert", TREES, packed, "--flat-nps", folder=tmp_path / "again")
    assert report.items() >= ccgconv.convert_corpus([TREES, packed], flat_nps=True).report.items()


def test_standard_input_and_the_files_that_an_option_names(tmp_path):
    auto = run("convert", TREES, "--flat-nps").stdout
    report = report_of("rebracket", "-", "--trees", TREES, folder=tmp_path, input=auto)
    assert [entry["sha256"] for entry in report["inputs"]] == [
        hashlib.sha256(auto.encode()).hexdigest(),
        checksum(TREES),
    ]


def test_only_the_tables_that_are_not_ours(tmp_path):
    ccgconv.write_grammar(tmp_path / "mine")
    changed = tmp_path / "mine/valency.txt"
    changed.write_text("[copulas]\nstay\n")
    report = report_of("convert", TREES, "--grammar", tmp_path / "mine", folder=tmp_path / "bank")
    assert report["grammar"] == [{"table": "valency.txt", "file": str(changed), "sha256": checksum(changed)}]
