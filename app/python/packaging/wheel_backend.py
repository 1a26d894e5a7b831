"""The PEP 517 back end that pip calls: builds the package with CMake, and packs it.

It uses only the standard library, so pip's isolated build works without an index. The setting
`package=FOLDER` packs a package that CMake has built already, and so does

    python3 wheel_backend.py FOLDER DESTINATION
"""

import base64
import hashlib
import io
import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tarfile
import tempfile
import tomllib
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
PACKAGE = "ttp_studio"
SOURCES = ["CMakeLists.txt", "LICENSE", "pyproject.toml", "docs/python.md", "cmake", "solver",
           "app/CMakeLists.txt", "app/python"]
REQUIREMENTS = (
    "ttp-studio could not be configured. On Debian, it needs:\n"
    "  apt install g++ cmake ninja-build python3-dev pybind11-dev libboost-dev liblemon-dev \\\n"
    "      libmuparser-dev libnanoflann-dev nlohmann-json3-dev zlib1g-dev libpugixml-dev"
)

Settings = dict[str, str] | None


def _version() -> str:
    project = (ROOT / "CMakeLists.txt").read_text("utf-8")
    found = re.search(r"project\(\w+ VERSION ([\d.]+)", project)
    if not found:
        raise RuntimeError("CMakeLists.txt names no version")
    return found[1]


def _stem() -> str:
    return f"{PACKAGE}-{_version()}"


def _tag() -> str:
    python = f"cp{sys.version_info.major}{sys.version_info.minor}"
    platform = re.sub(r"[-.]", "_", sysconfig.get_platform())
    return f"{python}-{python}{getattr(sys, 'abiflags', '')}-{platform}"


def _metadata() -> bytes:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    lines = [
        "Metadata-Version: 2.1",
        f"Name: {project['name']}",
        f"Version: {_version()}",
        f"Summary: {project['description']}",
        f"License: {project['license']['text']}",
        f"Requires-Python: {project['requires-python']}",
        "Description-Content-Type: text/markdown",
    ]
    lines += [f"Requires-Dist: {need}" for need in project["dependencies"]]
    for extra, needs in project["optional-dependencies"].items():
        lines.append(f"Provides-Extra: {extra}")
        lines += [f'Requires-Dist: {need}; extra == "{extra}"' for need in needs]
    return "\n".join([*lines, "", (ROOT / project["readme"]).read_text("utf-8")]).encode()


def _dist_info() -> dict[str, bytes]:
    wheel = f"Wheel-Version: 1.0\nGenerator: {PACKAGE}\nRoot-Is-Purelib: false\nTag: {_tag()}\n"
    files = {"METADATA": _metadata(), "WHEEL": wheel.encode(),
             "LICENSE": (ROOT / "LICENSE").read_bytes()}
    return {f"{_stem()}.dist-info/{name}": content for name, content in files.items()}


def _compile(build: Path) -> Path:
    configure = ["cmake", "-S", str(ROOT), "-B", str(build), "-DCMAKE_BUILD_TYPE=Release",
                 "-DCMAKE_UNITY_BUILD=ON", "-DTTP_BUILD_PYTHON=ON", "-DTTP_BUILD_STUDIO=OFF",
                 "-DTTP_BUILD_CLI=OFF", f"-DPython_EXECUTABLE={sys.executable}"]
    if shutil.which("ninja"):
        configure.append("-GNinja")
    if not shutil.which("cmake") or subprocess.run(configure, check=False).returncode != 0:
        sys.exit(REQUIREMENTS)
    jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL") or str(os.cpu_count() or 1)
    subprocess.run(["cmake", "--build", str(build), "--parallel", jobs], check=True)
    return build / "python" / PACKAGE


def _pack(package: Path, destination: Path) -> str:
    module = package / f"_core{sysconfig.get_config_var('EXT_SUFFIX')}"
    if not module.is_file():
        sys.exit(f"{package} holds no module for this Python; {module.name} is missing")
    paths = [*package.glob("*.py"), *package.glob("*.pyi"), package / "py.typed", module]
    files = {f"{PACKAGE}/{path.name}": path.read_bytes() for path in sorted(paths)} | _dist_info()
    record = ""
    for name, content in files.items():
        digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=")
        record += f"{name},sha256={digest.decode()},{len(content)}\n"
    record_name = f"{_stem()}.dist-info/RECORD"
    files[record_name] = f"{record}{record_name},,\n".encode()

    wheel = f"{_stem()}-{_tag()}.whl"
    with zipfile.ZipFile(destination / wheel, "w") as archive:
        for name, content in files.items():
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return wheel


def prepare_metadata_for_build_wheel(
    metadata_directory: str, config_settings: Settings = None
) -> str:
    """Lets pip find a missing dependency before the long build."""
    for name, content in _dist_info().items():
        path = Path(metadata_directory, name)
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content)
    return f"{_stem()}.dist-info"


def build_wheel(
    wheel_directory: str, config_settings: Settings = None, metadata_directory: str | None = None
) -> str:
    if package := (config_settings or {}).get("package"):
        return _pack(Path(package), Path(wheel_directory))
    with tempfile.TemporaryDirectory() as build:
        return _pack(_compile(Path(build)), Path(wheel_directory))


def build_sdist(sdist_directory: str, config_settings: Settings = None) -> str:
    name = f"{_stem()}.tar.gz"
    with tarfile.open(Path(sdist_directory, name), "w:gz") as archive:
        for source in SOURCES:
            archive.add(ROOT / source, f"{_stem()}/{source}",
                        filter=lambda entry: None if "__pycache__" in entry.name else entry)
        metadata = _metadata()
        entry = tarfile.TarInfo(f"{_stem()}/PKG-INFO")
        entry.size = len(metadata)
        archive.addfile(entry, io.BytesIO(metadata))
    return name


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    print(Path(sys.argv[2], _pack(Path(sys.argv[1]), Path(sys.argv[2]))))
