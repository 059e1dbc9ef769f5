"""Finds the mdfmt program that this package installed."""

from importlib.metadata import distribution
from pathlib import Path

__all__ = ["find_mdfmt_bin"]


def find_mdfmt_bin() -> str:
    """The path of the program, wherever the installer put its scripts."""
    recorded = [file.locate() for file in distribution("mdfmt").files or []]
    # `pip install --target` moves the scripts after it has recorded their place.
    moved = (Path(__file__).parent.parent / "bin").glob("mdfmt*")
    for path in map(Path, [*moved, *recorded]):
        if path.name in ("mdfmt", "mdfmt.exe") and path.is_file():
            return str(path.resolve())
    raise FileNotFoundError("the mdfmt program is missing; install the package again")
