import pytest
import torch

from ccgconv.models.neural.training.hardware import products_in_16_bits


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
