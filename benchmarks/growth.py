"""Dumps in which one record, or one id, has ever more links. Time and output must grow in step with them."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from benchmarks import measure

_EAC = 'xmlns="urn:isbn:1-931666-33-4" xmlns:xlink="http://www.w3.org/1999/xlink"'
_EAD = 'xmlns="http://ead3.archivists.org/schema/"'


def _record(body: str, action: str = "insert") -> str:
    return (
        f'<record><recordHeader action="{action}"><id>r</id><lastUpdate>2021-03-04T10:00:00</lastUpdate>'
        f"</recordHeader><recordBody>{body}</recordBody></record>\n"
    )


def _fonds(record_id: str, did: str = "", more: str = "") -> str:
    return (
        f'<ead {_EAD}><archdesc level="fonds"><did><unitid localtype="BANCO" identifier="{record_id}"/>'
        f"<unittitle>Archivio {record_id}</unittitle>{did}</did>{more}</archdesc></ead>"
    )


def _creator(record_id: str, name: str, relations: str = "") -> str:
    return (
        f"<eac-cpf {_EAC}><control><recordId>{record_id}</recordId></control><cpfDescription><identity>"
        f"<entityType>corporateBody</entityType><nameEntry><part>{name}</part></nameEntry></identity>"
        f"<relations>{relations}</relations></cpfDescription></eac-cpf>"
    )


def _origination(record_id: str, name: str) -> str:
    return f'<origination><corpname identifier="{record_id}"><part>{name}</part></corpname></origination>'


def links_of_an_agent(count: int) -> Iterator[str]:
    """To complessi outside the dump, so that nothing else takes time."""
    relations = "".join(
        f'<resourceRelation resourceRelationType="creatorOf" xlink:href="https://banco.example/fondi/{number}">'
        f'<relationEntry localType="complesso">F-{number}</relationEntry>'
        f'<date standardDate="{1500 + number % 500}">{1500 + number % 500}</date>'
        f"<descriptiveNote><p>Versamento numero {number}</p></descriptiveNote></resourceRelation>\n"
        for number in range(count)
    )
    yield _record(_creator("P-1", "Comune di Valdoro", relations))


def links_of_a_fonds(count: int) -> Iterator[str]:
    did = "".join(_origination(str(number), f"Ufficio numero {number}") for number in range(count))
    related = "".join(f'<archref><ref href="{number}">Carte {number}</ref></archref>' for number in range(count))
    yield _record(_fonds("F-1", did, f"<relatedmaterial>{related}</relatedmaterial>"))


def updates_of_a_cited_agent(count: int) -> Iterator[str]:
    for number in range(count):
        yield _record(_fonds(f"F-{number}", _origination("P-1", "Comune di Valdoro")))
        yield _record(_creator("P-1", f"Comune di Valdoro, stesura {number}"), "update")


SHAPES: dict[str, Callable[[int], Iterable[str]]] = {
    "links of an agent": links_of_an_agent,
    "links of a fonds": links_of_a_fonds,
    "updates of a cited agent": updates_of_a_cited_agent,
}


def write(shape: str, count: int, path: Path) -> Path:
    with path.open("w", encoding="utf-8") as file:
        file.write('<icar-import xmlns="http://www.san.beniculturali.it/icar-import">')
        file.write("<header><systemId>BANCO</systemId></header><listRecords>\n")
        file.writelines(SHAPES[shape](count))
        file.write("</listRecords></icar-import>\n")
    return path


HEAD = ("Shape", "Time", "Time ÷ a tenth's", "Output ÷ a tenth's")


def rows(count: int, folder: Path) -> Iterator[tuple[str, ...]]:
    for shape in SHAPES:
        (tenth_time, tenth_size), (time, size) = (_convert(shape, each, folder) for each in (count // 10, count))
        yield f"{count:,} {shape}", f"{time:.1f} s", f"{time / tenth_time:.1f}", f"{size / tenth_size:.1f}"


def _convert(shape: str, count: int, folder: Path) -> tuple[float, int]:
    dump, output = write(shape, count, folder / "dump.xml"), folder / "growth.xml"
    done = measure.python("-m", "converter", "convert", dump, "-o", output, "--jobs", "1", "--quiet")
    return done.seconds, output.stat().st_size
