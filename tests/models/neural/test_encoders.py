"""Trainings that could be lost or mislead, on tiny encoders with random weights."""

import errno
import os
import signal
import subprocess
import sys
from io import BytesIO
from pathlib import Path

import numpy as np
import pytest
import torch
import transformers
from support import SAMPLES, run
from tokenizers import Regex, Tokenizer, models, pre_tokenizers, processors, trainers

import ccgconv
from ccgconv.models.neural.network import Network
from ccgconv.models.neural.pieces import Pieces
from ccgconv.models.neural.training import finishing, graphs, loop
from ccgconv.models.neural.training.checkpoint import Checkpoint
from ccgconv.models.neural.training.encoders import fetch, with_leading_spaces

BANK = SAMPLES / "expected/AUTO/00/sample_0001.auto"
TEXT = "a boat and a ferry sank in 1990, and a sea-going boat did not"
SPECIAL = ["[PAD]", "[CLS]", "[SEP]", "[UNK]"]
SIZES = {"hidden_size": 16, "intermediate_size": 32, "num_attention_heads": 2, "max_position_embeddings": 66}
BYTES = pre_tokenizers.ByteLevel(add_prefix_space=False)


def tokenizer_with(pre_tokenizer):
    tokenizer = Tokenizer(models.BPE(unk_token="[UNK]"))
    tokenizer.pre_tokenizer = pre_tokenizer
    tokenizer.post_processor = processors.BertProcessing(("[SEP]", 2), ("[CLS]", 1))
    trainer = trainers.BpeTrainer(special_tokens=SPECIAL, initial_alphabet=BYTES.alphabet(), show_progress=False)
    tokenizer.train_from_iterator([TEXT], trainer)
    return tokenizer


@pytest.fixture(scope="module")
def modern_bert(tmp_path_factory):
    """Its second layer sees only 8 pieces to each side."""
    folder, tokenizer = tmp_path_factory.mktemp("modern-bert"), tokenizer_with(BYTES)
    transformers.PreTrainedTokenizerFast(tokenizer_object=tokenizer, pad_token="[PAD]").save_pretrained(folder)
    ids = {"pad_token_id": 0, "cls_token_id": 1, "bos_token_id": 1, "sep_token_id": 2, "eos_token_id": 2}
    config = transformers.ModernBertConfig(
        vocab_size=tokenizer.get_vocab_size(),
        num_hidden_layers=2,
        local_attention=16,
        initializer_range=0.2,
        **SIZES,
        **ids,
    )
    torch.manual_seed(0)
    transformers.ModernBertModel(config).save_pretrained(folder)
    return folder


def training(encoder, output, *options):
    return ["train", "supertagger", BANK, "--encoder", encoder, "--cutoff", 1, "--passes", 2, "-o", output, *options]


def test_each_word_has_its_leading_space(modern_bert):
    (window,) = fetch(str(modern_bert)).pieces.windows(["boat", "sank"])
    assert [tokenizer_with(BYTES).id_to_token(id) for id in window.ids] == ["[CLS]", "Ġboat", "Ġsank", "[SEP]"]


@pytest.mark.parametrize(
    "pre_tokenizer",
    [
        BYTES,
        pre_tokenizers.Sequence(
            [
                pre_tokenizers.Split(Regex(r" ?\w+| ?[^\w ]"), "isolated"),
                pre_tokenizers.ByteLevel(add_prefix_space=False, use_regex=False),
            ]
        ),
        pre_tokenizers.Metaspace(prepend_scheme="never"),
        pre_tokenizers.Metaspace(),
        pre_tokenizers.Whitespace(),
    ],
)
def test_words_are_cut_as_they_are_in_running_text(pre_tokenizer):
    tokenizer = tokenizer_with(pre_tokenizer)
    (window,) = Pieces(with_leading_spaces(tokenizer.to_str()), 64, 3).windows(TEXT.split())
    assert window.ids == tokenizer.encode(" " + TEXT).ids


def test_the_graph_keeps_a_sliding_window(modern_bert):
    pretrained = fetch(str(modern_bert))
    network = Network(pretrained.pieces, graphs.exact_graph(pretrained), {}, {})
    for length in (4, 12, 40, 64):
        ids = list(range(10, 10 + length))
        wanted = pretrained.encoder(torch.tensor([ids])).last_hidden_state[0].numpy(force=True)
        assert np.allclose(network.encode(ids), wanted, atol=1e-4)


@pytest.mark.parametrize("sound_exports", [0, 1])
def test_a_graph_that_differs_is_refused_before_the_training_or_after(
    modern_bert, tmp_path, monkeypatch, sound_exports
):
    traced, lengths = graphs._traced, iter([None] * sound_exports + [5])
    monkeypatch.setattr(graphs, "_traced", lambda encoder, ids: traced(encoder, ids[: next(lengths)]))
    result = run(*training(modern_bert, tmp_path / "m"))
    assert (result.exit_code, "the graph's vectors differ from torch's" in result.stderr) == (1, True)
    assert ("pass 1" in result.stderr) == bool(sound_exports)
    assert [path.name for path in tmp_path.iterdir()] == ["m.checkpoint"] * sound_exports


def test_over_2_gib_of_weights_are_refused_unread(tmp_path):
    transformers.BertConfig(vocab_size=2**25, num_hidden_layers=1, **SIZES).save_pretrained(tmp_path)
    result = run(*training(tmp_path, tmp_path / "m"))
    assert (result.exit_code, "has 2.00 GiB of weights" in result.stderr) == (1, True)


def test_a_full_disk_costs_only_the_checkpoint(modern_bert, tmp_path):
    resource = pytest.importorskip("resource")
    assert run(*training(modern_bert, tmp_path / "whole")).exit_code == 0
    limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    save = torch.save

    def save_with_little_room(*arguments):
        resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, limits[1]))
        try:
            save(*arguments)
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(torch, "save", save_with_little_room)
        result = run(*training(modern_bert, tmp_path / "m", "--quiet"))
    signal.signal(signal.SIGXFSZ, handler)
    assert (result.exit_code, result.stderr.count("no-checkpoint")) == (0, 1)
    assert f"m.checkpoint: {os.strerror(errno.EFBIG)}" in result.stderr
    assert sorted(path.name for path in tmp_path.iterdir()) == ["m", "whole"]
    assert (tmp_path / "m").read_bytes() == (tmp_path / "whole").read_bytes()


def test_ctrl_c_during_a_save_is_not_taken_for_a_full_disk(tmp_path, monkeypatch):
    class Interrupted(BytesIO):
        def write(self, data):
            if len(data) >= 4000:
                raise KeyboardInterrupt
            return super().write(data)

    save = torch.save
    monkeypatch.setattr(torch, "save", lambda state, stream: save(state, Interrupted()))
    with pytest.raises(KeyboardInterrupt):
        Checkpoint(tmp_path / "state", "", print).save({"weights": torch.ones(1000)})
    assert list(tmp_path.iterdir()) == []


@pytest.mark.skipif(not Path("/dev/fd").is_dir(), reason="the shell cannot name a pipe here")
def test_a_model_can_go_into_a_pipe(modern_bert, tmp_path):
    copy = "import sys; sys.stdout.buffer.write(sys.stdin.buffer.read())"
    with (
        (tmp_path / "m").open("wb") as file,
        subprocess.Popen([sys.executable, "-c", copy], stdin=subprocess.PIPE, stdout=file) as reader,
    ):
        result = run(*training(modern_bert, f"/dev/fd/{reader.stdin.fileno()}", "--device", "cpu"))
    assert (result.exit_code, "no-checkpoint: the model goes to a pipe" in result.stderr) == (0, True)
    assert len(ccgconv.load_model(tmp_path / "m")(["boat"] * 200)) == 200


def test_a_full_temporary_folder_costs_only_the_8_bit_weights(modern_bert, tmp_path, monkeypatch):
    def full(graph):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(finishing, "in_8_bits", full)
    result = run(*training(modern_bert, tmp_path / "m"))
    assert (result.exit_code, "8-bit weights cannot be made" in result.stderr) == (0, True)
    assert len(ccgconv.load_model(tmp_path / "m")(["boat"])) == 1


@pytest.mark.parametrize(("rarer_word", "rate", "wanted"), [("boat", 1, ["nothing-learnt"]), ("sank", 0.01, [])])
def test_a_model_no_better_than_the_commonest_tag_gets_a_warning(
    modern_bert, tmp_path, monkeypatch, rarer_word, rate, wanted
):
    monkeypatch.setattr(loop, "_HELD_OUT_SHARE", 0.2)
    (tmp_path / "words").write_text(("boat|NN|N\n" * 3 + f"{rarer_word}|NN|S\n") * 15)
    codes, options = [], {"encoder": modern_bert, "learning_rate": rate, "passes": 20}
    ccgconv.train(
        "supertagger", tmp_path / "words", tmp_path / "m", on_warning=lambda code, _: codes.append(code), **options
    )
    assert codes == wanted


def test_a_device_that_is_not_there_is_a_usage_error(modern_bert, tmp_path):
    result = run(*training(modern_bert, tmp_path / "m", "--device", "cuda:99"))
    assert (result.exit_code, "this machine has only cpu" in result.stderr) == (2, True)
