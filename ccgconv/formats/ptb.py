"""Bracketed trees, as the Penn Treebank has them."""

from __future__ import annotations

import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import count

from ccgconv.core import codes
from ccgconv.core.attributes import NO_SENTENCE_ATTRIBUTES
from ccgconv.core.derivation import as_token
from ccgconv.core.errors import InputError
from ccgconv.core.limits import MAX_NESTING, MAX_WORDS, allow_deep_trees
from ccgconv.core.tree import Tree
from ccgconv.formats.conll import attributes_in_comments
from ccgconv.formats.penn_labels import is_penn_label, is_penn_tag, tag_of_mark
from ccgconv.formats.record import Record

# For finding a fault: an opening bracket with its label, and with its word if it has one; or anything else.
_ITEM = re.compile(r"\s*+(?:\(\s*+[^\s()]*+(?:\s++[^()]++\))?|(?P<other>\)|[^\s()]++))")
_ROOT = re.compile(r"\((?![A-QU-Z])\s*(?:(?:ROOT|TOP|S1)\s*)?(?=\(|\)|$)")  # the look-ahead only saves time
_BRACKET = re.compile(r"[()]")
_PART_OF_A_TREE = re.compile(r"\([A-Z]{2}\S* +[^\s()]+\)\s*[()]")
_JUST_OPENED = re.compile(r"\([^\s()]*\s*$")
_OPENING = re.compile(r"\s*\([A-Z]*")
_NOTE = re.compile(r"\((?:[a-zC©]|[0-9]+)\)(?=[ \t]+[^\s)])")
_PREFIX = re.compile(r"[^()]+(?=\(\s*(?:[A-Za-z][^\s()]*\s*)?\(|\((?:ROOT|TOP|S1?)\s*$)")
_SQUARE_TREE = re.compile(r"\s*\[\s*(?:[A-Z.][^\s\[\]]*\s*)?\[\.?[A-Z]|\s*\[\.?(?:ROOT|TOP|S)\s*$")
_TAGGED_WORD = re.compile(r"\([^\s()]+\s+[^\s()]+\)")
_SCORE = r"[-+]?[0-9]*\.[0-9]+(?:[eE][-+]?[0-9]+)?|-[0-9]+|-?(?i:inf|infinity|nan)"
# One word before a tree names it, unless it is a score.
_NAME = re.compile(rf"\s*(?!(?:{_SCORE})\s)([^\s=]+?):?\s+")
_UNINDENTED_LINES_IN_A_TREE = 2 * MAX_WORDS

_Piece = tuple[int, str]


def split_trees(lines: Iterable[str], stem: str) -> Iterator[Record]:
    """Cut a file into trees. A tree with a bracket too many or too few is one record, like any other."""
    numbers = count(1)
    comments: deque[_Piece] = deque()
    for line, text in _balanced(_blocks(lines, comments)):
        for offset, tree in _trees_in(text):
            own = []
            while comments and comments[0][0] <= line + offset:
                own.append(comments.popleft()[1])
            # The nearest comment counts, as an earlier one may have lost its tree.
            attributes = attributes_in_comments("\n".join(reversed(own))) if own else NO_SENTENCE_ATTRIBUTES
            yield Record(f"{stem}.{next(numbers)}", line + offset, tree, attributes=attributes)


def _blocks(lines: Iterable[str], comments: deque[_Piece]) -> Iterator[_Piece]:
    """Runs of lines, cut wherever a tree has closed or a line starts with a bracket.

    Headers are left out. Comments go to `comments`, and so does a name before a tree, as its `# sent_id`.
    """
    block: list[str] = []
    start = depth = 0
    try:
        for number, line in enumerate(lines, 1):
            if "RB- " in line or "()" in line:  # few lines have a bracket as a word, and a call for each is slow
                line = _with_brackets_named(line)
            if depth <= 0 or (line[:1] != " " and line.startswith(("(", "# sent_id"))):
                is_continuation = bool(block) and line[:1] != "(" and _continues_closed_tree(line, block[0])
                if not is_continuation:
                    if block:
                        yield start, "".join(block)
                    block, start, depth = [], number, 0
                    if line[:1] != "(" or ")" in line[2:5]:
                        whole, line = line, _tree_on(line)
                        if comment := _as_comment(whole[: len(whole) - len(line)], has_tree=bool(line)):
                            comments.append((number, comment))
                        if not line:
                            continue
            block.append(line)
            depth += line.count("(") - line.count(")")
    except InputError:
        if block:
            yield start, "".join(block)
        raise
    if block:
        yield start, "".join(block)


def _tree_on(line: str) -> str:
    """The line without any score or name before its tree. Nothing is left of a header such as "(c) 2020"."""
    if note := _NOTE.match(line):
        line = " " * note.end() + line[note.end() :]
    if line.lstrip().startswith("(") or _SQUARE_TREE.match(line):
        return line
    if prefix := _PREFIX.match(line):
        rest = line[prefix.end() :]
        is_tree = _PART_OF_A_TREE.search(rest.upper()) or _ROOT.match(rest) or rest.strip() == "(S"
        # What is left of a tree that has lost its start has brackets to spare, or several phrases.
        if is_tree and _depth(rest) >= 0 and len(list(_top_level_starts(rest))) == 1:
            return rest
    return line if _PART_OF_A_TREE.search(line) else ""


def _as_comment(text: str, has_tree: bool) -> str:
    """`text` is a line with no tree, or what stands before the tree on its line."""
    if not has_tree:
        return text if text.lstrip().startswith("#") else ""
    return f"# sent_id = {name[1]}" if (name := _NAME.fullmatch(text)) else ""


def _with_brackets_named(text: str) -> str:
    """Some parsers leave a bracket as it is where it is a word, and even where it is a tag."""
    if "()" in text and _TAGGED_WORD.search(text):
        text = text.replace("(( ()", "(-LRB- -LRB-)").replace("() ))", "(-RRB- -RRB-)")
    if "RB- " not in text:
        return text
    return text.replace("(-LRB- ()", "(-LRB- -LRB-)").replace("(-RRB- ))", "(-RRB- -RRB-)")


def _continues_closed_tree(line: str, first_line: str) -> bool:
    """Whether an indented line is what is left of a tree that closed too early."""
    content = line.lstrip()
    if content.startswith(("[", "]")):
        return first_line.lstrip().startswith("[") and content != line
    if content.startswith("("):
        is_indented_more = len(line) - len(content) > len(first_line) - len(first_line.lstrip())
        return is_indented_more and not _ROOT.match(content)
    return content[:1] in (")", "")


def _depth(text: str) -> int:
    return text.count("(") - text.count(")")


def _balanced(blocks: Iterator[_Piece]) -> Iterator[_Piece]:
    """Join the blocks of a tree whose inner lines are not indented. An open tree ends where the next root starts."""
    waiting: list[_Piece] = []
    depth = 0
    for block in blocks:
        if not waiting and _depth(block[1]) <= 0:  # nearly every block is a whole tree
            yield block
            continue
        if waiting and (_starts_a_tree(block[1], waiting[0][1]) or len(waiting) > _UNINDENTED_LINES_IN_A_TREE):
            yield from _unclosed(waiting)
            waiting, depth = [], 0
        waiting.append(block)
        depth += _depth(block[1])
        if depth <= 0:
            yield _joined(waiting)
            waiting, depth = [], 0
    yield from _unclosed(waiting)


def _starts_a_tree(block: str, open_block: str) -> bool:
    """A root does. So does a whole phrase that opens as the unclosed block did, if that looks finished."""
    if _ROOT.match(block):
        return True
    is_alike = _OPENING.findall(block[:20])[:1] == _OPENING.findall(open_block[:20])[:1]
    return is_alike and _depth(block) == 0 and open_block.rstrip().endswith("))")


def _unclosed(blocks: list[_Piece]) -> list[_Piece]:
    """Without a root bracket to go by, each unindented line is taken to start a tree."""
    return [_joined(blocks)] if blocks and _ROOT.match(blocks[0][1].lstrip()) else blocks


def _joined(blocks: list[_Piece]) -> _Piece:
    return blocks[0][0], "".join(text for _, text in blocks)


def _trees_in(text: str) -> Iterator[_Piece]:
    """The trees of a block with their line offsets: there are several if they share a line."""
    text = text.strip()
    has_root = bool(_ROOT.match(text))
    if has_root and not _ROOT.search(text, 1):
        yield 0, text
        return
    if _depth(text) == 0:
        starts = [start for start in _top_level_starts(text) if not has_root or _ROOT.match(text, start)]
    else:
        roots = [root.start() for root in _ROOT.finditer(text)] if has_root else []
        starts = [start for start in roots if not _JUST_OPENED.search(text, max(start - 80, 0), start)]
    offset, starts = 0, [0, *starts[1:]]
    for start, end in zip(starts, [*starts[1:], len(text)], strict=True):
        yield offset, text[start:end]
        offset += text.count("\n", start, end)


def _top_level_starts(text: str) -> Iterator[int]:
    depth = 0
    for bracket in _BRACKET.finditer(text):
        if bracket[0] == "(" and depth == 0:
            yield bracket.start()
        depth += 1 if bracket[0] == "(" else -1


def parse_tree(text: str, line: int = 1) -> Tree:
    """The one tree in `text`, which starts on `line` of its file. Raises `InputError`."""
    text = _with_brackets_named(text).rstrip()
    top: list[Tree] = []
    stack: list[list[Tree]] = []
    childless: list[Tree] = []
    siblings, words = top, 0
    before, *pieces = text.split("(")
    if before.strip():
        raise _misplaced(text, line)
    for piece in pieces:
        inside, is_closed, after = piece.partition(")")
        items = inside.split(None, 1)
        if len(items) == 2 and is_closed:
            siblings.append(Tree(items[0], (), items[1].rstrip()))
            words += 1
        elif len(items) == 2:
            raise _misplaced(text, line)
        elif len(stack) == MAX_NESTING:
            raise InputError(codes.TOO_LARGE, f"the tree is nested more than {MAX_NESTING} deep", line)
        else:
            children: list[Tree] = []
            siblings.append(Tree(items[0] if items else "", children))
            if not is_closed:
                stack.append(siblings)
                siblings = children
                continue
            childless.append(siblings[-1])
        for character in after.rstrip():
            if character == ")" and stack:
                siblings = stack.pop()
            elif not character.isspace():
                raise _misplaced(text, line)
    if stack:
        raise InputError(codes.UNBALANCED_TREE, f"the tree that starts here lacks {_brackets(len(stack))}", line)
    if len(top) != 1:
        raise InputError(codes.UNBALANCED_TREE, f"expected one tree, but the brackets make {len(top)}", line)
    if words > MAX_WORDS:
        raise InputError(codes.TOO_LARGE, f"the tree has more than {MAX_WORDS} words", line)
    if childless:
        _read_lone_items(top[0], childless, line)
    return top[0]


def _read_lone_items(tree: Tree, childless: list[Tree], line: int) -> None:
    """A bracket with one item may hold a word, which must not be lost. An empty phrase such as `(NP )` may stay."""
    lone = set(map(id, childless))
    pending = [Tree("", [tree])]
    for parent in pending:
        is_under_tag = len(parent.children) == 1 and is_penn_tag(parent.label) and parent.label != "CODE"
        for child in parent.children:
            if id(child) not in lone:
                pending.append(child)
            elif is_under_tag and child.label:  # (NNP (North))
                parent.children, parent.word = (), f"({child.label})"
            elif tag := tag_of_mark(child.label):  # ( -LRB-)
                child.label, child.word = tag, child.label
            elif is_under_tag or not is_penn_label(child.label):
                raise _untagged(child.label or "(", line)


def _untagged(word: str, line: int) -> InputError:
    advice = "each word needs a tag, as in .mrg files, and a bracket as a word is written -LRB- or -RRB-"
    return InputError(codes.UNTAGGED_WORD, f"{word[:40]!r} has no part-of-speech tag: {advice}", line)


def _brackets(number: int) -> str:
    return "a closing bracket" if number == 1 else f"{number} closing brackets"


def _misplaced(text: str, line: int) -> InputError:
    """For the first word that has no tag, or the first bracket that closes nothing."""
    if text.lstrip().startswith("["):
        return InputError(codes.WRONG_FORMAT, "this tree is in square brackets: write it with round ones", line)
    depth = 0
    for item in _ITEM.finditer(text):
        other = item["other"]
        if other and (other != ")" or depth == 0):
            break
        depth += _depth(item[0])
    line += text.count("\n", 0, item.end())
    if other == ")":
        return InputError(codes.UNBALANCED_TREE, "a closing bracket too many", line)
    if _depth(text):
        return InputError(codes.UNBALANCED_TREE, f"the brackets do not balance around {other[:40]!r}", line)
    return _untagged(other, line)


def format_tree(tree: Tree) -> str:
    """The tree on one line."""
    allow_deep_trees()
    if tree.word is not None:
        return f"({tree.label} {as_token(tree.word)})"
    return f"({tree.label} {' '.join([format_tree(child) for child in tree.children])})"
