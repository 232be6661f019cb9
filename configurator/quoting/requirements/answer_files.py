"""The file of the seller's standard answers."""

import os
import re
import shutil
import textwrap
from pathlib import Path
from typing import Any, get_args

from configurator.encodings import decode
from configurator.errors import InputError, WriteError
from configurator.knowledge.catalog import Catalog
from configurator.language.languages import LANGUAGES
from configurator.language.printable import printable
from configurator.language.text import Text, listed
from configurator.model.answers import AnswerKind, PriceBasis, StandardAnswer, StandardAnswers, Worded
from configurator.quoting.amounts import AmountReader, named
from configurator.reading.enquiry import in_file
from configurator.reading.meaning.grammar import grammar_of
from configurator.reading.values.words import quoted, whole_words
from configurator.temporary import cause_of, temporary_path
from configurator.yamlfile import YamlMap, dump_yaml, parse_yaml


def read_standard_answers(catalog: Catalog, data: bytes, name: str) -> StandardAnswers:
    text, doubt = decode(data)
    if doubt:
        raise in_file(name, InputError(Text("Its letters are not UTF-8 or Windows-1252. Save it as UTF-8.")))
    tree = parse_yaml(text, name)
    entries = tree["answers"] if isinstance(tree, dict) and tree.keys() == {"answers"} else None
    if not isinstance(entries, list) or not all(isinstance(entry, YamlMap) for entry in entries):
        example = "answers: [{when: [packing], answer: ignore}]"
        raise in_file(name, InputError(Text("It must hold only a list of answers, as in: {{ text }}", text=example)))
    answers = []
    for entry in entries:
        try:
            answers.append(standard_answer(catalog, entry))
        except InputError as error:
            raise named(str(entry.place), error) from None
    return tuple(answers)


def standard_answer(catalog: Catalog, entry: dict[str, Any]) -> StandardAnswer:
    """Check one entry of the file, and make its answer."""
    keys = set(StandardAnswer._fields) - {"currency"}  # the currency is written in the price
    if unknown := entry.keys() - keys:
        raise InputError(Text("There is no field “{{ name }}”.", name=quoted(min(unknown))))
    topic = _one_of(entry, "topic", grammar_of(catalog).topics) if "topic" in entry else None
    phrases = () if topic and "when" not in entry else _phrases(entry.get("when"))
    answer = _one_of(entry, "answer", get_args(AnswerKind))
    if answer is None:
        raise named("answer", InputError(Text("It must be given.")))
    if answer == "complies" and not phrases:
        raise named("when", InputError(Text("Give one or more phrases, each with a word or a figure.")))
    reader = AmountReader(catalog, None)
    try:
        price = reader.price(entry.get("price"))
        if price is not None and price < 0:
            raise InputError(Text("A price cannot be negative: {{ text }}.", text=str(price)))
        if price is not None and answer != "extra":
            raise InputError(Text("Only an extra has a price."))
    except InputError as error:
        raise named("price", error) from None
    note, item = _worded(entry, "note"), _worded(entry, "item")
    per = _one_of(entry, "per", get_args(PriceBasis))
    optional = True if _one_of(entry, "optional", ("yes", "no", "true", "false")) in ("yes", "true") else None
    return StandardAnswer(phrases, answer, note, price, per, item, topic, reader.currency, optional)


def _phrases(when: object) -> tuple[str, ...]:
    phrases: list[Any] = when if isinstance(when, list) else [when]
    # A phrase with no word would be found in every requirement.
    if not phrases or not all(isinstance(phrase, str) and whole_words(phrase).strip() for phrase in phrases):
        raise named("when", InputError(Text("Give one or more phrases, each with a word or a figure.")))
    return tuple(phrases)


def _one_of(entry: dict[str, Any], key: str, known: tuple[str, ...] | list[str]) -> Any:
    value = entry.get(key)
    if value is not None and value not in known:
        message = Text("“{{ text }}” is not one of {{ values }}.", text=quoted(value), values=listed(known))
        raise named(key, InputError(message))
    return value


def _worded(entry: dict[str, Any], key: str) -> Worded | None:
    """Read a value that is one text, or a text for each language."""
    value = entry.get(key)
    if value is None or isinstance(value, str):
        return value and printable(value)
    if isinstance(value, dict) and value and all(k in LANGUAGES and isinstance(v, str) for k, v in value.items()):
        return {language: printable(text) for language, text in value.items()}
    raise named(key, InputError(Text("“{{ text }}” cannot be used here.", text=quoted(value))))


def add_standard_answer(catalog: Catalog, path: Path, entry: dict[str, Any]) -> StandardAnswers:
    """Append an entry to the file's text, so that its comments stay. Return all the answers that it then holds."""
    standard_answer(catalog, entry)
    try:
        text = decode(path.read_bytes())[0] if path.exists() else ""
        before = read_standard_answers(catalog, text.encode(), path.name) if text.strip() else ()
        head, indent = "answers:\n", "  "
        if before:
            dash = re.search(r"(?m)^( *)- ", text)
            if not dash:
                message = Text("Write each answer in {{ name }} on a line that starts with a dash.", name=path.name)
                raise InputError(message)
            head, indent = f"{text.rstrip()}\n", dash[1]
        data = (head + textwrap.indent(dump_yaml([entry]), indent)).encode()
        answers = read_standard_answers(catalog, data, path.name)
        _replace(path.resolve(), data)
    except OSError as error:
        raise WriteError(f"{path.name}: {cause_of(error)}") from None
    return answers


def _replace(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
    with temporary_path(path.parent) as temporary:
        with temporary.open("xb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        if path.exists():
            shutil.copymode(path, temporary)
        temporary.replace(path)
