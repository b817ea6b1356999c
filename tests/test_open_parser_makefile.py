import os
import shutil
import subprocess
import sys

from support import ROOT, SAMPLES, bracketed, conll, run

QUOTED = conll('"/PUNCT/3/punct Boats/NOUN/3/nsubj sank/VERB/0/root "/PUNCT/3/punct')


def repository(folder, path, source):
    (folder / path).parent.mkdir(parents=True)
    shutil.copytree(source, folder / path) if source else (folder / path).write_text(QUOTED)
    (folder / "large.txt").write_text("not a tree")
    for command in ("init -q", "add .", "-c user.name=test -c user.email=test@example.org commit -qm trees"):
        subprocess.run(["git", *command.split()], cwd=folder, check=True)
    return folder.as_uri()


def test_one_make_fetches_converts_and_trains(tmp_path, capfd):
    (masc := tmp_path / "masc").mkdir()
    for name, noun in (("mail.mrg", "Oars"), ("mail.mrg~", "Oars"), ("wsj_0001.mrg", "Shares")):
        (masc / name).write_text(bracketed(f"(S (NP-SBJ {noun}/NNS) (VP fell/VBD))"))
    (tmp_path / "own.mrg").write_text(bracketed("(S (INTJ Ahoy/UH) (NP-SBJ we/PRP) (VP sank/VBD))"))
    run("convert", tmp_path / "own.mrg", "-o", tmp_path / "own")
    variables = {
        "CRAFT_REPO": repository(tmp_path / "a", "structural-annotation/treebank/penn", SAMPLES / "trees/00"),
        "OA_STM_REPO": repository(tmp_path / "b", "Treebank/Originals", SAMPLES / "trees/01"),
        "EWT_REPO": repository(tmp_path / "c", "en_ewt-ud-train.conllu", None),
        "MASC_REPO": repository(tmp_path / "d", "1/ptb", masc),
        "OWN_BANKS": "own",
        "CCGCONV": f"{sys.executable} -m ccgconv",
        "TRAINING": "--model hwdep --cutoff 1",
    }
    command = ["make", "-f", ROOT / "scripts/open_parser.mk", *map("=".join, variables.items())]
    environment = {name: value for name, value in os.environ.items() if not name.startswith("MAKE")}
    subprocess.run(command, cwd=tmp_path, env=environment, check=True)

    assert run("export", tmp_path / "open/bank/ewt", "--format", "text").stdout == "Boats sank\n"
    assert run("export", tmp_path / "open/bank/masc", "--format", "text").stdout == "Oars fell\n"
    assert "train: 62 of 62" in capfd.readouterr().err  # 59 samples, and one each from MASC, EWT and the user
    assert not list(tmp_path.glob("open/sources/*/large.txt"))
    assert "ID=" in run("parse", tmp_path / "open/parser.model", "-", input="The|DT ferry|NN sank|VBD .|.\n").stdout
    assert subprocess.run([*command, "--question"], cwd=tmp_path, env=environment).returncode == 0
