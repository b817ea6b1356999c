"""One-line derivations: `{NP the|NP/N boat|N}`. A tag may follow a category. `*` makes the second child the head."""

import re

from support import category

from ccgconv import Leaf, Sentence, Step, coindex


def derivation(text):
    stack = [[]]
    for token in re.findall(r"\}|[^\s}]+", text):
        if token == "}":
            label, *children = stack.pop()
            stack[-1].append(Step(category(label.rstrip("*")), tuple(children), int(label.endswith("*"))))
        elif token.startswith("{"):
            stack.append([token[1:]])
        else:
            word, label, tag = [*token.split("|"), "XX"][:3]
            stack[-1].append(Leaf(category(label), word, tag, tag, coindex(category(label), word).text))
    return stack[0][0]


def sentence(text):
    return Sentence("a.1", derivation(text))


def written(node):
    """The notation without tags and heads."""
    label = node.category.text.replace(r"(S\NP)", "VP")
    if isinstance(node, Leaf):
        return f"{node.word}|{label}"
    return "{" + " ".join([label, *map(written, node.children)]) + "}"
