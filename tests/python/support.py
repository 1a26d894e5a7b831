"""Where things are, and the programs that the package must agree with."""

import json
import os
import subprocess
import sys
from pathlib import Path
from typing import Any

import pytest

ROOT = Path(__file__).resolve().parents[2]
SAMPLES = ROOT / "tests/solver/io/samples"
EXAMPLES = ROOT / "resources/examples"
PATIENCE = 300  # seconds, after which a child process is taken to hang


def setting(name: str) -> str:
    """ctest sets TTP_PROGRAM and TTP_STUDIO, and the user TTP_DATA."""
    if not os.environ.get(name):
        pytest.skip(f"{name} is not set")
    return os.environ[name]


def run(*words: object, env: dict[str, str] | None = None) -> subprocess.CompletedProcess[str]:
    return subprocess.run([str(word) for word in words], capture_output=True, text=True, env=env,
                          timeout=PATIENCE, check=False)


def succeed(*words: object, env: dict[str, str] | None = None) -> str:
    done = run(*words, env=env)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def cli_json(*words: object) -> Any:
    return json.loads(succeed(setting("TTP_PROGRAM"), *words, "--json"))


def python(program: str) -> str:
    """Runs a program in an interpreter of its own, which must end well."""
    return succeed(sys.executable, "-B", "-c", program)
