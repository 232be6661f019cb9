"""Where the shipped catalog, rules and templates are."""

from pathlib import Path


def data_folder(name: str) -> Path:
    """The `catalog`, `rules` or `templates` folder: inside the package in a wheel, beside it in a checkout."""
    package = Path(__file__).parent
    installed = package / "data" / name
    return installed if installed.is_dir() else package.parent / name
