import os
from pathlib import Path

import pytest

import ttp_studio as ttp

os.environ["MPLBACKEND"] = "Agg"
os.environ["OPENBLAS_NUM_THREADS"] = "1"


@pytest.fixture(autouse=True)
def scratch(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    """Every test runs in an empty folder."""
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def box() -> ttp.Instance:
    """A rectangle of 3 by 4, whose figures can be worked out by hand."""
    return ttp.Instance([(0, 0), (3, 0), (3, 4), (0, 4)], [(1, 10, 1), (2, 30, 2), (3, 20, 4)],
                        f="W + 1", capacity=6)


@pytest.fixture
def town() -> ttp.Instance:
    return ttp.generate(7, seed=3)
