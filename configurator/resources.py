"""Where the shipped catalog, rules and templates are."""

from functools import cache
from pathlib import Path


@cache
def data_folder(name: str) -> Path:
    """The `catalog`, `rules` or `templates` folder: inside the package in a wheel, beside it in a checkout."""
    package = Path(__file__).parent
    installed = package / "data" / name
    return installed if installed.is_dir() else package.parent / name


@cache
def is_shipped_file(file: str) -> bool:
    return any(Path(file).is_relative_to(data_folder(name)) for name in ("catalog", "rules"))


def user_folder() -> Path:
    """Where the server keeps what its users enter. It may not exist yet."""
    from platformdirs import user_data_path

    return user_data_path("regulator-configurator", appauthor=False)
