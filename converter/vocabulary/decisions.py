"""Checks the rows of the operator's tables."""

from collections.abc import Iterator, Sequence

from converter.errors import ConversionError
from converter.spreadsheet import Sheet
from converter.vocabulary import built_in
from converter.vocabulary.built_in import COLUMNS, MERGE_ANSWER, MERGE_COLUMNS, key
from converter.wording import say

Pair = tuple[str, str]


def terms(table: str, sheets: Sequence[Sheet]) -> list[Pair]:
    """Each legacy term once, with its SIA term."""
    closed_list = built_in.closed_list(table)
    found: dict[str, tuple[str, str, str]] = {}
    for place, (legacy, given) in _answered(sheets, COLUMNS, closed_list):
        term = _sia_term(given, closed_list, place)
        # The empty key would match every text in another alphabet.
        if not key(legacy):
            raise ConversionError(say("term-without-letter", place=place, legacy=legacy))
        _, first_term, first_place = found.setdefault(key(legacy), (legacy, term, place))
        if first_term != term:
            raise ConversionError(
                say("term-twice", place=place, legacy=legacy, term=term, other=first_term, other_place=first_place)
            )
    return [(legacy, term) for legacy, term, _ in found.values()]


def merges(sheets: Sequence[Sheet]) -> dict[Pair, bool]:
    """Whether each creator and custodian are one agent."""
    found: dict[Pair, tuple[bool, str]] = {}
    for place, (creator, custodian, answer) in _merge_rows(sheets):
        if not (creator and custodian):
            raise ConversionError(say("merge-incomplete", place=place))
        if (yes_or_no := built_in.tables()["yes-no"].get(key(answer))) is None:
            raise ConversionError(say("merge-answer", place=place, answer=answer))
        is_one, first_place = found.setdefault((creator, custodian), (yes_or_no == "Sì", place))
        if is_one != (yes_or_no == "Sì"):
            raise ConversionError(
                say("merge-twice", place=place, creator=creator, custodian=custodian, other_place=first_place)
            )
    return {pair: is_one for pair, (is_one, _) in found.items()}


def _merge_rows(sheets: Sequence[Sheet]) -> Iterator[tuple[str, tuple[str, ...]]]:
    """In a table without a column for answers, each row is a merge."""
    for sheet in sheets:
        if MERGE_ANSWER in sheet.header:
            yield from _answered([sheet], (*MERGE_COLUMNS, MERGE_ANSWER), built_in.tables()["yes-no"])
        else:
            for number, pair in sheet.cells(sheet.rows, MERGE_COLUMNS):
                yield say("in-row", place=sheet.place, row=number), (*pair, "Sì")


def _answered(
    sheets: Sequence[Sheet], columns: Sequence[str], answers: dict[str, str]
) -> Iterator[tuple[str, tuple[str, ...]]]:
    """The rows whose last column is filled. One above the header is a title, unless it has one of the answers."""
    for sheet in sheets:
        above = [(number, cells) for number, cells in sheet.cells(sheet.above, columns) if key(cells[-1]) in answers]
        for number, cells in [*above, *sheet.cells(sheet.rows, columns)]:
            if cells[-1]:
                yield say("in-row", place=sheet.place, row=number), cells


def _sia_term(given: str, closed_list: dict[str, str], place: str) -> str:
    if not closed_list:
        term = " ".join(given.split())
        if not term.isprintable():
            raise ConversionError(say("term-invisible", place=place, term=repr(term)))
        return term
    if key(given) not in closed_list:
        allowed = built_in.choices(given, closed_list.values(), "terms-are")
        raise ConversionError(say("term-not-listed", place=place, term=given, choices=allowed))
    return closed_list[key(given)]
