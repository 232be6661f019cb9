"""The languages that we write. Each but English has a gettext catalog in `locales`."""

from typing import TYPE_CHECKING, Literal

LANGUAGES = {"en": "English", "fr": "Français", "es": "Español", "it": "Italiano", "de": "Deutsch"}
TRANSLATED = tuple(code for code in LANGUAGES if code != "en")

if TYPE_CHECKING:
    Language = str
else:
    Language = Literal[tuple(LANGUAGES)]
