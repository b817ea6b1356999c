"""Writes what a release gives into a new folder: PYTHONPATH=RELEASE python tests/released/record.py FOLDER"""

import lzma
import subprocess
import sys
from pathlib import Path

from interface import command_facts, python_facts
from recipes import ANSWERS, BANKS, MODELS

import ccgconv

SAMPLES = Path(ccgconv.__file__).parents[1] / "data_samples"


def run(command: str, folder: Path) -> bytes:
    arguments = [argument.format(samples=SAMPLES) for argument in command.split()]
    return subprocess.check_output([sys.executable, "-m", "ccgconv", *arguments], cwd=folder)


def write_lines(path: Path, lines: list[str]) -> None:
    path.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")


def read_sections(files: Path, pattern: str) -> list[ccgconv.Sentence]:
    return [sentence for path in sorted(files.glob(f"bank/AUTO/{pattern}/*")) for sentence in ccgconv.read_auto(path)]


def write_inputs(files: Path) -> None:
    asked_about = [ccgconv.leaves(sentence.derivation) for sentence in read_sections(files, "*")[::4]]
    write_lines(files / "words.txt", [" ".join(leaf.word for leaf in words) for words in asked_about])
    write_lines(
        files / "words.tagged", [" ".join(f"{leaf.word}|{leaf.tag}" for leaf in words) for words in asked_about]
    )

    # The samples have no entities, so each proper noun stands for one.
    entities = []
    for sentence in read_sections(files, "01"):
        words = ccgconv.leaves(sentence.derivation)
        rows = [f"{leaf.word}\t{'B-NAME' if leaf.tag == 'NNP' else 'O'}" for leaf in words]
        entities += [f"# sent_id = {sentence.id}", *rows, ""]
    write_lines(files / "entities.bio", entities)

    without_arcs = []
    for line in (SAMPLES / "dependencies" / "hindi.conll").read_text(encoding="utf-8").splitlines():
        without_arcs.append("\t".join([*line.split("\t")[:6], "_", "_", "_", "_"]) if line else "")
    write_lines(files / "words.conll", without_arcs)


def record(folder: Path) -> None:
    files, answers = folder / "files", folder / "answers"
    files.mkdir(parents=True)
    answers.mkdir()
    write_lines(folder / "python.txt", list(python_facts()))
    write_lines(folder / "commands.txt", list(command_facts()))
    for name, command in BANKS.items():
        run(f"{command} -o {name}", files)
    for notices in files.glob("*/*.tsv"):  # they name their inputs by where this checkout happens to be
        notices.write_text(notices.read_text(encoding="utf-8").replace(f"{SAMPLES.parent}/", ""), encoding="utf-8")
    write_inputs(files)
    for name, command in MODELS.items():
        run(f"train {command} -o {name}", files)
    for name, command in ANSWERS.items():
        (answers / name).write_bytes(run(command, files))
    # A discriminative model is 32 MB however little it has seen, and nearly all of that is zeros.
    for model in files.glob("*.model"):
        model.with_suffix(".model.xz").write_bytes(lzma.compress(model.read_bytes()))
        model.unlink()


if __name__ == "__main__":
    record(Path(sys.argv[1]))
