"""What a brochure says to a requirement. It complies only where it speaks to every word of it."""

from collections.abc import Iterator
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.correspondence import SubjectSpec, correspondence_of
from configurator.knowledge.family import SheetFact
from configurator.language.text import Text, sentences
from configurator.model.answers import AnswerKind
from configurator.model.finding import Source
from configurator.model.result import Result
from configurator.quoting.requirements.answers import without_clause_number, without_phrases
from configurator.reading.values.words import phrases_in


class PublishedAnswer(NamedTuple):
    answer: AnswerKind
    note: Text
    sources: tuple[Source, ...]


def published_answer(catalog: Catalog, result: Result, requirement: str) -> PublishedAnswer | None:
    """Answer a requirement from the brochure's statements about this build, or return None if they do not settle it."""
    text = without_clause_number(catalog, requirement)
    subjects = correspondence_of(catalog).subjects
    named = {name: subject for name, subject in subjects.items() if phrases_in(text, subject.names)}
    if not (named and result.is_valid):
        return None
    statements = list(_statements(catalog, result))
    if denials := [fact for fact in statements if named.keys() & set(fact.block.misses)]:
        return _answer("deviation", denials)
    return _by_grades(catalog, text, named, statements)


def _by_grades(
    catalog: Catalog, text: str, subjects: dict[str, SubjectSpec], statements: list[SheetFact]
) -> PublishedAnswer | None:
    """Hold the grades that the text asks of each subject against those published. Any unknown word gives None."""
    understood = list(correspondence_of(catalog).plain)
    cited = []
    is_met = True
    for name, subject in subjects.items():
        fact = next((statement for statement in statements if name in statement.block.meets), None)
        if fact is None:
            return None
        grades = _grades(catalog, subject)
        understood += [*subject.names, *(spelling for spellings in grades.values() for spelling in spellings)]
        asked = _named_grades(text, grades)
        if grades and not asked:
            return None
        is_met = is_met and asked <= set(fact.block.meets[name])
        cited.append(fact)
    if without_phrases(text, understood).strip():
        return None
    return _answer("complies" if is_met else "deviation", cited)


def _statements(catalog: Catalog, result: Result) -> Iterator[SheetFact]:
    """Yield the first fact of each block of the spec sheet that cites the brochure and meets or misses a subject."""
    family = catalog.families[result.family or ""]
    seen: set[int] = set()
    facts = family.facts(result.line.duty)
    for section in family.spec.sheet:
        for fact in family.sheet_facts(section, result.options, facts):
            is_cited = fact.source.origin == "brochure"
            if is_cited and (fact.block.meets or fact.block.misses) and id(fact.block) not in seen:
                seen.add(id(fact.block))
                yield fact


def _grades(catalog: Catalog, subject: SubjectSpec) -> dict[str, list[str]]:
    specifications = catalog.spec.specifications.items()
    return subject.grades | {name: spec.spellings for name, spec in specifications if spec.option == subject.option}


def _named_grades(text: str, grades: dict[str, list[str]]) -> set[str]:
    """Find the grades that a text names. The longest spelling counts, so "forged steel" is not taken for "steel"."""
    spelled = [(spelling, grade) for grade, spellings in grades.items() for spelling in spellings]
    named = set()
    for spelling, grade in sorted(spelled, key=lambda pair: -len(pair[0])):
        if phrases_in(text, [spelling]):
            named.add(grade)
            text = without_phrases(text, [spelling])
    return named


def _answer(kind: AnswerKind, facts: list[SheetFact]) -> PublishedAnswer:
    notes = (Text("{{ name }}: {{ text }}.", name=f.label, text=f.value) if f.label else f.value for f in facts)
    return PublishedAnswer(kind, sentences(*notes), tuple(dict.fromkeys(fact.source for fact in facts)))
