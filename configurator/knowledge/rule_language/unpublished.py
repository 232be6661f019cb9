"""Where a curve or a capacity table has no figure for a duty that is known."""

from configurator.language.text import Quantity, Text, TwoWordings, sentences
from configurator.sizing.fluids import UnknownError


class UnpublishedError(UnknownError):
    """The duty is known, and lies outside the published figures."""

    def __init__(self, text: Text) -> None:
        super().__init__(text.wording)
        self.text = text


def past_the_end(end: Quantity, value: Quantity) -> UnpublishedError:
    message = Text("The limit is published as far as {{ end }}, not for {{ value }}.", end=end, value=value)
    return UnpublishedError(ask_the_maker(message))


def ask_the_maker(reason: Text) -> Text:
    return sentences(reason, TwoWordings(Text("Ask the maker."), Text("The maker must confirm this.")))
