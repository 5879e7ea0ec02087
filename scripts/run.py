"""Runs the project from a checkout with nothing but Python, setting up .venv first if need be.

python3 scripts/run.py convert ...    any icar-convert command
python3 scripts/run.py test [...]     the tests
python3 scripts/run.py lint           ruff and mypy
python3 scripts/run.py lowest         a conversion on the lowest versions that pyproject.toml allows
python3 scripts/run.py benchmark ...  the benchmark
"""

import os
import re
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
ENVIRONMENT = ROOT / ".venv"
PYTHON_WITHIN = "Scripts/python.exe" if sys.platform == "win32" else "bin/python"
PYTHON = ENVIRONMENT / PYTHON_WITHIN
PIP_INSTALL = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check"]


def install(extra: str) -> None:
    """Once for each set of dependencies, and again when pyproject.toml changes."""
    wanted = (ROOT / "pyproject.toml").read_bytes()
    stamp = ENVIRONMENT / f"installed-{extra or 'base'}"
    if PYTHON.exists() and stamp.exists() and stamp.read_bytes() == wanted:
        return
    if not any(ENVIRONMENT.glob("installed-*")) or not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True, clear=True)
    target = f"{ROOT}[{extra}]" if extra else str(ROOT)
    command = [str(PYTHON), *PIP_INSTALL, "--editable", target]
    if subprocess.run(command, stdout=sys.stderr, check=False).returncode:
        sys.exit(2)
    stamp.write_bytes(wanted)


def module(*arguments: str, folder: Path | None = ROOT) -> int:
    return subprocess.run([str(PYTHON), "-m", *arguments], cwd=folder, check=False).returncode


def on_lowest_versions() -> int:
    """The exit status alone proves nothing: with too old a typer, a command succeeds without running."""
    import tomllib

    required = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    lowest = [re.sub(r">=([^,]+).*", r"==\1", each) for each in required]
    sample = ROOT / "samples/cat-san"
    with tempfile.TemporaryDirectory() as name:
        venv.create(name, with_pip=True)
        python, output = str(Path(name, PYTHON_WITHIN)), Path(name, "out.xml")
        subprocess.run([python, *PIP_INSTALL, *lowest], check=True)
        command = [python, "-m", "converter", "convert", str(sample / "input"), "-o", str(output), "--quiet"]
        subprocess.run(command, cwd=ROOT, env=os.environ | {"SOURCE_DATE_EPOCH": "1750000000"}, check=True)
        is_right = output.exists() and output.read_bytes() == (sample / "expected.xml").read_bytes()
    print(f"{', '.join(lowest)}: the sample's output is {'as expected' if is_right else 'WRONG'}")
    return 0 if is_right else 1


def main(arguments: list[str]) -> int:
    task, *rest = arguments or ["--help"]
    if task == "test":
        install("test")
        return module("pytest", "-n", "auto", "--maxprocesses", "4", "--dist", "loadfile", *rest)
    if task == "lint":
        install("lint")
        return max(module("ruff", "check"), module("ruff", "format", "--check"), module("mypy"))
    if task == "lowest":
        return on_lowest_versions()
    if task == "benchmark":
        install("test")
        return module("benchmarks", *rest)
    install("")
    return module("converter", task, *rest, folder=None)


if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("icar-convert needs Python 3.11 or later.")
    sys.exit(main(sys.argv[1:]))
