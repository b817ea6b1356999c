import pytest
from support import SAMPLES, run

BANK, HINDI = SAMPLES / "expected" / "AUTO", SAMPLES / "expected" / "hindi"
ENCODER = "sentence-transformers/all-MiniLM-L6-v2"
RECIPES = {
    "neural": ("parser", BANK, "--model", "neural", "--encoder", ENCODER, "--cutoff", 1, "--passes", 30),
    "neural-super": ("supertagger", BANK, "--encoder", ENCODER, "--cutoff", 1, "--passes", 12),
    "super": ("supertagger", BANK, "--cutoff", 1, "--passes", 20),
    "pos": ("supertagger", BANK, "--target", "pos", "--passes", 20),
    "hindi": ("supertagger", HINDI, "--cutoff", 1, "--passes", 20),
    "hwdep": ("parser", BANK, "--cutoff", 1),
    "none": ("depparser", HINDI, "--passes", 40),
    "gold": ("depparser", HINDI, "--passes", 40, "--supertags", "gold", "--back-off", 2),
    "predicted": ("depparser", HINDI, "--passes", 40, "--supertags", "predicted", "--cutoff", 1, "--back-off", 2),
}


@pytest.fixture(scope="session")
def model(tmp_path_factory):
    """Gives the path of a tiny model, which is trained on the samples when it is first asked for."""
    folder = tmp_path_factory.mktemp("models")

    def trained(name):
        if not (folder / name).exists():
            assert run("train", *RECIPES[name], "-o", folder / name).exit_code == 0
        return folder / name

    return trained
