"""Writes what a release gives into a new folder: PYTHONPATH=CHECKOUT python tests/released/record.py VERSION"""

import lzma
import subprocess
import sys
import tempfile
from pathlib import Path

from interface import command_facts, python_facts
from recipes import RELEASES, Recipes

import ccgconv

SAMPLES = Path(ccgconv.__file__).parents[1] / "data_samples"


def run(command: str, folder: Path, encoder: str = "") -> bytes:
    arguments = [argument.format(samples=SAMPLES, encoder=encoder) for argument in command.split()]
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


def write_tiny_encoder(files: Path, folder: str) -> None:
    """An untrained BERT that knows the samples' words alone, so that a model on it is small enough to commit."""
    from tokenizers import Tokenizer, models, pre_tokenizers
    from transformers import BertConfig, BertModel, PreTrainedTokenizerFast, set_seed

    words = {leaf.word for sentence in read_sections(files, "*") for leaf in ccgconv.leaves(sentence.derivation)}
    vocabulary = {word: number for number, word in enumerate(["[PAD]", "[UNK]", *sorted(words)])}
    tokenizer = Tokenizer(models.WordLevel(vocabulary, "[UNK]"))
    tokenizer.pre_tokenizer = pre_tokenizers.WhitespaceSplit()
    PreTrainedTokenizerFast(tokenizer_object=tokenizer, pad_token="[PAD]", unk_token="[UNK]").save_pretrained(folder)
    set_seed(0)
    sizes = {"hidden_size": 32, "intermediate_size": 64, "num_hidden_layers": 1, "num_attention_heads": 2}
    BertModel(BertConfig(vocab_size=len(vocabulary), max_position_embeddings=64, **sizes)).save_pretrained(folder)


def record(folder: Path, recipes: Recipes) -> None:
    files, answers = folder / "files", folder / "answers"
    files.mkdir(parents=True)
    answers.mkdir()
    write_lines(folder / "python.txt", list(python_facts()))
    write_lines(folder / "commands.txt", list(command_facts()))
    for name, command in recipes.banks.items():
        run(f"{command} -o {name}", files)
    for notices in files.glob("*/*.tsv"):  # they name their inputs by where this checkout happens to be
        notices.write_text(notices.read_text(encoding="utf-8").replace(f"{SAMPLES.parent}/", ""), encoding="utf-8")
    write_inputs(files)
    with tempfile.TemporaryDirectory(dir=files, prefix="tiny-bert-") as encoder:
        write_tiny_encoder(files, encoder)
        for name, command in recipes.models.items():
            run(f"train {command} -o {name}", files, Path(encoder).name)
    for name, command in recipes.parsed.items():
        run(f"{command} -o {name}", files)
    for name, command in recipes.answers.items():
        (answers / name).write_bytes(run(command, files))
    # A discriminative model is 32 MB however little it has seen, and nearly all of that is zeros.
    for model in files.glob("*.model"):
        model.with_suffix(".model.xz").write_bytes(lzma.compress(model.read_bytes()))
        model.unlink()


if __name__ == "__main__":
    record(Path(__file__).absolute().parent / sys.argv[1], RELEASES[sys.argv[1]])
