"""The package as it is installed and documented. Nothing here compiles the solver again."""

import importlib.util
import inspect
import os
import re
import shutil
import sys
import tarfile
from pathlib import Path

import pytest

import ttp_studio as ttp
from support import ROOT, python, setting, succeed

BUILT = Path(ttp.__file__).parent
BACKEND = ROOT / "app/python/packaging"
MANUAL = ROOT / "docs/python.md"


def test_the_manuals_examples_run() -> None:
    examples = re.findall(r"```python\n(.*?)```", MANUAL.read_text("utf-8"), re.DOTALL)
    printed = python("\n".join(examples))
    found = re.search(r"genetic (-?\d+), refined (-?\d+), at most (-?\d+)\n$", printed)
    assert found and 0 < int(found[1]) <= int(found[2]) <= int(found[3])
    assert ttp.read_solutions(ttp.read("genetic.ttp.json"), "genetic.ttp.json")


def test_every_public_name_is_documented() -> None:
    manual = MANUAL.read_text("utf-8")
    for name in ttp.__all__:
        public = getattr(ttp, name)
        assert re.search(rf"\b{name}\b", manual), name
        assert public.__doc__ and not public.__doc__.startswith(f"{name}("), name
    for name, member in [*vars(ttp.Instance).items(), *vars(ttp.Result).items()]:
        assert name.startswith("_") or inspect.getdoc(member), name


def test_the_version_is_the_projects() -> None:
    assert succeed(setting("TTP_PROGRAM"), "--version") == f"ttp {ttp.__version__}\n"


def test_the_stub_matches_the_compiled_module() -> None:
    if not importlib.util.find_spec("mypy"):
        pytest.skip("needs mypy")
    # pybind11 gives its classes a metaclass and a marker, which a stub cannot name.
    Path("allowed.txt").write_text(r"ttp_studio\._core\.(Model|Job|Draft)(\._+pybind11\w+)?")
    succeed(sys.executable, "-B", "-m", "mypy.stubtest", "ttp_studio._core", "--allowlist",
            "allowed.txt", env=dict(os.environ, MYPYPATH=str(BUILT.parent)))


def test_pip_installs_without_an_index_and_the_source_can_go() -> None:
    python(f"import sys; sys.path.insert(0, {str(BACKEND)!r}); import wheel_backend; "
           "wheel_backend.build_sdist('.')")
    source = f"ttp_studio-{ttp.__version__}"
    with tarfile.open(f"{source}.tar.gz") as archive:
        assert f"{source}/solver/solve.cpp" in archive.getnames()
    shutil.copytree(BUILT, "built")

    apart = {key: value for key, value in os.environ.items()
             if key != "PYTHONPATH" and not key.startswith("PIP_")}
    succeed(sys.executable, "-m", "venv", "--system-site-packages", "venv", env=apart)
    succeed("venv/bin/pip", "install", "--no-index", "--no-cache-dir", "--config-settings",
            f"package={Path('built').resolve()}", f"./{source}.tar.gz", env=apart)
    shutil.rmtree("built")
    printed = succeed("venv/bin/python", "-c", """
import importlib.metadata, ttp_studio as ttp
print(ttp.__file__, importlib.metadata.version("ttp-studio"), ttp.solve(ttp.generate(5)), sep="\\n")
""", env=apart).splitlines()
    installed = Path(printed[0]).parent
    assert installed.is_relative_to(Path("venv").resolve()) and printed[1] == ttp.__version__
    assert printed[2] == repr(ttp.solve(ttp.generate(5)))
    assert (installed / "py.typed").exists() and (installed / "_core.pyi").exists()
    assert not any(path.is_symlink() for path in installed.iterdir())


def test_the_wheel_target_packs_the_build() -> None:
    wheel = Path(succeed(sys.executable, "-B", BACKEND / "wheel_backend.py", BUILT, ".").strip())
    assert wheel.name.startswith(f"ttp_studio-{ttp.__version__}-cp3") and wheel.is_file()
