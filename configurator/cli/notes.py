"""What reading has to say of a whole file, on standard error."""

import click

from configurator import Enquiry
from configurator.cli.hints import with_hints
from configurator.language.text import Locale, Text

MOST_SHOWN = 50  # lines of a long file


def tell_notes(enquiry: Enquiry, locale: Locale) -> None:
    for note in enquiry.notes[:MOST_SHOWN]:
        tell_note(enquiry, locale, note)


def tell_note(enquiry: Enquiry, locale: Locale, note: Text) -> None:
    click.echo(f"{enquiry.name}: {with_hints(locale).say(note)}", err=True)
