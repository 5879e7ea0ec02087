"""A shape in which no indexed name comes twice, so that each needs a Voce d'indice."""

from collections.abc import Callable, Iterator
from itertools import count

from benchmarks.words import Words

_NAMES_IN_UNIT = 10


def headings(words: Words, is_full: Callable[[], bool]) -> Iterator[str]:
    """About 10,000 headings in a megabyte."""
    yield (
        '<ead xmlns="http://ead3.archivists.org/schema/"><control><recordid>BANCO-CA-0</recordid></control>\n'
        '<archdesc level="fonds"><did><unitid localtype="BANCO" identifier="BANCO-CA-0">BANCO-CA-0</unitid>'
        "<unittitle>Anagrafe</unittitle></did><dsc>\n"
    )
    for unit in count(1):
        names = "".join(
            f'  <persname identifier="{unit}.{number}"><part>{words.surname()}, {words.forename()}</part></persname>\n'
            for number in range(_NAMES_IN_UNIT)
        )
        yield (
            f'<c level="file"><did><unitid localtype="BANCO" identifier="BANCO-UA-{unit}">BANCO-UA-{unit}</unitid>'
            f"<unittitle>{words.phrase(3, 10)}</unittitle></did>\n<controlaccess>\n{names}</controlaccess></c>\n"
        )
        if is_full():
            break
    yield "</dsc></archdesc></ead>\n"
