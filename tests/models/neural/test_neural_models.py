"""These train a small real encoder on the samples, so it is fetched once."""

import json
import re
import subprocess
import sys
import zipfile

import numpy as np
import pytest
from support import ROOT, SAMPLES, run

import ccgconv
from ccgconv.models.learning.monitor import Monitor
from ccgconv.models.neural.network import CATEGORY, NOTHING, PHRASE, Network
from ccgconv.models.neural.parser import lacks_quotes
from ccgconv.models.neural.training import checkpoint
from ccgconv.models.neural.training.batches import batch_of
from ccgconv.models.neural.training.examples import lesson_of
from ccgconv.models.neural.training.loop import NeuralOptions, Training

BANK = SAMPLES / "expected" / "AUTO"
ENCODER = "sentence-transformers/all-MiniLM-L6-v2"
LESSONS = [lesson_of(sentence.derivation) for sentence in ccgconv.read_auto(BANK / "00/sample_0001.auto")]
OPTIONS = NeuralOptions(ENCODER, {"category": 1, "tag": 1}, passes=3)


def words_alone(tmp_path):
    run("export", BANK, "--format", "text", "-o", tmp_path / "words.txt")
    return tmp_path / "words.txt"


def in_python(code):
    return subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)


def test_it_learns_its_bank_and_parses_words_alone(model, tmp_path):
    assert run("parse", model("neural"), words_alone(tmp_path), "-o", tmp_path / "parsed").exit_code == 0
    assert run("validate", tmp_path / "parsed").exit_code == 0
    figures = json.loads(run("eval", BANK, tmp_path / "parsed", "--json").stdout)
    assert figures["coverage"] == 100
    assert figures["dependencies"]["labelled"]["f1"] > 90


def test_given_tags_are_kept_and_have_no_say(model):
    parser = ccgconv.load_model(model("neural"))
    own, given = parser("The ferry sank ."), parser([(word, "X") for word in ("The", "ferry", "sank", ".")])
    assert [leaf.tag for leaf in ccgconv.leaves(own.derivation)] == ["DT", "NN", "VBD", "."]
    assert {leaf.tag for leaf in ccgconv.leaves(given.derivation)} == {"X"}
    assert ccgconv.dependencies(own) == ccgconv.dependencies(given)


def test_a_word_with_a_sure_but_wrong_category_does_not_stop_the_parse(model, monkeypatch):
    own_chances = Network.chances

    def sure_that_the_verb_has_an_object(network, layer, vectors):
        chances = own_chances(network, layer, vectors)
        if layer == CATEGORY:
            chances = np.where(chances == chances.max(axis=1, keepdims=True), 1.0, 0.0)
            chances[2] *= 2e-8
            chances[2, network.labels[CATEGORY].index(r"(S[dcl]\NP)/NP")] = 1.0
        return chances

    monkeypatch.setattr(Network, "chances", sure_that_the_verb_has_an_object)
    parsed = ccgconv.load_model(model("neural"))("The ferry sank .")
    assert ccgconv.leaves(parsed.derivation)[2].category.text == r"S[dcl]\NP"


def test_quotes_that_its_bank_lacks_have_no_say_and_come_back(model):
    plain, quoted = (
        run("parse", model("neural"), "-", input=text).stdout for text in ("The ferry sank .", "The `` ferry '' sank .")
    )
    assert run("validate", "-", input=quoted).exit_code == 0
    first, *others = run("export", "-", "--format", "supertags", input=plain).stdout.split()
    expected = [first, "``|``|LQU", others[0], "''|''|RQU", *others[1:]]
    assert run("export", "-", "--format", "supertags", input=quoted).stdout.split() == expected


def test_a_few_stray_quotes_do_not_make_a_bank_one_with_quotes():
    assert lacks_quotes(['"', *["tar"] * 20_000])
    assert not lacks_quotes(['"', *["tar"] * 200])


def test_the_jobs_make_no_difference(model, tmp_path):
    words = words_alone(tmp_path)
    assert run("parse", model("neural"), words).stdout == run("parse", model("neural"), words, "--jobs", 2).stdout


def test_a_long_word_and_a_long_sentence_lose_nothing(model):
    words = ["The", "x7" * 3000, *["ferry", "unpronounceableness"] * 400, "sank", "."]
    tagged = ccgconv.load_model(model("neural-super"))(words)
    assert [word.text for word in tagged] == words
    assert (tagged[0].category, tagged[-1].tag) == ("NP[nb]/N", ".")


def test_the_tagger_serves_an_older_parser_with_tags_too(model):
    result = run("parse", model("hwdep"), "-", "--supertagger", model("neural-super"), input="The ferry sank .\n")
    assert r"(<L S[dcl]\NP VBD VBD sank" in result.stdout


def test_a_parsers_file_tags_too(model):
    result = run("tag", model("neural"), "-", "--text", input="The ferry sank.")
    assert result.stdout == "The|DT|NP[nb]/N ferry|NN|N sank|VBD|S[dcl]\\NP .|.|.\n"


def test_the_file_has_no_pickle_and_its_use_needs_no_torch(model):
    with zipfile.ZipFile(model("neural")) as archive:
        for name in archive.namelist()[1:]:
            assert np.load(archive.open(name), allow_pickle=False).dtype != object
    result = in_python(
        "import sys; sys.modules.update(torch=None, transformers=None, huggingface_hub=None); import ccgconv;"
        f"print(ccgconv.load_model({str(model('neural'))!r})('Boats sank.').derivation.category)"
    )
    assert result.stdout == "S[dcl]\n", result.stderr


@pytest.mark.parametrize("absent", [("torch", "onnxruntime"), ("torch", "onnxruntime", "numba")])
@pytest.mark.parametrize("command", ["train parser bank --model neural -o out", "parse {model} -", "tag {model} -"])
def test_without_the_extra_it_says_how_to_install_it(model, command, absent):
    arguments = command.format(model=model("neural")).split()
    result = in_python(
        f"import sys; sys.modules.update(dict.fromkeys({absent})); from ccgconv.cli import main; main({arguments})"
    )
    assert (result.returncode, "install ccgconv[neural]" in result.stderr) == (1, True)


def test_an_older_model_loads_none_of_it(model):
    result = in_python(
        f"import sys, ccgconv; ccgconv.load_model({str(model('hwdep'))!r});"
        "print({'torch', 'transformers', 'onnxruntime', 'tokenizers'} & set(sys.modules))"
    )
    assert result.stdout == "set()\n"


def test_an_encoder_that_cannot_be_had_is_named(tmp_path):
    result = run("train", "supertagger", BANK, "--encoder", tmp_path, "-o", tmp_path / "out.model")
    assert (result.exit_code, f"{tmp_path}: the encoder cannot be had" in result.stderr) == (1, True)
    assert list(tmp_path.iterdir()) == []


def test_a_training_goes_on_from_its_checkpoint_to_the_same_end(tmp_path, monkeypatch):
    monkeypatch.setattr(checkpoint, "_SECONDS_BETWEEN_SAVES", 0)

    def stop_in_second_pass(message):
        if message.startswith("pass 2 of"):
            raise KeyboardInterrupt

    whole = Training(LESSONS, OPTIONS, Monitor(print, print, None)).train()
    with pytest.raises(KeyboardInterrupt):
        Training(LESSONS, OPTIONS, Monitor(stop_in_second_pass, print, tmp_path / "state")).train()
    said = []
    resumed = Training(LESSONS, OPTIONS, Monitor(said.append, print, tmp_path / "state")).train()
    assert said[1].startswith("going on from step")
    assert not any(line.startswith("pass 1") for line in said)
    assert np.allclose(resumed.layers[PHRASE][0], whole.layers[PHRASE][0], atol=1e-5)
    assert Training(LESSONS[1:], OPTIONS, Monitor(print, print, tmp_path / "state")).checkpoint.load() is None


def test_numpy_gives_the_span_scores_that_torch_learnt():
    training = Training(LESSONS, OPTIONS, Monitor(print, print, None))
    network, module = training.train(), training.module.eval()
    batch = batch_of(training.passes[0][0][:1], training.pretrained.padding, training.device)
    learnt = module(batch)[PHRASE][0].numpy(force=True)
    phrases, _ = network.span_scores(module._word_vectors(batch).numpy(force=True))
    has_several_words = (batch.firsts != batch.lasts).numpy(force=True)
    assert np.allclose(phrases[has_several_words], learnt - learnt[:, [NOTHING]], atol=1e-3)


def test_the_manuals_example_makes_a_lambeq_diagram(model, tmp_path):
    (example,) = re.findall(r"```python\n(.*?lambeq.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL)
    # All of lambeq is large, so only the part that the example uses is installed.
    prelude = (
        f"import sys; sys.path.append({str(ROOT / 'scripts')!r}); import peers\n"
        "tree = peers.lambeq_module('text2diagram.ccg_tree').CCGTree; sys.modules['lambeq'].CCGTree = tree\n"
    )
    result = in_python(prelude + example.replace("neural.model", str(model("neural"))))
    assert result.stdout == "s\n", result.stderr
