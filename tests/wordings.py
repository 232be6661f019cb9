"""Every English wording that a reader can meet, collected from the source, the templates and the catalog."""

from functools import cache

from configurator.language.extraction import extracted
from configurator.linting.untranslated import catalog_wordings

program_messages = cache(extracted)


def wordings_of(message):
    return message.id if message.pluralizable else (message.id,)


def in_program():
    """Each wording, and whether the terminal alone has it."""
    return {
        wording: all(file.startswith("configurator/cli/") for file, _ in message.locations)
        for message in program_messages()
        if message.id
        for wording in wordings_of(message)
    }


def in_catalog(catalog):
    """Each wording, and its file. A phrase loses its unit for a value that brings its own."""
    written = {text: place.file for text, place in reversed(list(catalog_wordings(catalog.tree)))}
    options = [option for family in catalog.families.values() for option in family.options.values()]
    for option in options:
        if option.spec.phrase in written and option._unit_in_phrase:
            bare = option.spec.phrase.removesuffix(option._unit_in_phrase).rstrip()
            written.setdefault(bare, written[option.spec.phrase])
    return written


def all_wordings(catalog):
    return list(in_catalog(catalog) | in_program())
