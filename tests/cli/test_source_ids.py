"""`--ids source`."""

import json

import pytest
from support import bracketed, conll, ids, run, simple_tree

import ccgconv


def named(*sent_ids):
    trees = (conll(f"boat{number}/NOUN/2/nsubj sank/VERB/0/root") for number in range(len(sent_ids)))
    return "".join(
        tree if id is None else f"# sent_id = {id}\n{tree}" for id, tree in zip(sent_ids, trees, strict=True)
    )


def converted(text, *options, command="convert"):
    return run(command, "-", "--ids", "source", *options, input=text)


@pytest.mark.parametrize("command", ["convert", "dep2ccg"])
def test_the_sent_id_is_the_id_only_on_request(command):
    assert ids(converted(named("b", "a/1"), command=command).stdout) == ["b", "a/1"]
    assert ids(run(command, "-", input=named("b", "a/1")).stdout) == ["stdin.1", "stdin.2"]


@pytest.mark.parametrize(
    ("sent_ids", "wanted", "warnings"),
    [
        (["a", None, ""], "a stdin.2 stdin.3", "no-sent-id 2"),
        ([None, None], "stdin.1 stdin.2", "no-sent-id 1"),
        (["a", "a", "a~2", "a"], "a a~2 a~2~2 a~3", "changed-id 3"),
        (["a b", "a_b"], "a_b a_b~2", "changed-id 2"),
        (['<"x">', "(y)", "z,", "z,k=1", "1,2", "é\x1b"], "__x__ _y_ z_ z_k=1 1,2 é_", "changed-id 5"),
        (["stdin.2", None], "stdin.2 stdin.2~2", "changed-id 1, no-sent-id 1"),
    ],
)
def test_an_id_that_is_not_the_sent_id_is_told_and_can_be_read_back(tmp_path, sent_ids, wanted, warnings):
    assert f"warnings: {warnings}\n" in converted(named(*sent_ids), "-o", tmp_path).stderr
    sentences = list(ccgconv.read_auto(tmp_path / "AUTO/stdin.auto"))
    assert [sentence.id for sentence in sentences] == wanted.split()
    assert [entry.id for entry in ccgconv.read_parg(tmp_path / "PARG/stdin.parg")] == wanted.split()
    assert [sentence.attributes.sent_id for sentence in sentences] == [id or None for id in sent_ids]


def test_files_that_each_count_from_1_are_told_apart(tmp_path):
    for stem in "ab":
        (tmp_path / f"{stem}.conllu").write_text(named("1"))
    conversion = ccgconv.convert_corpus(tmp_path, ids="source")
    assert [sentence.id for sentence in conversion.sentences] == ["1", "1~b"]
    assert [(notice.id, notice.code) for notice in conversion.warnings] == [("1~b", "changed-id")]


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        (f"# sent_id = lost\n# sent_id = a\n{simple_tree()}{simple_tree('snow')}", "a stdin.2"),
        (f"doc-1.4\t{simple_tree()}17: {simple_tree('snow')}-41.5\t{simple_tree('hail')}", "doc-1.4 17 stdin.3"),
        (f"# sent_id = a\n( (NP (NN tea)\n# sent_id = b\n{simple_tree()}", "b"),
        ("2\tfirst\n-4.2\n(S1 (NP (NN tea)))\n-5.0\n(S1 (NP (JJ tea)))\n\n", "first"),
        ("( @0y12sx-a-11/CD )\n( (S (VP Show/VB (NP trains/NNS ))))\n( END_OF_TEXT_UNIT )\n", "0y12sx-a-11"),
        ("# sent_id = 0\n# constituency = (ROOT (NP (NNS Doves)))\n1\tDoves\t_\t_\t_\t_\t0\troot\t_\t_\n", "0"),
    ],
)
def test_bracketed_trees_can_have_ids(text, wanted):
    assert ids(converted(text).stdout) == wanted.split()


def test_failures_and_later_commands_use_the_id(tmp_path):
    text = named("good", "bad", "also good").replace("boat1\tNOUN\tNOUN\t_\t2", "boat1\tNOUN\tNOUN\t_\t9")
    converted(text, "-o", source := tmp_path / "source")
    assert "\tbad\tread\thead-out-of-range\t" in (source / "failures.tsv").read_text()
    assert "boat2" in run("show", source, "--id", "also_good").stdout
    assert "changed-id" in run("show", source, "--id", "also_good", "--format", "html").stdout
    assert ids(run("hat", source).stdout) == ["good", "also_good"]
    run("convert", "-", "-o", tmp_path / "position", input=text)
    for gold in (source, tmp_path / "position"):
        assert json.loads(run("eval", gold, source, "--json").stdout)["dependencies"]["labelled"]["f1"] == 100


@pytest.mark.parametrize("kind", ["position", "source"])
@pytest.mark.parametrize("sent_ids", [("x", "y z"), ("a.2", "a.1")])
def test_rebracket_finds_the_trees_of_either_kind_of_id(tmp_path, kind, sent_ids):
    phrases = ("(NP (NML salt/NN marsh/NN) birds/NNS)", "(NP (NML sea/NN wall/NN) gates/NNS)")
    trees = tmp_path / "a.mrg"
    trees.write_text(
        "".join(f"# sent_id = {id}\n{bracketed(tree)}\n" for id, tree in zip(sent_ids, phrases, strict=True))
    )
    flat = run("convert", trees, "--flat-nps", "--ids", kind).stdout
    assert run("rebracket", "-", "--trees", trees, input=flat).stdout == run("convert", trees, "--ids", kind).stdout
