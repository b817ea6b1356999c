"""The compiled build takes minutes, so `scripts/check_compiled.py` checks it. This is its way to `--explain`."""

import subprocess
import sys

from support import bracketed, run

AS_IF_COMPILED = """
import sys
from ccgconv.converters import uncompiled
from ccgconv.converters.penn import node
uncompiled.is_compiled = lambda: True
from ccgconv.tasks.explain import explain_tree
assert explain_tree.__globals__["Node"] is not node.Node
assert sys.modules[node.__name__] is node
from ccgconv.cli import main
main()
"""


def test_a_second_copy_of_the_converter_explains_alike_and_reads_a_users_tables(tmp_path):
    tree = bracketed("(S (NP We/PRP) (VP rowed/VBD (NP this/DT voyage/NN)))")
    (tmp_path / "valency.txt").write_text("[time nouns]\nvoyage\n")
    arguments = ["convert", "-", "--explain", "--grammar", str(tmp_path)]
    output = subprocess.check_output([sys.executable, "-c", AS_IF_COMPILED, *arguments], input=tree, text=True)
    assert 'has "voyage"' in output
    assert output == run(*arguments, input=tree).stdout
