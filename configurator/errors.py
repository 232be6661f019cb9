"""The errors that a user can cause. Each names the place and the cause."""

from configurator.language.text import ENGLISH, Text


class ConfiguratorError(Exception):
    """Base of every error that is the input's fault."""

    def __init__(self, text: Text | str) -> None:
        super().__init__(text)
        self.text = text if isinstance(text, Text) else Text("{{ cause }}", cause=text)

    def __str__(self) -> str:
        return ENGLISH.say(self.text)


class InputError(ConfiguratorError):
    """A call, a value or a whole file cannot be used."""


class CatalogError(ConfiguratorError):
    """A catalog or rule file is wrong."""

    def __init__(self, *problems: str) -> None:
        super().__init__("\n".join(problems))
        self.problems = problems


class NotValidError(ConfiguratorError):
    """A document was asked for lines that are not all valid."""


class WriteError(ConfiguratorError, OSError):
    """A file cannot be written: the disk is full, say. The input is not at fault."""
