import compileall
import os
import shutil
import subprocess
import sys

import pytest
from hypothesis import settings
from support import ROOT

# Each of xdist's workers has one core. Threads of torch that wait for another would spin, and take minutes.
if "PYTEST_XDIST_WORKER" in os.environ:
    os.environ.setdefault("OMP_NUM_THREADS", "1")

# The same examples on every run, and no deadline: a busy machine must not fail a test.
settings.register_profile("seeded", derandomize=True, max_examples=100, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def installed_wheel(tmp_path_factory):
    """A folder for PYTHONPATH, with the package as users get it."""
    folder = tmp_path_factory.mktemp("wheel")
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder], cwd=ROOT, check=True)
    shutil.unpack_archive(next(folder.glob("*.whl")), folder / "site", "zip")
    compileall.compile_dir(folder / "site", quiet=1)
    return folder / "site"
