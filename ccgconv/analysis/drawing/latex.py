"""Derivations as a LaTeX document, each a `tabular` that can be copied into a paper with the preamble's macros."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ccgconv.analysis.drawing.layout import column_starts, layout, parts, term_lines
from ccgconv.core.derivation import Derivation, Sentence
from ccgconv.core.printing import printable

HEAD = r"""\documentclass{article}
\usepackage[a4paper,landscape,margin=15mm]{geometry}
\usepackage{graphicx,iftex}
% \ccgletter{letter}{code point}: pdfLaTeX prints the code of a letter that it lacks. XeLaTeX prints more scripts.
\newcommand\devanagari{}
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
  \newcommand\ccgletter[2]{\ifcsname u8:\detokenize{#1}\endcsname#1\else[U+#2]\fi}
\else
  \usepackage{fontspec}
  \IfFontExistsTF{Noto Serif}{\setmainfont{Noto Serif}}{}
  \IfFontExistsTF{Noto Serif Devanagari}{\renewfontfamily\devanagari{Noto Serif Devanagari}[Script=Devanagari]}{}
  \newcommand\ccgletter[2]{\iffontchar\font"#2 #1\else[U+#2]\fi}
\fi
\newcommand\ccgline[1]{\hrulefill\smash{\raisebox{-0.4ex}{\scriptsize#1}}}
\newsavebox\ccgbox
\newenvironment{derivation}[1]
  {\begin{lrbox}{\ccgbox}\small\renewcommand\arraystretch{0.6}\begin{tabular}{*{#1}{c}}}
  {\end{tabular}\end{lrbox}\par\smallskip\noindent
   \ifdim\wd\ccgbox>\linewidth\resizebox{\linewidth}{!}{\usebox\ccgbox}\else\usebox\ccgbox\fi\par\medskip}
\begin{document}
\null
"""
TAIL = "\\end{document}\n"

# In letters. A part of this width fits the page with little shrinking, and so does its height.
_WIDTH = 150
_NAMES = {"\\": "backslash", "^": "asciicircum", "~": "asciitilde", "<": "less", ">": "greater", "|": "bar"}
_ESCAPES = {
    **{sign: "\\" + sign for sign in "&%$#_{}"},
    **{sign: f"\\text{name}{{}}" for sign, name in _NAMES.items()},
    '"': r"\textquotedbl{}",
    # After \\ a bracket or a star would be an option, and the others would form ligatures.
    **{sign: f"{{{sign}}}" for sign in "[]*"},
    **{sign: sign + r"\/" for sign in "-',"},
    "`": r"\/`\/",  # which would also turn a ! or a ? before it upside down
}
_DEVANAGARI = re.compile("[\u0900-\u097f]")


def _escaped(text: str) -> str:
    letters = (_ESCAPES.get(c, c) if c <= "\xff" else rf"\ccgletter{{{c}}}{{{ord(c):04X}}}" for c in text)
    return rf"{{\devanagari {''.join(letters)}}}" if _DEVANAGARI.search(text) else "".join(letters)


def draw_latex(sentence: Sentence) -> str:
    *earlier, whole = parts(sentence.derivation, _WIDTH)
    numbered = [f"\\noindent{{[{number}]}}\\nopagebreak\n{_table(part)}" for number, part in enumerate(earlier, 1)]
    return f"\\subsection*{{{_escaped(printable(sentence.id))}}}\n{''.join(numbered)}{_table(whole)}\n"


def _table(derivation: Derivation) -> str:
    drawn = layout(derivation)
    starts = column_starts(drawn)
    rows = [" & ".join(rf"\textbf{{{_escaped(word)}}}" for word in drawn.words)]
    for row in drawn.rows:
        rows.append(_row((bar.start, bar.end, rf"\ccgline{{{_escaped(bar.label)}}}") for bar in row))
        rows.append(_row((bar.start, bar.end, rf"\strut {_escaped(bar.category)}") for bar in row))
        for line in term_lines(row, starts):
            rows.append(_row((start, end, rf"\strut\itshape {_escaped(text)}") for start, end, text in line))
    body = " \\\\\n".join(rows)
    return f"\\begin{{derivation}}{{{len(drawn.words)}}}\n{body}\n\\end{{derivation}}\n"


def _row(cells: Iterable[tuple[int, int, str]]) -> str:
    texts: list[str] = []
    used = 0
    for start, end, text in cells:
        texts += [""] * (start - used)
        texts.append(text if end - start == 1 else rf"\multicolumn{{{end - start}}}{{c}}{{{text}}}")
        used = end
    return " & ".join(texts)
