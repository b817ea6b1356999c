import pytest
import torch

from ccgconv.models.neural.training.hardware import (
    chosen_device,
    products_in_16_bits,
    random_states,
    repeatable,
    restore_random_states,
)


def type_of_a_product():
    with products_in_16_bits(torch.device("cpu")):
        return (torch.ones(2, 2) @ torch.ones(2, 2)).dtype


@pytest.mark.parametrize(
    ("capabilities", "expected"),
    [({"avx512_bf16": True}, torch.bfloat16), ({"avx512_bf16": False}, torch.float32), ({"neon": True}, torch.float32)],
)
def test_products_have_16_bits_only_where_the_processor_has_them(monkeypatch, capabilities, expected):
    monkeypatch.setattr(torch.cpu, "get_capabilities", lambda: capabilities)
    assert type_of_a_product() == expected


def test_a_torch_that_cannot_tell_keeps_32_bits(monkeypatch):
    monkeypatch.delattr(torch.cpu, "get_capabilities")
    assert type_of_a_product() == torch.float32


def test_the_processor_can_be_chosen_beside_a_gpu(monkeypatch):
    monkeypatch.setattr(torch.accelerator, "current_accelerator", lambda check_available: torch.device("cuda"))
    monkeypatch.setattr(torch.accelerator, "device_count", lambda: 2)
    assert [str(chosen_device(name)) for name in (None, "cpu", "cuda:1")] == ["cuda", "cpu", "cuda:1"]


def test_a_gpus_random_state_is_kept_and_restored(monkeypatch):
    gpu, restored = torch.device("cuda:1"), []
    monkeypatch.setattr(torch.cuda, "get_rng_state", lambda device: f"the state of {device}")
    monkeypatch.setattr(torch.cuda, "set_rng_state", lambda *given: restored.append(given))
    restore_random_states(random_states(torch.device("cpu")), gpu)
    restore_random_states(random_states(gpu), gpu)
    assert restored == [("the state of cuda:1", gpu)]


def test_a_gpu_adds_in_a_fixed_order_during_the_training_only(monkeypatch):
    monkeypatch.setenv("CUBLAS_WORKSPACE_CONFIG", ":16:8")
    with repeatable(torch.device("cuda")):
        assert torch.are_deterministic_algorithms_enabled()
    assert not torch.are_deterministic_algorithms_enabled()
