import json
import re
import subprocess
import sys
import zipfile

import pytest
from support import SAMPLES, run

BANK, HINDI = SAMPLES / "expected" / "AUTO", SAMPLES / "expected" / "hindi"
TAGGED = "The|DT ferry|NN that|WDT Mira|NNP built|VBD sank|VBD .|.\n"
SUPERTAGGED = run("export", BANK, "--format", "supertags").stdout.splitlines(keepends=True)[0]


def accuracy(gold, tagged, measure="supertags"):
    return json.loads(run("eval", gold, "-", "--json", input=tagged).stdout)[measure]


def test_it_learns_its_training_data(model):
    assert accuracy(BANK, run("tag", model("super"), BANK).stdout) > 97
    assert accuracy(HINDI, run("tag", model("hindi"), HINDI).stdout) > 97


def test_every_kind_of_input_gives_the_same_tags(model):
    auto = run("search", BANK, "--word", "Mira", "--rule", ">T", "--auto").stdout.splitlines(keepends=True)[:2]
    blind = re.sub(r"\(<L \S+ (\S+ \S+ \S+) \S+>", r"(<L X \1 X>", "".join(auto))
    conll = "".join(
        f"{at}\t{token.replace('|', '	_	_	')}\t_\t_\t_\t_\t_\n" for at, token in enumerate(TAGGED.split(), 1)
    )
    for text in (TAGGED, blind, conll):
        assert run("tag", model("super"), "-", "--format", "lines", input=text).stdout == SUPERTAGGED
    plain = re.sub(r"\|\S+", "", TAGGED)
    assert run("tag", model("pos"), "-", input=plain).stdout == TAGGED
    assert run("tag", model("super"), "-", "--pos-model", model("pos"), input=plain).stdout == SUPERTAGGED
    refused = run("tag", model("super"), "-", input=plain)
    assert (refused.exit_code, "--pos-model" in refused.stderr) == (1, True)


def test_the_categories_of_conll_input_are_not_read(model):
    text = (HINDI / "CONLL/hindi.conll").read_text()
    outputs = [run("tag", model("hindi"), "-", input=re.sub(r"CCG=\S+", new, text)).stdout for new in ("_", "CCG=X")]
    assert outputs[0] == outputs[1] != ""


def choices(model, text, *options):
    return json.loads(run("tag", model, "-", "--format", "jsonl", *options, input=text).stdout)["choices"]


def test_beta_and_the_dictionary(model):
    text = "Boats|NNS the|VBD nets|NNS\n"
    everything, some = (choices(model("super"), text, "--beta", beta) for beta in (0, 0.1))
    for all_options, options in zip(everything, some, strict=True):
        assert sum(chance for _, chance in all_options) == pytest.approx(1, abs=1e-3)
        assert options == [option for option in all_options if option[1] >= 0.1 * all_options[0][1]]
    assert len(everything[1]) > 1
    assert choices(model("super"), text, "--beta", 0, "--dictionary", 5)[1] == [["NP[nb]/N", 1]]


def test_entities(tmp_path):
    text = "# sent_id = a.1\nMira\tB-PER\nSol\tI-PER\nrows\tO\n#\tO\n\n"
    run("train", "supertagger", "-", "--target", "entity", "-o", tmp_path / "ner", input=text * 5)
    assert run("tag", tmp_path / "ner", "-", input=text.replace("B-PER", "O")).stdout == text


def test_the_papers_feature_sets_add_up(tmp_path):
    counts = []
    for features in "123456":
        run("train", "supertagger", HINDI, "--features", features, "--cutoff", 1, "--passes", 1, "-o", tmp_path / "m")
        counts.append(len(json.loads(zipfile.ZipFile(tmp_path / "m").read("ccgconv.json"))["settings"]["templates"]))
    assert counts == [2, 4, 13, 21, 25, 33]


@pytest.mark.parametrize("kind", [["supertagger"], ["depparser", "--supertags", "predicted"]])
def test_training_is_repeatable_and_shows_its_progress(tmp_path, kind):
    results = [
        run("train", *kind, HINDI, "--cutoff", 1, "--seed", seed, "-o", tmp_path / name)
        for name, seed in zip("abc", (1, 1, 2), strict=True)
    ]
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes() != (tmp_path / "c").read_bytes()
    assert "pass 2 of" in results[0].stderr


def with_header(source, target, **changes):
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for name in old.namelist():
            data = old.read(name)
            new.writestr(name, json.dumps({**json.loads(data), **changes}) if name.endswith("json") else data)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda good, bad: bad.write_bytes(good.read_bytes()[:-100]), "cut off or damaged"),
        (lambda good, bad: bad.write_text("a shopping list"), "is no model"),
        (lambda good, bad: zipfile.ZipFile(bad, "w").close(), "is no model"),
        (lambda good, bad: with_header(good, bad, format=2), "has format 2"),
        (lambda good, bad: with_header(good, bad, kind="parser"), "is a CCG parser, and a tagger is needed"),
        (lambda good, bad: with_header(good, bad, settings={"labels": ["N"]}), "damaged"),
        (lambda good, bad: None, "No such file"),
    ],
)
def test_a_bad_model_gets_a_plain_message(model, tmp_path, spoil, message):
    spoil(model("super"), tmp_path / "bad")
    result = run("tag", tmp_path / "bad", "-", input=TAGGED)
    assert (result.exit_code, len(result.stderr.splitlines()), message in result.stderr) == (1, 1, True)


def test_data_with_nothing_to_learn_gets_a_plain_message(tmp_path):
    for text, message in ((TAGGED, "has no categories"), (SUPERTAGGED, "lower --cutoff")):
        result = run("train", "supertagger", "-", "-o", tmp_path / "m", input=text)
        assert (result.exit_code, message in result.stderr, list(tmp_path.iterdir())) == (1, True, [])


def without_numba(*arguments):
    program = "import sys; sys.modules['numba'] = None; from ccgconv.cli import main; main()"
    return subprocess.run([sys.executable, "-c", program, *map(str, arguments)], capture_output=True, text=True)


@pytest.mark.parametrize(
    "command", ["tag m -", "parse m -", "depparse m -", "train supertagger - -o m", "train parser - -o m"]
)
def test_without_the_extra_a_command_says_how_to_install_it(command):
    result = without_numba(*command.split())
    assert (result.returncode, "pip install '.[models]'" in result.stderr) == (1, True)


def test_the_converters_need_no_extra():
    assert without_numba("convert", SAMPLES / "trees").returncode == without_numba("eval", BANK, BANK).returncode == 0
