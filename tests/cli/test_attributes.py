"""What words and sentences came with: into a bank's folder, through its rewrites, and out again."""

import json
import shutil
from xml.etree import ElementTree

import pytest
from support import SAMPLES, bracketed, conll, run

import ccgconv
from ccgconv import MultiwordToken, WordAttributes

FRENCH = SAMPLES / "attributes/french.conllu"
ENGLISH = """\
# sent_id = s1
# text = Boats sailing north were "lost".
1 Boats boat NOUN NNS Number=Plur 6 nsubj:pass _ TokenRange=0:5
2 sailing sail VERB VBG VerbForm=Ger 1 acl _ TokenRange=6:13
3 north north ADV RB _ 2 advmod _ TokenRange=14:19
4 were be AUX VBD Tense=Past|VerbForm=Fin 6 aux:pass _ TokenRange=20:24
4.1 gone go VERB VBN _ _ _ 6:conj _
5 " " PUNCT `` _ 6 punct _ TokenRange=25:26
6 lost lose VERB VBN VerbForm=Part|Voice=Pass 0 root _ TokenRange=26:30
7 " " PUNCT '' _ 6 punct _ TokenRange=30:31
8 . . PUNCT . _ 6 punct _ TokenRange=31:32
"""
QUOTED = "(S (NP-SBJ (NP the/DT `/`` boys/NNS '/'' '/POS) (NML salt/NN marsh/NN) boat/NN) (VP was/VBD (VP sunk/VBN *)))"
OTHER_TOOLS = ["candc-xml", "jigg-xml", "prolog", "depccg-json", "lambeq-json"]


def made(folder, *command, input=None):
    result = run(*command, "-o", folder, input=input)
    assert result.exit_code == 0, result.stderr
    return folder


@pytest.fixture
def french(tmp_path):
    return made(tmp_path / "french", "convert", FRENCH)


@pytest.fixture
def english(tmp_path):
    return made(tmp_path / "english", "convert", "-", "--drop-quotes", input=ENGLISH)


def sentences(bank):
    return [sentence for path in sorted(bank.glob("AUTO/*")) for sentence in ccgconv.read_auto(path)]


def each(sentence, name):
    return [getattr(leaf.attributes, name) for leaf in ccgconv.leaves(sentence.derivation)]


def stored(bank):
    return "".join(path.read_text(encoding="utf-8") for path in sorted(bank.glob("ATTRIBUTES/*")))


def rows(result):
    return [json.loads(line) for line in result.stdout.splitlines()]


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def test_a_word_has_all_that_conllu_said_of_it(english):
    (sentence,) = sentences(english)
    lost = WordAttributes(5, "lost", "VBN", "lose", "VERB", "VerbForm=Part|Voice=Pass", (26, 30))
    assert ccgconv.leaves(sentence.derivation)[4].attributes == lost
    assert (lost.feature("Voice"), lost.feature("Case")) == ("Pass", None)
    source = sentence.attributes
    assert (source.sent_id, source.text) == ("s1", 'Boats sailing north were "lost".')
    assert [source.text[slice(*word.offsets)] for word in source.words] == [word.form for word in source.words]
    assert source.dropped == (4, 6)


def test_the_folder_has_what_python_gets_and_auto_has_none_of_it(french):
    converted = [ccgconv.convert_universal(tree, id) for id, tree in ccgconv.read_dependency_trees(FRENCH)]
    for others in (sentences(french), ccgconv.convert_corpus(FRENCH, jobs=2).sentences):
        assert [sentence.attributes for sentence in others] == [sentence.attributes for sentence in converted]
        assert each(others[1], "form")[8] == "("
    assert converted[1].attributes.multiwords == (MultiwordToken(5, 7, "du"),)
    plain = list(ccgconv.read_auto(shutil.copy(french / "AUTO/french.auto", french.parent)))
    assert plain == sentences(french)
    assert (plain[0].attributes.words, each(plain[0], "lemma")) == ((), [None] * 4)
    assert "ATTRIBUTES/french.jsonl" in json.loads((french / "report.json").read_text())["outputs"]


def test_a_trees_quotes_and_markup_have_positions_and_its_null_elements_have_none():
    sentence = ccgconv.convert(bracketed(f"(ROOT (CODE <TURN>/CODE) {QUOTED})"))
    assert each(sentence, "position") == [1, 3, 5, 6, 7, 8, 9, 10]
    assert [sentence.attributes.words[at].form for at in sentence.attributes.dropped] == ["<TURN>", "`", "'"]
    assert len(sentence.attributes.words) == 11


def test_a_complex_postposition_is_one_leaf_and_two_words(tmp_path):
    tree = conll("mIrA/NNP/4/rt/NP ke/PSP/1/lwg__psp/NP lie/PSP/1/lwg__psp/NP AyA/VM/0/main/VGF")
    (sentence,) = sentences(made(tmp_path, "dep2ccg", "-", input=tree))
    assert each(sentence, "lemma") == ["mIrA", "ke lie", "AyA"]
    assert (each(sentence, "position"), sentence.attributes.joined) == ([0, 1, 3], (2,))
    assert sentence.attributes == ccgconv.convert_dependencies(tree).attributes


def test_ssf_gives_its_id_lemmas_and_features():
    text = "<Sentence id='4'>\n1\t((\tVGF\t<fs name='VGF'>\n1.1\tcalI\tVM\t<fs af='cala,v,f,sg,,,,'>\n\t))\n</Sentence>"
    source = ccgconv.convert_dependencies(text).attributes
    assert (source.sent_id, source.words[0].lemma, source.words[0].features) == ("4", "cala", "cat=v|gen=f|num=sg")


@pytest.mark.parametrize(
    ("column", "kept"), [("nom|sg", "nom|sg"), ("num-sg|pers-|vib-0-x", "num=sg|vib=0-x"), ("_", None)]
)
def test_features_that_are_not_uds_are_kept(column, kept):
    sentence = ccgconv.convert_dependencies(f"1\train\t_\tNOUN\t_\t{column}\t0\troot\t_\tChunkId=NP\n")
    assert sentence.attributes.words == (WordAttributes(0, "rain", upos="NOUN", features=kept),)


def test_stanzas_columns_describe_the_words_of_its_tree(tmp_path):
    text = "# text = Doves\n# constituency = (ROOT (NP (NNS Doves)))\n"
    text += "1\tDoves\tdove\tNOUN\tNNS\t_\t0\troot\t_\tstart_char=3|end_char=8\n"
    (sentence,) = sentences(made(tmp_path, "convert", "-", input=text))
    assert (each(sentence, "lemma"), each(sentence, "offsets")) == (["dove"], [(3, 8)])
    assert sentence.attributes.text == "Doves"


def test_every_rewrite_keeps_them(english):
    bank, (first,) = english, sentences(english)
    commands = ["inflect", "hat", "hat", "deps", "hat --undo", "hat", "inflect --undo", "hat --undo"]
    for number, command in enumerate(commands):
        bank = made(english.parent / str(number), *command.split(), bank, "--jobs", 1 + number % 2)
        assert stored(bank) == stored(english)
        assert "attributes" not in (bank / "warnings.tsv").read_text()
    assert sentences(bank) == [first]
    (split,) = sentences(english.parent / "0")
    assert each(split, "lemma") == ["boat", "sail", None, "north", "be", None, "lose", None, "."]


def test_the_rewrites_keep_them_in_python(english):
    (sentence,) = sentences(english)
    for pos in ("correct", "null"):
        split = ccgconv.hat(ccgconv.inflect(sentence, pos))
        assert [lemma for lemma in each(split, "lemma") if lemma] == each(sentence, "lemma")
        back = ccgconv.undo_inflect(ccgconv.undo_hat(split))
        assert (back.attributes, each(back, "lemma")) == (sentence.attributes, each(sentence, "lemma"))


def test_rebracketing_keeps_them_whether_a_sentence_changes_or_has_no_tree(tmp_path):
    trees = tmp_path / "a.mrg"
    trees.write_text(bracketed(f"{QUOTED}\n(NP tea/NN)\n(NP ice/NN)\n"))
    flat = made(tmp_path / "flat", "convert", trees, "--flat-nps")
    trees.write_text(bracketed(f"{QUOTED}\n(NP tea/NN)\n"))
    new = made(tmp_path / "new", "rebracket", flat, "--trees", trees)
    assert sentences(new)[0] != sentences(flat)[0]
    assert stored(new) == stored(flat)
    old = sentences(flat)[0]
    assert each(ccgconv.rebracket(old, bracketed(QUOTED)), "position") == each(old, "position")


def test_a_run_from_a_pipe_removes_an_earlier_runs_attributes(english):
    made(english, "deps", "-", input=(english / "AUTO/stdin.auto").read_text())
    assert stored(english) == ""


def test_attributes_for_other_words_are_not_used(french, tmp_path):
    edit(french / "AUTO/french.auto", "agit", "dort")
    result = run("export", french, "--format", "jsonl")
    assert (result.exit_code, ["lemmas" in row for row in rows(result)]) == (0, [False, True])
    assert "french.jsonl:1 are not used: word 3 is agit there, and dort in the derivation" in result.stderr
    assert "agir" not in stored(made(tmp_path / "hatted", "hat", french))
    assert "attributes-differ" in (tmp_path / "hatted/warnings.tsv").read_text()
    warnings = []
    list(ccgconv.read_auto(french / "AUTO/french.auto", on_warning=lambda code, message: warnings.append(code)))
    assert warnings == ["attributes-differ"]


def test_lines_are_found_by_id_in_any_order(french):
    path, before = french / "ATTRIBUTES/french.jsonl", run("export", french, "--format", "jsonl").stdout
    first, second = path.read_text().splitlines()
    path.write_text(f'# checked\n{second},\r\n\r\n{{"id": "gone.1", "words": ["x"]}}\r\n{first}', encoding="utf-16")
    result = run("export", french, "--format", "jsonl", "--quiet")
    assert (result.stdout, result.stderr) == (before, "")
    path.write_text(second)
    assert "french.1: warning: attributes-differ: no line has" in run("export", french, "--format", "jsonl").stderr


def test_sentences_with_one_id_each_have_their_own_line(french):
    edit(french / "AUTO/french.auto", "french.2", "french.1")
    edit(french / "ATTRIBUTES/french.jsonl", "french.2", "french.1")
    assert [sentence.attributes.sent_id for sentence in sentences(french)] == ["port-7", "port-9"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"french.2",', '"french.2"', "expected one sentence's JSON object on each line"),
        ('"french.2"', "2", 'with a text under "id"'),
        ('"voilier", ', "", '"lemmas" has 11 items, and "words" has 12'),
        ('"voilier"', "7", '"lemmas" is not a list of texts'),
        ('"port-9"', "[]", '"sent_id" is not a text'),
        ('"words": ["Les"', '"forms": ["Les"', '"words" is missing'),
        ("[[5, 7", "[[5, 70", '"multiwords" is not a list of [start, end, form]'),
        ('"multiwords"', '"dropped": [12], "x"', '"dropped" is not a list of positions from 0 to 11'),
        ('"multiwords"', '"offsets": [[4, 2]], "x"', '"offsets" is not a list of [start, end]'),
    ],
)
def test_a_malformed_line_is_an_error_with_its_place_and_costs_only_its_attributes(french, old, new, message):
    path = french / "ATTRIBUTES/french.jsonl"
    edit(path, old, new)
    result = run("export", french, "--format", "jsonl")
    assert (result.exit_code, ["lemmas" in row for row in rows(result)]) == (1, [True, False])
    assert result.stderr.startswith(f"{path}:2: ")
    assert message in result.stderr
    with pytest.raises(ccgconv.InputError) as caught:
        sentences(french)
    assert (caught.value.code, caught.value.file, caught.value.line) == ("bad-attributes", str(path), 2)


def test_a_file_of_another_kind_is_given_up_and_only_its_users_read_it(french):
    (french / "ATTRIBUTES/french.jsonl").write_text("rubbish\n" * 50)
    assert "bad-attributes 10" in run("export", french, "--format", "conllu").stderr
    for command in ("validate", "stats", "lexicon", "hat", "show", "search --word agit", "export --format text"):
        assert run(*command.split(), french).exit_code == 0


def test_conllu_gives_the_treebank_back(french):
    def columns(text):
        return [row[:4] + row[5:6] for line in text.splitlines() if len(row := line.split("\t")) == 10]

    exported, source = run("export", french, "--format", "conllu").stdout, FRENCH.read_text()
    assert columns(exported) == columns(source)
    assert exported.count("SpaceAfter=No") == source.count("SpaceAfter=No")
    assert "# sent_id = french.1\n# source_sent_id = port-7\n# text = Le pilote agit.\n" in exported


def test_an_export_says_what_the_derivation_dropped(english):
    exported = run("export", english, "--format", "conllu").stdout
    assert '# text = Boats sailing north were lost .\n# source_text = Boats sailing north were "lost".\n' in exported
    assert "|SourcePosition=5|TokenRange=26:30\n" in exported
    (row,) = rows(run("export", english, "--format", "jsonl"))
    assert (row["sent_id"], row["positions"], row["upos"][0]) == ("s1", [0, 1, 2, 3, 5, 7], "NOUN")
    assert [(word["position"], word["form"]) for word in row["dropped"]] == [(4, '"'), (6, '"')]


@pytest.mark.parametrize("format", OTHER_TOOLS)
def test_other_tools_formats_carry_them_there_and_back(english, tmp_path, format):
    edit(english / "ATTRIBUTES/stdin.jsonl", '"boat"', json.dumps("b<o>'a\"t&\\."))
    run("export", english, "--format", format, "-o", tmp_path / "exported")
    (old,), (new,) = sentences(english), sentences(made(tmp_path / "back", "deps", tmp_path / "exported"))
    for name in ("lemma", "upos", "features", "offsets"):
        assert each(new, name) == each(old, name)
    assert new.attributes[:2] == old.attributes[:2]


def test_a_line_end_in_an_attribute_breaks_no_format(french):
    edit(french / "ATTRIBUTES/french.jsonl", '"agir"', r'"a\tg\ni\u0000r"')
    edit(french / "ATTRIBUTES/french.jsonl", "pilote agit.", r"pilote\nagit.")
    exported = run("export", french, "--format", "conllu").stdout
    assert "# text = Le pilote agit.\n" in exported
    assert "\n3\tagit\ta g i r\tVERB\t" in exported
    words = ElementTree.fromstring(run("export", french, "--format", "candc-xml").stdout).iter("lf")
    assert [word.get("lemma") for word in words][2] == "a g i r"


@pytest.mark.parametrize(
    ("text", "lemma", "offsets"),
    [
        ("ccg(1, t(n, 'Owls', [lemma:'owl', from:3, to:7, pos:'NNS'])).", "owl", (3, 7)),
        ("ccg(1, t(n, 'Owls', 'XX', 'NNS', 'XX', 'O')).", None, None),
        ("ID=1\n(<L (S/S)/(S/S) Owls owl NNS O I-NP (S/S)/(S/S)>)\n", "owl", None),
        ("ID=1 OFFSETS=3-7\n(<L N NNS NNS Owls N>)\n", None, (3, 7)),
        ("# ID=1\n1\tOwls\towl\tNNS\tNNS\t_\t0\tN\t_\t(<L N NNS NNS Owls N>)\n", "owl", None),
        (
            '<root><sentence><tokens><token id="t" surf="Owls" base="owl" offsetBegin="3" offsetEnd="7"/></tokens>'
            '<ccg root="s"><span id="s" category="N" terminal="t"/></ccg></sentence></root>',
            "owl",
            (3, 7),
        ),
    ],
)
def test_another_parsers_lemmas_and_offsets_are_read(tmp_path, text, lemma, offsets):
    (sentence,) = sentences(made(tmp_path, "deps", "-", input=text))
    assert (each(sentence, "lemma"), each(sentence, "offsets")) == ([lemma], [offsets])


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ("--lemma agir", "agit"),
        ("--lemma PARTI* -i", "partaient"),
        ("--upos VERB --feature Number=Plur", "partaient"),
        ("--feature Tense", "agit partaient"),
        ("--feature Gender=Masc --feature Number=P*", "voiliers"),
        ("--regex --lemma ag.r|port --upos NOUN", "port"),
        ("--lemma agit", ""),
    ],
)
def test_search_finds_a_word_by_them(french, options, words):
    result = run("search", french, *options.split())
    assert [line.split("\t")[1].split("|")[0] for line in result.stdout.splitlines()] == words.split()
    assert "warning" not in result.stderr


def test_search_from_python_finds_one_of_a_features_values(french):
    edit(french / "ATTRIBUTES/french.jsonl", "Mood=Ind", "Mood=Ind,Sub")
    for bank in (french, sentences(french)):
        (hit,) = ccgconv.search(bank, upos="VERB", feature="Mood=Sub")
        assert hit.sentence.attributes.sent_id == "port-7"


def test_search_says_when_a_pipe_has_lost_them():
    result = run("search", "-", "--lemma", "*", input=run("convert", FRENCH).stdout)
    assert (result.stdout, "no-attributes" in result.stderr) == ("", True)


def test_an_apostrophe_that_was_only_tagged_as_a_quote_keeps_its_leaf():
    tree = "1\tboys\tboy\tNOUN\tNNS\t_\t0\troot\t_\t_\n2\t'\t'\tPART\t''\t_\t1\tcase\t_\t_\n"
    for convert in (ccgconv.convert_universal, ccgconv.convert_dependencies):
        assert each(convert(tree), "position") == [0, 1]
