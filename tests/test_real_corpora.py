"""Checks against licensed data, which is not part of the project. `scripts/figures.py` has the full figures."""

import json
import subprocess
import sys

import pytest
from support import SHARED, needs_corpora, run

import ccgconv

pytestmark = needs_corpora
DATA = SHARED / "data"
GOLD = DATA / "ccgbank"


def yardstick(measure, reference, output, *needs):
    command = [sys.executable, SHARED / "yardstick", measure, reference, output, "--need", *needs]
    result = subprocess.run(command, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    return json.loads(result.stdout)


def check_source(source, bank, **least):
    """By the measures of `audit --source`. A sample spares it the suspects."""
    shares = ccgconv.audit(bank, source=source, sample=1).source
    assert {name: shares[name].percent for name in least if shares[name].percent < least[name]} == {}
    return shares


def test_gold_files_are_written_as_they_were_read():
    for read, write, name in (
        (ccgconv.read_auto, ccgconv.format_auto, "gold-wsj.auto"),
        (ccgconv.read_parg, ccgconv.format_parg, "pe08/pe08.parg"),
    ):
        assert "".join(map(write, read(GOLD / name))).encode() == (GOLD / name).read_bytes()


def test_gold_derivations_are_valid_and_give_the_gold_dependencies():
    assert run("validate", GOLD / "gold-wsj.auto", GOLD / "dialects").exit_code == 0
    assert (GOLD / "gold-wsj.parg").read_text() in run("deps", GOLD / "gold-wsj.auto").stdout


def test_newswire_agrees_with_ccgbank(tmp_path):
    assert run("convert", DATA / "wsj", "-o", tmp_path).exit_code == 0
    assert run("validate", tmp_path).exit_code == 0
    needs = ("coverage>=99.6", "rules_in_ccgbank>=99.7", "novel_type_changes<=0.05", "categories_in_ccgbank>=99.8")
    yardstick(
        "translation",
        DATA / "wsj",
        tmp_path,
        *needs,
        "coindexation>=99.5",
        "pairs_in_lexicon>=97",
        "phrases_crossed<=1",
    )
    yardstick("derivations", GOLD / "gold-wsj.auto", tmp_path, "supertags>=99", "bracket_f1>=98", "head_digits>=99")


def test_dependencies_agree_with_ccgbank(tmp_path):
    run("convert", GOLD / "pe08/pe08.mrg", "-o", tmp_path)
    yardstick("dependencies", GOLD / "pe08/pe08.parg", tmp_path, "labelled_f1>=96", "marked_f1>=94")


@pytest.mark.parametrize(("corpus", "coverage"), [("craft/dev", 99.2), ("masc", 99), ("gum/trees", 98)])
def test_other_genres_convert(tmp_path, corpus, coverage):
    assert run("convert", DATA / corpus, "--jobs", "2", "-o", tmp_path).exit_code == 0
    needs = (f"coverage>={coverage}", "rules_in_ccgbank>=98.5", "novel_type_changes<=0.3", "phrases_crossed<=2")
    yardstick("translation", DATA / corpus, tmp_path, *needs)


@pytest.mark.parametrize(("corpus", "supertags"), [("genia", 92), ("questions", 94.5)])
def test_other_genres_agree_with_their_gold_categories(tmp_path, corpus, supertags):
    run("convert", DATA / corpus / "gold.mrg", "-o", tmp_path)
    yardstick("supertags", DATA / corpus / "gold.stagged", tmp_path, f"supertags>={supertags}")


@pytest.mark.parametrize("corpus", ["wsj", "oa-stm"])
def test_full_links_follow_the_traces_and_few_sentences_are_doubtful(tmp_path, corpus):
    run("convert", DATA / corpus, "--links", "full", "--jobs", 2, "-o", tmp_path)
    least = {"long_range_arguments_linked": 95, "local_arguments_linked": 99.7, "subjects_confirmed": 99.5}
    check_source(DATA / corpus, tmp_path, **least)
    report = json.loads((tmp_path / "report.json").read_text())
    assert report["doubtful"] < 0.015 * report["succeeded"]
    assert "internal" not in report["failures"]


@pytest.mark.parametrize(
    ("treebank", "lexicon_type", "attachment"),
    [("hindi/dev.conll", 1, 97), ("hindi/dev.conll", 2, 97), ("ud/ur_udtb.conllu", 2, 96), ("ud/de_gsd.conllu", 2, 96)],
)
def test_dependency_treebanks_keep_their_arcs(tmp_path, treebank, lexicon_type, attachment):
    assert run("dep2ccg", DATA / treebank, "--lexicon-type", lexicon_type, "-o", tmp_path).exit_code == 0
    needs = ("coverage>=99", f"attachment>={attachment}", "arguments>=95", "adjuncts>=95")
    yardstick("dependency-bank", DATA / treebank, tmp_path, *needs)
    if treebank.startswith("hindi"):
        yardstick("crossing-arcs", DATA / treebank, tmp_path, "recovered>=75")
    assert run("validate", tmp_path).exit_code == 0
    assert run("deps", tmp_path).stdout == next(tmp_path.glob("PARG/*")).read_text()


@pytest.mark.parametrize("treebank", ["nl_alpino", "ja_gsd"])
def test_universal_dependencies_keep_their_arcs(tmp_path, treebank):
    source = DATA / f"ud/{treebank}.conllu"
    assert run("convert", source, "--links", "full", "-o", tmp_path).exit_code == 0
    ours = check_source(source, tmp_path, arcs_linked=98, links_that_are_arcs=99, verbs_verbal=99)
    theirs = yardstick("arcs", source, tmp_path, "coverage>=99.7")
    assert ours["arcs_linked"].percent == pytest.approx(theirs["basic"], abs=0.5)
    assert ours["links_that_are_arcs"].percent == pytest.approx(theirs["precision"], abs=0.5)
    assert run("deps", tmp_path, "--links", "full").stdout == next(tmp_path.glob("PARG/*")).read_text()


@pytest.mark.parametrize("treebank", ["he_iahltwiki", "gd_arcosg", "ko_kaist", "ta_ttb"])
def test_clauses_are_analysed_as_clauses(tmp_path, treebank):
    source = DATA / f"ud/{treebank}.conllu"
    assert run("convert", source, "--links", "full", "--features", "case", "-o", tmp_path).exit_code == 0
    least = {"clause_checks_passed": 98.5, "finite_sentences_finite": 98, "roles_told_by_slot": 99.5}
    check_source(source, tmp_path, sentences_converted=100, **least)


def test_corrections_give_the_questions_their_gold_categories(tmp_path):
    gold, bank, table = DATA / "questions/gold.stagged", tmp_path / "bank", tmp_path / "fixes.tsv"
    run("convert", gold.with_suffix(".mrg"), "-o", bank)
    table.write_bytes(subprocess.check_output([sys.executable, SHARED / "cases/corrections.py", gold, bank]))
    assert run("correct", bank, "--corrections", table, "--strict", "-o", tmp_path / "new").exit_code == 0
    yardstick("supertags", gold, tmp_path / "new", "exact>=98")
    assert run("validate", tmp_path / "new").exit_code == 0


def test_the_examples_of_universal_dependencies(tmp_path):
    assert run("convert", DATA.parent / "cases/ud.conllu", "-o", tmp_path).exit_code == 0
    yardstick("derivations", DATA.parent / "cases/ud.auto", tmp_path, "exact>=100")


def test_the_eight_formats_of_the_hindi_treebank(tmp_path):
    assert run("dep2ccg", DATA / "hindi/formats", "--strict", "-o", tmp_path).exit_code == 0
    banks = {path.stem: [found.derivation for found in ccgconv.read_auto(path)] for path in tmp_path.glob("AUTO/*")}
    assert len(banks) == 8
    assert banks["intrachunk-ssf-utf"] == banks["intrachunk-conll-utf"]


def test_rebracketing_a_flat_bank(tmp_path):
    run("convert", DATA / "craft/dev", "--flat-nps", "-o", tmp_path / "flat")
    assert (
        run("rebracket", tmp_path / "flat", "--trees", DATA / "craft/dev", "--strict", "-o", tmp_path / "new").exit_code
        == 0
    )
    yardstick(
        "brackets", DATA / "craft/dev", tmp_path / "new", "coverage>=99.9", "constituents>=99.3", "conj_n_rules<=20"
    )
    assert run("validate", tmp_path / "new").exit_code == 0
    given = "".join(path.read_text() for path in sorted(tmp_path.glob("new/PARG/*")))
    assert given == run("deps", tmp_path / "new").stdout


def test_rebracketing_gold_derivations():
    """Bracket the first two of every three words that are N/N N/N N, where they can be a compound."""
    compounds = 0
    for old in ccgconv.read_auto(GOLD / "gold-wsj.auto"):
        words = ccgconv.leaves(old.derivation)
        categories = [str(leaf.category) for leaf in words]
        starts = [at for at in range(len(words)) if categories[at : at + 3] == ["N/N", "N/N", "N"]]
        starts = [at for at in starts if words[at + 1].tag.startswith("NN") and categories[at - 1] != "(N/N)/(N/N)"]
        parts = [ccgconv.Tree(leaf.tag, word=leaf.word) for leaf in words]
        for at in reversed(starts):
            parts[at : at + 3] = [ccgconv.Tree("NP", [ccgconv.Tree("NML", parts[at : at + 2]), parts[at + 2]])]
            categories[at] = "(N/N)/(N/N)"
        new = ccgconv.rebracket(old, ccgconv.Tree("S", parts))
        assert [str(leaf.category) for leaf in ccgconv.leaves(new.derivation)] == categories
        assert ccgconv.validate(new.derivation).problems == []
        compounds += len(starts)
    assert compounds > 10


@pytest.mark.parametrize("source", ["wsj", "ccgbank/gold-wsj.auto"])
def test_inflection_and_hats(tmp_path, source):
    bank = DATA / source
    if bank.is_dir():
        run("convert", DATA / source, "--jobs", 2, "-o", bank := tmp_path / "bank.auto")
    for command, measure, need in (("inflect", "inflection", "verbs_split>=99.5"), ("hat", "hats", "unhatted>=99")):
        new = tmp_path / f"{command}.auto"
        assert run(command, bank, "--strict", "-o", new).exit_code == 0
        yardstick(measure, bank, new, need, "still_sound>=100")
        assert run("validate", new).exit_code == 0
        assert run(command, "--undo", new).stdout_bytes == bank.read_bytes()


def test_eval_agrees_with_the_yardstick(tmp_path):
    trees = sorted((DATA / "wsj").rglob("wsj_000*"))
    gold, test = tmp_path / "gold", tmp_path / "test"
    run("convert", *trees, "-o", gold)
    run("convert", *trees[1:], "--infer", "all", "--no-type-changing", "-o", test)
    ours = json.loads(run("eval", gold, test, "--json").stdout)
    links, brackets = ours["dependencies"], ours["brackets"]
    assert links["labelled"]["f1"] < 99
    assert yardstick("derivations", gold, test, "supertags>=0") == {
        "sentences": ours["sentences"]["gold"],
        "supertags": ours["supertags"],
        "bracket_f1": brackets["labelled"]["f1"],
        **{name: brackets[name] for name in ("head_digits", "exact")},
    }
    assert yardstick("dependencies", gold, test, "labelled_f1>=0") == {
        "sentences": ours["sentences"]["gold"],
        **{f"{name}_f1": links[name]["f1"] for name in ("labelled", "unlabelled", "marked")},
    }
