"""The words that the formats print around the view's own texts."""

from configurator.language.text import Text
from configurator.quoting.quotation import Quotation


def captions(quotation: Quotation) -> dict[str, str]:
    """In `page`, each format puts its own counters for `#n` and `#m`."""
    say, revision = quotation.locale().say, quotation.header.revision
    return {
        "page": say(Text("Page {{ page }} of {{ pages }}", page="#n", pages="#m")),
        "revision": say(Text("Rev. {{ revision }}", revision=revision)) if revision else "",
        "items": say(Text("Items")),
        "decimal_mark": quotation.locale().decimal_mark,
    }
