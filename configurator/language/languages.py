"""The languages and units that we write. Each language but English has a gettext catalog in `locales`."""

from typing import TYPE_CHECKING, Literal

LANGUAGES = {"en": "English", "fr": "Français", "es": "Español", "it": "Italiano", "de": "Deutsch"}
UNIT_SYSTEMS = ("metric", "us")
TRANSLATED = tuple(code for code in LANGUAGES if code != "en")

# pydantic checks a header's language against the Literal, but mypy cannot read one that is computed.
if TYPE_CHECKING:
    Language = str
else:
    Language = Literal[tuple(LANGUAGES)]
