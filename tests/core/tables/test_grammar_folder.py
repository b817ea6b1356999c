"""A user's own tables: how they are laid over ccgconv's, and what is said of a mistake."""

import ast
import multiprocessing
import subprocess
import sys

import pytest
from support import ROOT, SAMPLES, bracketed, check, check_sentence, conll, convert, links, run

import ccgconv
from ccgconv.core.tables.grammar import TABLE_NAMES, layouts_of
from ccgconv.core.tables.layouts import check_table
from ccgconv.core.tables.lookup import shipped_table

PARSED = {"infer_traces": True, "infer_function_tags": True}
SWEARS_BY = "(S (NP She/PRP) (VP swears/VBZ (PP by/IN (NP twine/NN))))"
LIVES_IN = "(S (NP She/PRP) (VP lives/VBZ (PP in/IN (NP Cork/NNP))))"
AS_COMPLEMENT, AS_ADJUNCT = "PP/NP", r"(VP\VP)/NP"


@pytest.fixture
def folder(tmp_path):
    def with_tables(**texts):
        for name, text in texts.items():
            path = tmp_path / "mine" / f"{name.replace('schemes_', 'schemes/')}.txt"
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return tmp_path / "mine"

    return with_tables


def test_every_table_that_ships_is_listed_and_passes_the_check():
    shipped = {path.relative_to(ROOT / "grammars").as_posix() for path in (ROOT / "grammars").rglob("*.txt")}
    assert shipped == set(TABLE_NAMES)
    for name in TABLE_NAMES:
        assert shipped_table(name).is_whole
        check_table(shipped_table(name), layouts_of(name))


def test_no_module_keeps_what_a_table_says_in_a_constant():
    readers = {"rows", "sections", "entries", "row_of_entry", "name_of_entry", "adverbial_tags", "punctuation_atoms"}
    for path in (ROOT / "ccgconv").rglob("*.py"):
        constants = [node for node in ast.parse(path.read_bytes()).body if isinstance(node, ast.Assign | ast.AnnAssign)]
        calls = [node.func for constant in constants for node in ast.walk(constant) if isinstance(node, ast.Call)]
        assert readers.isdisjoint(getattr(call, "id", "") for call in calls), path


def test_a_file_adds_to_the_table_and_only_inside_the_block(folder):
    check(SWEARS_BY, f"by|{AS_ADJUNCT}", **PARSED)
    with ccgconv.use_grammar(folder(valency="[prepositions]\nby swear\n")):
        check(SWEARS_BY, f"by|{AS_COMPLEMENT}", **PARSED)
        check(LIVES_IN, f"in|{AS_COMPLEMENT}", **PARSED)
    check(SWEARS_BY, f"by|{AS_ADJUNCT}", **PARSED)


def test_both_converters_read_the_same_table(folder):
    tree = conll("She/PRP/2/nsubj swears/VBZ/0/root by/IN/4/case twine/NN/2/obl")
    check_sentence(ccgconv.convert_universal(tree), f"by|{AS_ADJUNCT}")
    with ccgconv.use_grammar(folder(valency="[prepositions]\nby swear\n")):
        check_sentence(ccgconv.convert_universal(tree), f"by|{AS_COMPLEMENT}")


@pytest.mark.parametrize(("removal", "result_in"), [("in live", AS_COMPLEMENT), ("in", AS_ADJUNCT)])
def test_a_minus_sign_takes_entries_or_whole_rows_away(folder, removal, result_in):
    with ccgconv.use_grammar(folder(valency=f"[prepositions]\n- {removal}\n")):
        check(LIVES_IN, f"in|{AS_ADJUNCT}", **PARSED)
        check(LIVES_IN.replace("lives", "results"), f"in|{result_in}", **PARSED)


def test_a_users_rule_comes_before_ours(folder):
    tree = "(S (NP-SBJ She/PRP) (VP came/VBD (PP-DIR up/IN to/TO (NP us/PRP))))"
    check(tree, f"to|{AS_ADJUNCT}")
    with ccgconv.use_grammar(folder(head_rules="PP first IN TO\n")):
        check(tree, f"up|{AS_ADJUNCT}")


def test_a_word_that_is_deleted_from_a_whole_copy_is_gone(tmp_path):
    ccgconv.write_grammar(tmp_path)
    table = tmp_path / "valency.txt"
    table.write_text(table.read_text(encoding="utf-8").replace("live lie reside", "lie reside"), encoding="utf-8")
    with ccgconv.use_grammar(tmp_path):
        check(LIVES_IN, f"in|{AS_ADJUNCT}", **PARSED)


def test_a_whole_copy_that_lacks_a_section_has_ours(folder):
    with ccgconv.use_grammar(folder(valency="@whole table\n[copulas]\nbe\n")):
        check(LIVES_IN, f"in|{AS_COMPLEMENT}", **PARSED)


def test_what_was_worked_out_from_our_tables_is_not_kept(folder):
    vowed = "(S (NP-SBJ-1 Mira/NNP) (VP assured/VBD (NP Ravi/NNP) (S (NP-SBJ *-1) (VP to/TO (VP row/VB)))))"
    step = ccgconv.convert(bracketed("(NP tea/NN)")).derivation
    assert "row.1=Ravi:B" in links(convert(vowed))
    assert not ccgconv.validate(step).problems
    changes = {
        "coindexation": "[words]\n((S\\NP_1)/(S[to]_2\\NP_1:B)_2)/NP_3 assured",
        "type_changes": "- type-change NP N",
    }
    with ccgconv.use_grammar(folder(coindexation=changes["coindexation"])):
        assert "row.1=Mira:B" in links(convert(vowed))
    with ccgconv.use_grammar(folder(**changes)):
        assert ccgconv.validate(step).problems


def test_one_list_of_copulas_serves_the_converter_and_the_full_links(folder):
    parsed = "(S (NP Mira/NNP) (VP stays/VBZ (PP at/IN (NP sea/NN))))"
    gerund = "(S (NP-SBJ Mira/NNP) (VP stays/VBZ (PP-CLR from/IN (S-NOM (NP-SBJ *) (VP rowing/VBG)))))"
    check(parsed, f"at|{AS_ADJUNCT}", **PARSED)
    assert "rowing.1=Mira:B" in links(convert(gerund), "full")
    with ccgconv.use_grammar(folder(valency="[copulas]\nstay\n")):
        check(parsed, f"at|{AS_COMPLEMENT}", **PARSED)
        assert "rowing.1=Mira:B" not in links(convert(gerund), "full")


def test_a_shipped_scheme_can_be_changed(folder):
    tree = conll("ravi/NNP/3/k1 ghara/NN/3/k7p soyA/VM/0/main")
    with ccgconv.use_grammar(folder(schemes_paninian="[arguments]\nk7p\n")):
        check_sentence(ccgconv.convert_dependencies(tree), "ghara|NP")
    check_sentence(ccgconv.convert_dependencies(tree), "ghara|VGF/VGF")


@pytest.mark.parametrize(
    ("name", "text", "line", "message"),
    [
        ("head_rules", "# mine\nPP frist IN\n", 2, "frist is no place to look; did you mean first?"),
        ("head_rules", "PP first\n", 1, "lists no children"),
        ("head_rules", "PP first VBX\n", 1, "VBX is no label or tag"),
        ("head_rules", "S,SIMV first VP\n", 1, "did you mean SINV?"),
        ("head_rules", "[rules]\nPP first IN\n", 1, "no headings"),
        ("complement_rules", "[rules]\nVP word rigth complement PP\n", 2, "did you mean right?"),
        ("complement_rules", "[rules]\nVP word right\n", 2, "expected at least 5 fields, and found 3"),
        ("valency", "\n[copulae]\nstay\n", 2, "did you mean [copulas]?"),
        ("valency", "[copulas\nstay\n", 1, "a heading ends in ]"),
        ("valency", "[copulas] stay\n", 1, "a line to itself"),
        ("valency", "stay\n", 1, "expected a section"),
        ("valency", "[copulas]\nStay\n", 2, "lower case"),
        ("valency", "[copulas]\nstay, keep\n", 2, "only spaces separate"),
        ("valency", "[copulas]\nstay # mine\n", 2, "a line of its own"),
        ("valency", "[copulas]\n-\n", 2, "found 0"),
        ("valency", b"[copulas]\nd\xe9lirer\n", 2, "not UTF-8"),
        ("type_changes", "type-change NP (S\\NP\n", 1, "of the category"),
        ("universal", "[roles]\nsubjct expl\n", 2, "did you mean subject?"),
        ("universal", "[penn tags]\nVBX VERB Fin\n", 2, "no feature such as"),
        ("relations", "[dependencies]\n*/NP * @bee dobj f a\n", 2, "did you mean be?"),
        ("relations", "[dependencies]\n*/NP * * dobj f x\n", 2, "no relation between"),
        ("tokens", "[fused]\nlemme\n", 2, "with a bar"),
        ("schemes_ud", "[argument]\nobl\n", 1, "did you mean [arguments]?"),
        ("head_rule", "PP first IN\n", None, "did you mean head_rules.txt?"),
    ],
)
def test_a_mistake_is_named_with_its_file_and_line(folder, name, text, line, message):
    mine = folder(**{name: text})
    with pytest.raises(ccgconv.InputError) as caught, ccgconv.use_grammar(mine):
        pass
    error = caught.value
    assert (error.code, error.file, error.line) == ("bad-table", str(next(mine.rglob("*.txt"))), line)
    assert message in error.message


@pytest.mark.parametrize(
    ("name", "text", "command", "message"),
    [
        ("tagger_features", "[best]\n0.lowre\n", "supertagger", "did you mean lower?"),
        ("parser_models", "[hwdep]\nbinary wS cQ\n", "parser --model hwdep", "cQ is no variable"),
        ("parser_models", "[headword]\nlike hwdep\n", "parser --model hwdep", "hwdep is no other model"),
    ],
)
def test_training_names_a_mistake_in_a_models_table(folder, tmp_path, name, text, command, message):
    mine = folder(**{name: text})
    result = run("train", *command.split(), SAMPLES / "expected/AUTO", "--grammar", mine, "-o", tmp_path / "model")
    assert result.exit_code == 1
    assert f"{name}.txt:2: " in result.stderr
    assert message in result.stderr


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_table_may_come_from_an_editor_on_windows(folder, encoding):
    with ccgconv.use_grammar(folder(valency="[prepositions]\r\nby swear\r\n".encode(encoding))):
        check(SWEARS_BY, f"by|{AS_COMPLEMENT}", **PARSED)


def test_what_has_no_effect_is_a_warning(folder):
    mine = folder(valency="[copulas]\n- stay\n", README="Mine.")
    result = run("validate", SAMPLES / "expected", "--grammar", mine)
    assert result.exit_code == 0
    assert "valency.txt:2: warning: unused-table: there is no stay to remove" in result.stderr
    assert "README.txt: warning: unused-table" in result.stderr
    with pytest.warns(UserWarning, match="README|stay"), ccgconv.use_grammar(mine):
        pass


def test_a_command_with_a_bad_grammar_writes_nothing(folder, tmp_path):
    for mine in (folder(head_rules="PP frist IN\n"), tmp_path / "nowhere"):
        result = run("convert", SAMPLES / "trees", "--grammar", mine, "-o", tmp_path / "bank")
        assert result.exit_code == 1
        assert str(mine) in result.stderr
        assert not (tmp_path / "bank").exists()


@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())
def test_workers_read_the_users_tables(folder, tmp_path, method):
    trees = tmp_path / "parsed.mrg"
    trees.write_text((bracketed(SWEARS_BY) + "\n") * 450)
    script = f"import multiprocessing as m, ccgconv.cli as c; m.set_start_method({method!r}); c.main()"
    arguments = ["convert", trees, "--jobs", "2", "--grammar", folder(valency="[prepositions]\nby swear\n")]
    auto = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, check=True, text=True).stdout
    assert auto.count("<L PP/NP IN IN by ") == 450


def test_grammar_writes_each_table_as_it_ships_and_keeps_a_changed_one(tmp_path):
    assert run("grammar", "-o", tmp_path).exit_code == 0
    for name in TABLE_NAMES:
        assert (tmp_path / name).read_bytes() == (ROOT / "grammars" / name).read_bytes()
    (tmp_path / "valency.txt").write_text("[copulas]\nstay\n")
    (tmp_path / "links.txt").unlink()
    assert "valency.txt has been changed" in run("grammar", "-o", tmp_path).stderr
    assert (tmp_path / "valency.txt").read_text() == "[copulas]\nstay\n"
    assert (tmp_path / "links.txt").exists()
