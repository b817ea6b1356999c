"""An archive is read like the folder that it would unpack to, and can do no harm."""

import bz2
import gzip
import io
import json
import lzma
import shutil
import tarfile
import zipfile

import pytest
from support import SAMPLES, conll, ids, run, simple_tree

import ccgconv
from ccgconv.corpus.finding import archives

TREES, TREE = SAMPLES / "trees", simple_tree().encode()
TAR_MODES = {".tar": "w", ".tgz": "w:gz", ".tar.gz": "w:gz", ".tar.xz": "w:xz", ".tar.bz2": "w:bz2"}


def contents(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def pack(path, files, method=zipfile.ZIP_DEFLATED):
    """In reverse order, which is not the order of reading."""
    members = sorted(files.items(), reverse=True)
    if path.suffix == ".zip":
        with zipfile.ZipFile(path, "w", method) as archive:
            for name, data in members:
                archive.writestr(name, data)
        return path
    with tarfile.open(path, TAR_MODES["".join(path.suffixes)]) as archive:
        for name, data in members:
            entry = tarfile.TarInfo(name)
            entry.size = len(data)
            archive.addfile(entry, io.BytesIO(data))
    return path


def pack_folder(path, folder, top=""):
    return pack(path, {top + name: data for name, data in contents(folder).items()})


def sentences(bank):
    return {name: data for name, data in contents(bank).items() if "/" in name}


@pytest.fixture(scope="module")
def bank(tmp_path_factory):
    run("convert", TREES, "--links", "full", "-o", folder := tmp_path_factory.mktemp("bank"))
    return folder


@pytest.mark.parametrize(
    ("suffix", "top"), [(".zip", ""), (".zip", "trees/"), (".tgz", "./"), *((suffix, "trees/") for suffix in TAR_MODES)]
)
def test_the_same_bank_as_from_the_folder(tmp_path, bank, suffix, top):
    archive = pack_folder(tmp_path / f"download{suffix}", TREES, top)
    assert run("convert", archive, "--links", "full", "-o", tmp_path / "out").exit_code == 0
    assert sentences(tmp_path / "out") == sentences(bank)
    assert sorted(path.name for path in tmp_path.iterdir()) == [archive.name, "out"]


@pytest.mark.parametrize("run_bytes", [100, 3000])
def test_a_tar_that_is_larger_than_what_is_kept_in_memory(tmp_path, monkeypatch, run_bytes):
    monkeypatch.setattr(archives, "_RUN_BYTES", run_bytes)
    assert run("convert", pack_folder(tmp_path / "t.tgz", TREES), "-j", 2).stdout == run("convert", TREES).stdout


def test_sections_and_paths_inside(tmp_path):
    archive = pack(tmp_path / "t.zip", {"wsj/00/a.mrg": TREE, "wsj/02/b.mrg": TREE, "__MACOSX/wsj/._a.mrg": b"\0"})
    for arguments in ([archive, "--sections", "02"], [archive / "02"], [archive / "wsj/02/b.mrg"]):
        assert ids(run("convert", *arguments).stdout) == ["b.1"]
    assert "missing-file" in run("convert", archive / "03").stderr
    assert [id for id, _ in ccgconv.read_trees(archive / "00/a.mrg")] == ["a.1"]


@pytest.mark.parametrize("suffix", [".zip", ".tgz"])
@pytest.mark.parametrize(
    "arguments",
    [["export", "--format", "jsonl"], ["show", "--format", "html"], ["stats"], ["rebracket", "--trees", TREES]],
)
def test_a_bank_with_its_attributes_and_its_kind_of_links(tmp_path, bank, suffix, arguments):
    result = run(*arguments, pack_folder(tmp_path / f"bank{suffix}", bank, "bank/"))
    assert (result.exit_code, result.stdout) == (0, run(*arguments, bank).stdout)


def test_a_bank_is_scored(tmp_path, bank):
    result = run("eval", bank, pack_folder(tmp_path / "bank.tgz", bank, "bank/"), "--min-f1", 100)
    assert (result.exit_code, result.stdout, result.stderr) == (0, run("eval", bank, bank).stdout, "")


@pytest.mark.parametrize(("suffix", "compress"), [(".xz", lzma.compress), (".bz2", bz2.compress)])
def test_one_compressed_file(tmp_path, suffix, compress):
    (source := tmp_path / "a.conllu").write_text(conll("We/PRON/2/nsubj row/VERB/0/root"))
    (folder := tmp_path / "packed").mkdir()
    (packed := folder / (source.name + suffix)).write_bytes(compress(source.read_bytes()))
    assert run("convert", folder).stdout == run("convert", source).stdout != ""
    assert ids(run("convert", "-", input=compress(TREE)).stdout) == ["stdin.1"]
    packed.write_bytes(packed.read_bytes()[:-20])
    assert "bad-archive" in run("dep2ccg", packed).stderr
    packed.write_bytes(compress(b" " * 30_000_000))
    assert "grows more than 1,000 times" in run("dep2ccg", packed).stderr


@pytest.mark.parametrize("method", [zipfile.ZIP_STORED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA])
def test_the_methods_of_zip(tmp_path, method):
    archive = pack(tmp_path / "t.zip", contents(TREES), method)
    assert run("convert", archive).stdout == run("convert", TREES).stdout


@pytest.mark.parametrize("suffix", [".zip", ".tar"])
def test_a_name_cannot_lead_outside(tmp_path, suffix):
    names = ["../../../up.mrg", f"{tmp_path}/absolute.mrg", "x/../../in.mrg", "..\\back.mrg", "C:/drive.mrg"]
    archive = pack(tmp_path / f"t{suffix}", dict.fromkeys([*names, "a.mrg"], TREE))
    result = run("convert", archive, "-o", tmp_path / "deep/down/out", "--json")
    assert len(json.loads(result.stdout)["skipped"]) == len(names)
    assert list(tmp_path.rglob("*.auto")) == [tmp_path / "deep/down/out/AUTO/a.auto"]


def test_a_link_is_not_followed_but_a_second_name_for_a_member_is_read(tmp_path):
    (outside := tmp_path / "outside.mrg").write_bytes(TREE)
    with tarfile.open(pack(tmp_path / "t.tar", {"a.mrg": TREE}), "a") as archive:
        for name, kind, target in [
            ("b", tarfile.LNKTYPE, "a.mrg"),
            ("c", tarfile.SYMTYPE, outside),
            ("d", tarfile.LNKTYPE, outside),
        ]:
            entry = tarfile.TarInfo(f"{name}.mrg")
            entry.type, entry.linkname = kind, str(target)
            archive.addfile(entry)
    result = run("convert", tmp_path / "t.tar")
    assert (ids(result.stdout), result.stderr.count("a link")) == (["a.1", "b.1"], 2)


def declaring(size, kind=tarfile.REGTYPE):
    entry = tarfile.TarInfo("a.mrg")
    entry.size, entry.type = size, kind
    return gzip.compress(entry.tobuf(tarfile.GNU_FORMAT) + bytes(1024))


@pytest.mark.parametrize(
    ("name", "make", "message"),
    [
        ("t.tgz", lambda path: path.write_bytes(declaring(10**12)), "too-large"),
        ("t.tgz", lambda path: path.write_bytes(declaring(10**9, tarfile.XHDTYPE)), "a header is too long"),
        ("t.tgz", lambda path: path.write_bytes(declaring(-512)), "bad-archive"),
        ("t.zip", lambda path: pack(path, {"a.mrg": bytes(101_000_000)}), "too-large"),
        ("t.zip", lambda path: pack(path, {"x/" * 60 + "a.mrg": TREE}), "levels of folders"),
        ("t.zip", lambda path: pack(path, {"in.zip": pack(path, {"a.mrg": TREE}).read_bytes()}), "an archive in an"),
        ("t.zip", lambda path: path.write_text("<html>Not found</html>"), "bad-archive"),
        ("t.zip", lambda path: path.write_bytes(pack(path, {"a.mrg": TREE}).read_bytes()[:-30]), "bad-archive"),
        ("t.tgz", lambda path: path.write_bytes(pack(path, {"a.mrg": TREE}).read_bytes()[:-4]), "bad-archive"),
        ("t.tar", lambda path: path.write_bytes(pack(path, {"a.mrg": TREE}).read_bytes()[:1024]), "ends too soon"),
    ],
)
def test_a_refused_archive_costs_no_earlier_output(tmp_path, bank, name, make, message):
    make(tmp_path / name)
    out = shutil.copytree(bank, tmp_path / "out")
    result = run("convert", tmp_path / name, "-o", out)
    assert (result.exit_code, message in result.stderr, contents(out)) == (1, True, contents(bank))
    assert [run(command, tmp_path / name, out).exit_code for command in ("eval", "hat", "validate")] == [1, 1, 1]


def test_too_many_members(tmp_path, monkeypatch):
    monkeypatch.setattr(archives, "MAX_ARCHIVE_MEMBERS", 2)
    assert "more than 2 members" in run("convert", pack_folder(tmp_path / "t.tgz", TREES)).stderr


def test_an_archive_in_a_folder_is_read_only_if_nothing_lies_beside_it(tmp_path):
    (folder := tmp_path / "downloads").mkdir()
    pack(folder / "news.zip", {"a.mrg": TREE})
    run("convert", folder, "-o", tmp_path / "out")
    assert (tmp_path / "out/AUTO/news/a.auto").exists()
    (folder / "a.mrg").write_bytes(TREE)
    result = run("convert", folder)
    assert (ids(result.stdout), "news.zip (an archive" in result.stderr) == (["a.1"], True)


def test_an_archive_is_no_output(tmp_path, bank):
    archive = pack_folder(tmp_path / "bank.zip", bank)
    assert run("export", archive, "--format", "text", "-o", archive).exit_code == 2
    assert run("hat", archive, "-o", tmp_path / "new.zip").exit_code == 2
