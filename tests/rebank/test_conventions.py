import json

import pytest
from notation import sentence, written
from support import SAMPLES, bracketed, check_sentence, conll, convert, links, run, shape

import ccgconv
from ccgconv.analysis.relations import relations
from ccgconv.core.rewrite_names import REWRITE_NAMES

BOAT = "(NP the/DT boat/NN)"
LEAKS = "(SBAR (WHNP-1 that/WDT) (S (NP-SBJ *T*-1) (VP leaks/VBZ)))"


def clause(subject):
    return f"(S {subject.replace('(NP', '(NP-SBJ', 1)} (VP sank/VBD))"


def rebanked(tree, **options):
    new = ccgconv.rebank(convert(tree), **options)
    assert not ccgconv.validate(new.derivation).problems
    assert ccgconv.rebank(new, **options) == new
    return new


# A tree, some categories, and some dependencies.
CASES = {
    "determiner": (clause(BOAT), "the|NP/N", "the.1=boat sank.1=boat"),
    "relative clause": (
        clause(f"(NP (NP every/DT old/JJ boat/NN) {LEAKS})"),
        r"that|(N\N)/(S[dcl]\NP)",
        "that.1=boat leaks.1=boat:B old.1=boat sank.1=boat",
    ),
    "reduced relative": (clause(f"(NP {BOAT} (VP built/VBN (NP *)))"), "", "built.1=boat:B"),
    "pied piping": (
        clause(f"(NP {BOAT} (SBAR (WHPP-1 in/IN (WHNP which/WDT)) (S (NP-SBJ we/PRP) (VP sat/VBD (PP-LOC *T*-1)))))"),
        r"which|((N\N)/S[dcl])\((NP\NP)/NP)",
        "in.2=boat:U",
    ),
    "set off by a comma": (clause(f"(NP {BOAT} ,/, {LEAKS})"), r"that|(NP\NP)/(S[dcl]\NP)", ""),
    "set off by a colon": (f"(NP {BOAT} :/: (NP a/DT ferry/NN))", r":|(NP\NP)/NP", ""),
    "on a pronoun": (clause(f"(NP (NP those/DT) {LEAKS})"), r"that|(NP\NP)/(S[dcl]\NP)", ""),
    "reflexive": (clause(f"(NP {BOAT} (NP itself/PRP))"), r"itself|NP\NP", ""),
    "on bare conjuncts": (
        clause("(NP (NP (NP boats/NNS) and/CC (NP rafts/NNS)) (PP in/IN (NP port/NN)))"),
        r"in|(N\N)/NP",
        "in.1=boats in.1=rafts",
    ),
    "complement": (
        f"(NP (NP the/DT quick/JJ sale/NN) (PP of/IN {BOAT}) (PP to/TO (NP us/PRP)))",
        "sale|(N/PP)/PP of|PP/NP to|PP/NP quick|N/N",
        "sale.2=of sale.1=to of.1=boat quick.1=sale",
    ),
    "place": ("(NP (NP the/DT sale/NN) (PP in/IN (NP port/NN)))", r"sale|N in|(N\N)/NP", ""),
    "time": ("(NP (NP a/DT rise/NN) (PP in/IN (NP June/NNP)))", r"rise|N in|(N\N)/NP", ""),
    "name": ("(NP (NP Bay/NNP) (PP of/IN (NP Storms/NNP)))", r"Bay|N of|(N\N)/NP", ""),
    "possessive": (clause("(NP her/PRP$ old/JJ boat/NN)"), "her|NP/(N/PP) old|N/N boat|N/PP", "old.1=boat sank.1=boat"),
    "possessor and complement": (
        f"(NP (NP (NP Mira/NNP 's/POS) sale/NN) (PP of/IN {BOAT}))",
        r"'s|(NP/(N/PP))\NP sale|(N/PP)/PP",
        "sale.1=Mira sale.2=of",
    ),
    "particle before the object": (
        f"(S (NP-SBJ we/PRP) (VP gave/VBD (PRT up/RP) {BOAT}))",
        r"gave|((S[dcl]\NP)/NP)/PR up|PR",
        "gave.3=up gave.2=boat",
    ),
    "particle after the object": (
        f"(S (NP-SBJ we/PRP) (VP have/VBP (VP given/VBN {BOAT} (PRT up/RP))))",
        r"given|((S[pt]\NP)/PR)/NP have|(S[dcl]\NP)/(S[pt]\NP)",
        "given.2=up given.3=boat given.1=we:B",
    ),
    "path": (
        "(S (NP-SBJ we/PRP) (VP went/VBD (PP-DIR from/IN (NP Oslo/NNP)) (PP-DIR to/TO (NP Bergen/NNP))))",
        r"went|((S[dcl]\NP)/PP)/PP from|PP/NP to|PP/NP",
        "went.3=from went.2=to",
    ),
    "place of a verb of position": (
        f"(S (NP-SBJ we/PRP) (VP sat/VBD (PP-LOC in/IN {BOAT}) (PP-LOC near/IN (NP Oslo/NNP))))",
        r"sat|(S[dcl]\NP)/PP in|PP/NP near|(VP\VP)/NP",
        "",
    ),
    "time of a verb": ("(S (NP-SBJ we/PRP) (VP arrived/VBD (PP in/IN (NP 1989/CD))))", r"in|(VP\VP)/NP", ""),
    "place of another verb": (f"(S (NP-SBJ we/PRP) (VP sang/VBD (PP-LOC in/IN {BOAT})))", r"in|(VP\VP)/NP", ""),
    "partitive": (
        clause("(NP (NP two/CD) (PP of/IN (NP the/DT boats/NNS)))"),
        "two|NP/PP of|PP/NP",
        "sank.1=boats !sank.1=two two.1=boats",
    ),
    "a number with a determiner": (clause("(NP (NP the/DT two/CD) (PP of/IN (NP us/PRP)))"), "two|N/PP", "sank.1=two"),
    "appositive": (clause("(NP (NP Mira/NNP) ,/, (NP the/DT pilot/NN) ,/,)"), "", "sank.1=Mira !sank.1=pilot"),
    "list": (
        clause("(NP (NP Mira/NNP) ,/, (NP the/DT pilot/NN) and/CC (NP the/DT cook/NN))"),
        "",
        "sank.1=Mira sank.1=pilot sank.1=cook",
    ),
    "list with no conjunction": (
        clause("(NP (NP a/DT raft/NN) ,/, (NP Mira/NNP) ,/, (NP the/DT cook/NN))"),
        "",
        "sank.1=raft sank.1=Mira sank.1=cook",
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_each_construction(name):
    tree, categories, dependencies = CASES[name]
    check_sentence(rebanked(tree), categories, dependencies)


def test_a_postmodifier_joins_before_the_premodifiers():
    assert (
        shape(rebanked(f"(NP (NP every/DT old/JJ boat/NN) {LEAKS})").derivation) == "[every [old [boat [that leaks]]]]"
    )


def test_an_age_and_a_role_are_both_said_of_the_name():
    new = rebanked("(NP (NP Mira/NNP) ,/, (NP 61/CD) ,/, (NP a/DT pilot/NN))")
    assert {"61.0=Mira", "pilot.0=Mira"} <= links(new, "full")


def passive(agent):
    return f"(S (NP-SBJ-1 it/PRP) (VP was/VBD (VP built/VBN (NP *-1) {agent})))"


def test_an_agent_is_an_argument_only_on_request():
    tree = passive("(PP by/IN (NP-LGS Mira/NNP))")
    check_sentence(rebanked(tree), r"built|S[pss]\NP")
    check_sentence(rebanked(tree, also=["agents"]), r"built|(S[pss]\NP)/PP by|PP/NP", "built.2=by by.1=Mira")
    check_sentence(rebanked(passive("(PP-TMP by/IN (NP Friday/NNP))"), also=["agents"]), r"built|S[pss]\NP")


def test_function_tags_outrank_the_tables():
    place = bracketed("(NP (NP a/DT rise/NN) (PP-LOC in/IN (NP Wales/NNP)))")
    check_sentence(ccgconv.rebank(ccgconv.convert(place)), "rise|N/PP")
    check_sentence(ccgconv.rebank(ccgconv.convert(place), place), "rise|N")
    means = bracketed(passive("(PP-MNR by/IN (NP force/NN))"))
    check_sentence(ccgconv.rebank(ccgconv.convert(means), means, only=["agents"]), r"built|S[pss]\NP")


QUOTED = bracketed("(S (NP-SBJ she/PRP) (VP said/VBD ``/`` (S (NP-SBJ it/PRP) (VP sank/VBD)) ''/'') ./.)")


def test_the_tree_gives_the_quotes_back():
    new = ccgconv.rebank(ccgconv.convert(QUOTED), QUOTED)
    assert shape(new.derivation) == "[[she [said [`` [[it sank] '']]]] .]"
    check_sentence(new, "``|LQU ''|RQU", "said.2=sank")
    assert [leaf.attributes.position for leaf in ccgconv.leaves(new.derivation)] == list(range(7))
    assert ccgconv.rebank(new, QUOTED) == new


def test_a_parser_s_words_with_no_tags_or_indices():
    parsed = sentence(r"{NP {NP* her|NP[nb]/N boat|N} {NP\NP that|(NP\NP)/(S[dcl]\NP) leaks|S[dcl]\NP}}")
    for leaf in ccgconv.leaves(parsed.derivation):
        leaf.indexed = leaf.category.text
    check_sentence(ccgconv.rebank(parsed), "her|NP/(N/PP)", "leaks.1=boat:B")


def test_another_language_gets_only_what_holds_in_any():
    tree = conll("her/DET/2/det Boot/NOUN/0/root of/ADP/4/case Holz/NOUN/2/nmod")
    new = ccgconv.rebank(ccgconv.convert_universal(tree))
    assert written(new.derivation) == r"{NP her|NP/N {N Boot|N {N\N of|(N\N)/NP {NP Holz|N}}}}"


def test_a_case_marker_stays_outside_the_noun():
    marked = sentence(r"{NP {NP fune|N|NOUN} o|NP\NP|ADP}")
    assert ccgconv.rebank(marked) == marked


@pytest.mark.parametrize("name", ["possessive", "possessor and complement", "particle before the object"])
def test_grammatical_relations_stay(name):
    old = convert(CASES[name][0])
    assert sorted(relations(ccgconv.rebank(old))) == sorted(relations(old))


def test_the_other_rewrites_take_the_result():
    for tree, _, _ in CASES.values():
        new = rebanked(tree)
        for rewrite in (ccgconv.hat, ccgconv.inflect, ccgconv.incremental):
            assert not ccgconv.validate(rewrite(new).derivation).problems
        assert links(ccgconv.hat(new)) == links(new)


@pytest.mark.parametrize(("first", "code"), [(ccgconv.hat, "already-hatted"), (ccgconv.inflect, "already-split")])
def test_hats_and_suffixes_are_refused(first, code):
    with pytest.raises(ccgconv.AnalysisError) as caught:
        ccgconv.rebank(first(convert(clause("(NP boats/NNS)"))))
    assert caught.value.code == code


def counts_of(*arguments, input=None):
    return json.loads(run("rebank", *arguments, "--json", "-q", input=input).stderr)["counts"]


def test_the_summary_counts_what_was_made_and_what_was_kept():
    both = f"(NP (NP {BOAT} and/CC (NP her/PRP$ raft/NN)) (PP in/IN (NP port/NN)))"
    bank = ccgconv.format_auto(convert(both))
    made = {name: count for name, count in counts_of("-", input=bank).items() if count}
    assert made == {"sentences_changed": 1, "determiners": 2, "possessives": 1, "postmodifiers_kept": 1}
    assert "postmodifiers: 0, and 1 kept as they were" in run("rebank", "-", input=bank).stderr


def test_only_and_skip_choose_the_rewrites():
    bank = SAMPLES / "expected/AUTO"
    chosen = counts_of(bank, "--only", "particles,possessives", "--only", "agents", "--skip", "particles")
    assert chosen.keys() & set(REWRITE_NAMES) == {"possessives", "agents"}
    assert run("rebank", bank, "--only", "quotes").exit_code == 2


def test_a_second_run_keeps_the_bytes():
    once = run("rebank", SAMPLES / "expected/AUTO").stdout
    assert (
        run("rebank", "-", input=once).stdout == once != run("export", SAMPLES / "expected", "--format", "auto").stdout
    )


def test_the_command_with_trees(tmp_path):
    (tmp_path / "a.mrg").write_text(QUOTED + "\n" + bracketed(clause(BOAT)))
    run("convert", tmp_path / "a.mrg", "-o", tmp_path / "bank")
    (tmp_path / "a.mrg").write_text(QUOTED)
    result = run("rebank", tmp_path / "bank", "--trees", tmp_path / "a.mrg", "-o", tmp_path / "new")
    assert all(text in result.stderr for text in ("quotes: 2", "no-tree 1", "determiners: 1"))
    assert "attributes-differ" not in run("incremental", tmp_path / "new", "--table").stderr
    (tmp_path / "a.mrg").rename(tmp_path / "b.mrg")
    assert "no ID of the bank matches a tree" in run("rebank", tmp_path / "bank", "--trees", tmp_path / "b.mrg").stderr


def test_a_parser_learns_the_conventions(tmp_path):
    trees = [CASES[name][0] for name in ("partitive", "relative clause", "possessor and complement", "complement")] * 6
    bank = run("rebank", "-", input=run("convert", "-", input=bracketed("\n".join(trees))).stdout).stdout
    assert run("train", "parser", "-", "-o", tmp_path / "model", input=bank).exit_code == 0
    parsed = run("parse", tmp_path / "model", "-", input="two|CD of|IN the|DT boats|NNS sank|VBD\n").stdout
    assert "boats sank" in run("deps", "-", input=parsed).stdout
