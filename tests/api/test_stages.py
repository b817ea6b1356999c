from support import simple_tree

import ccgconv


def test_convert_passes_on_its_warnings():
    warnings = []
    tree = "(S (NP-SBJ (ZZZ rain)) (VP (VBD fell)))"
    sentence = ccgconv.convert(tree, on_warning=lambda code, message: warnings.append((code, message)))
    assert [code for code, _ in warnings] == ["unknown-tag"]
    assert "ZZZ" in warnings[0][1]
    assert sentence == ccgconv.convert(tree)


def test_a_plain_tree_gives_no_warning():
    warnings = []
    ccgconv.convert(simple_tree(), on_warning=lambda *warning: warnings.append(warning))
    assert warnings == []
