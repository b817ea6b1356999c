"""Other projects' readers, for the scripts that compare with them.

They are installed once into build/peers, without their dependencies, since reading needs no machine learning stack.
"""

from __future__ import annotations

import subprocess
import sys
from collections.abc import Callable, Iterable
from functools import cache
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

FOLDER = Path(__file__).parents[1] / "build" / "peers"
PACKAGES = ("lambeq==0.5.0", "depccg==3.0.0", "conllu==6.1.1", "lxml", "pyyaml", "simplejson", "typing_extensions")


@cache
def _install() -> None:
    if not (FOLDER / "simplejson").is_dir():
        command = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--target", str(FOLDER), *PACKAGES]
        subprocess.run(command, check=True)
    sys.path.append(str(FOLDER))


def load(module: str) -> Any:
    _install()
    return import_module(module)


@cache
def _install_lambeq() -> None:
    _install()
    # These packages' __init__ files, and spaCy, would load models that the reader never uses.
    for name in ("lambeq", "lambeq.backend", "lambeq.core", "lambeq.text2diagram", "spacy"):
        sys.modules[name] = ModuleType(name)
        sys.modules[name].__path__ = [str(FOLDER.joinpath(*name.split(".")))]
    vars(sys.modules["spacy"])["__version__"] = "0.0"  # lemminflect asks, and leaves so old a spaCy alone


def lambeq_module(name: str) -> Any:
    _install_lambeq()
    return import_module(f"lambeq.{name}")


@cache
def lambeq_reader() -> Callable[[list[str]], list[Any]]:
    """`CCGBankParser`, from derivation lines to trees."""
    parser = lambeq_module("text2diagram.ccgbank_parser").CCGBankParser(".", verbose="suppress")
    return lambda lines: list(parser.sentences2trees(lines))


def depccg_reader() -> Callable[[str], Iterable[Any]]:
    """`read_auto`, from a file's name to its trees."""
    read: Callable[[str], Iterable[Any]] = load("depccg.tools.reader").read_auto
    return read
