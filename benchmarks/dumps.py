"""Writes a dump of a given shape and size, with the fields and the indentation of real exports."""

from collections.abc import Callable, Iterator
from itertools import count
from pathlib import Path

from benchmarks.headings import headings
from benchmarks.words import Words

_HEADER = """<?xml version="1.0" encoding="UTF-8"?>
<icar-import xmlns="http://www.san.beniculturali.it/icar-import">
<header><systemId>BANCO</systemId><systemTitle>Banco di prova</systemTitle></header>
<listRecords>
"""
_FOOTER = "</listRecords>\n</icar-import>\n"
_RECORD_END = "</recordBody></record>\n"
_UNITS_IN_SERIES = 200


def _record_start(kind: str, number: int) -> str:
    return (
        f'<record><recordHeader action="insert" type="{kind}"><id>r{number}</id>'
        "<lastUpdate>2021-03-04T10:00:00</lastUpdate></recordHeader><recordBody>\n"
    )


def _unit(words: Words, number: int, series: int) -> str:
    start, end = words.years()
    if words.chance(0.3):
        (start_code, start_text), (end_code, end_text) = words.day(start), words.day(end)
    else:
        start_code, start_text, end_code, end_text = f"{start}0101", str(start), f"{end}1231", str(end)
    names = "".join(
        f"""
          <persname>
            <part localtype="cognome">{words.surname()}</part>
            <part localtype="nome">{words.forename()}</part>
          </persname>"""
        for _ in range(words.number(0, 2))
    )
    return f"""
      <c level="file">
        <did>
          <unitid localtype="BANCO" identifier="BANCO-UA-{number}">BANCO-UA-{number}</unitid>
          <unitid label="segnaturaAttuale">b. {number // 20}, fasc. {number % 20 + 1}</unitid>
          <unittitle localtype="titolo">{words.phrase(3, 10)}</unittitle>
          <unitdatestructured>
            <daterange>
              <fromdate standarddate="{start_code}">{start_text}</fromdate>
              <todate standarddate="{end_code}">{end_text}</todate>
            </daterange>
          </unitdatestructured>
          <physdescstructured physdescstructuredtype="materialtype" coverage="whole">
            <quantity>{words.number(1, 4)}</quantity>
            <unittype>{words.one_of("fascicolo registro volume")}</unittype>
            <physfacet>{words.phrase(3, 8)}</physfacet>
          </physdescstructured>
        </did>
        <scopecontent>
          <p>{words.prose(1, 5)}</p>
        </scopecontent>
        <processinfo>
          <p>Pubblicata</p>
        </processinfo>
        <controlaccess>{names}
          <geogname>
            <part>{words.town()}</part>
          </geogname>
        </controlaccess>
        <relations>
          <relation relationtype="resourcerelation">
            <relationentry localtype="complArchSup">BANCO-CA-{series}</relationentry>
          </relation>
        </relations>
      </c>"""


def _complesso(words: Words, number: int) -> str:
    return f"""
    <did>
      <unitid localtype="BANCO" identifier="BANCO-CA-{number}">BANCO-CA-{number}</unitid>
      <unittitle localtype="denominazione">{words.phrase(2, 5)}</unittitle>
      <physdesc>bb. {words.number(2, 90)}</physdesc>
    </did>
    <custodhist><p>{words.prose(3, 8)}</p></custodhist>"""


def _tree(words: Words, is_full: Callable[[], bool]) -> Iterator[str]:
    yield f"""{_HEADER}{_record_start("ead3", 0)}<ead xmlns="http://ead3.archivists.org/schema/">
  <control><recordid>BANCO-CA-0</recordid></control>
  <archdesc level="fonds">{_complesso(words, 0)}<dsc>"""
    units = count(1)
    for series in count(1):
        yield f'\n    <c level="series">{_complesso(words, series)}'
        for _ in range(_UNITS_IN_SERIES):
            yield _unit(words, next(units), series)
            if is_full():
                yield f"\n    </c></dsc></archdesc></ead>{_RECORD_END}{_FOOTER}"
                return
        yield "\n    </c>"


def _creator(words: Words, number: int) -> str:
    start, end = words.years()
    if words.chance(0.5):
        entity, role = "person", "residenza"
        name = f'<part localType="cognome">{words.surname()}</part><part localType="nome">{words.forename()}</part>'
        term = '<localDescription localType="professione"><term>notaio</term></localDescription>'
    else:
        entity, role = "corporateBody", "sede"
        name = f"<part>{words.phrase(2, 5)} di {words.town()}</part>"
        term = "<legalStatuses><legalStatus><term>Pubblico</term></legalStatus></legalStatuses>"
    return f"""<eac-cpf xmlns="urn:isbn:1-931666-33-4">
  <control>
    <recordId>{number}</recordId>
    <maintenanceStatus>derived</maintenanceStatus>
    <publicationStatus>published</publicationStatus>
    <maintenanceAgency>
      <agencyCode>IT-BANCO</agencyCode>
      <agencyName>Banco di prova</agencyName>
    </maintenanceAgency>
    <maintenanceHistory>
      <maintenanceEvent>
        <eventType>created</eventType>
        <eventDateTime>20{words.number(10, 20)}-0{words.number(1, 9)}-{words.number(10, 28)}</eventDateTime>
        <agentType>human</agentType>
        <agent>{words.surname()}, {words.forename()}</agent>
      </maintenanceEvent>
    </maintenanceHistory>
  </control>
  <cpfDescription>
    <identity localType="soggettoProduttore">
      <entityType>{entity}</entityType>
      <nameEntry xml:lang="ita">{name}</nameEntry>
    </identity>
    <description>
      <existDates>
        <dateRange>
          <fromDate standardDate="{start}">{start}</fromDate>
          <toDate standardDate="{end}">{end}</toDate>
        </dateRange>
      </existDates>
      <place>
        <placeRole>{role}</placeRole>
        <placeEntry>{words.town()}</placeEntry>
      </place>
      {term}
      <biogHist>
        <p>{words.prose(3, 12)}</p>
        <p>{words.prose(1, 8)}</p>
      </biogHist>
    </description>
    <relations>
      <cpfRelation cpfRelationType="temporal-earlier">
        <relationEntry localType="soggettoProduttore">{max(1, number - words.number(1, 500))}</relationEntry>
      </cpfRelation>
      <resourceRelation resourceRelationType="other">
        <relationEntry localType="BIBTEXT">{words.surname()}, {words.phrase(5, 12)}, {end}</relationEntry>
      </resourceRelation>
    </relations>
  </cpfDescription>
</eac-cpf>"""


def _custodian(words: Words, number: int) -> str:
    return f"""<scons xmlns="http://www.san.beniculturali.it/scons2">
  <identificativi>
    <identificativosistema>BANCO</identificativosistema>
    <identificativo tipo="BANCO">{number}</identificativo>
  </identificativi>
  <denominazione qualifica="principale" lingua="ita">Archivio {number} di {words.town()}</denominazione>
  <tipologia>TesauroSAN/archivio_di_Stato</tipologia>
  <localizzazioni>
    <localizzazione identificativo="1" principale="S" consultazione="S" privato="N">
      <denominazione>Sede centrale</denominazione>
      <indirizzo paese="ITA" comune="{words.town()}" cap="{words.number(10000, 98000)}"
                 denominazioneStradale="Via {words.surname()}" numeroCivico="{words.number(1, 90)}"/>
      <contatto tipo="mail">archivio{number}@example.org</contatto>
      <orario>{words.phrase(5, 9)}</orario>
    </localizzazione>
  </localizzazioni>
  <descrizione>{words.prose(4, 14)}</descrizione>
  <relazioni>
    <relazione tipo="COMPL">BANCO-CA-{number}</relazione>
  </relazioni>
</scons>"""


def _agents(words: Words, is_full: Callable[[], bool]) -> Iterator[str]:
    yield _HEADER
    for number in count(1):
        yield f"{_record_start('eac-cpf', number)}{_creator(words, number)}{_RECORD_END}"
        if number % 5 == 0:
            yield f"{_record_start('scons', number)}{_custodian(words, number)}{_RECORD_END}"
        if is_full():
            break
    yield _FOOTER


def _cat_record(kind: str, record_id: str, body: str) -> str:
    return f"""<catRecord>
  <catRecordHeader type="{kind}">
    <id>{record_id}</id>
    <lastUpdate>2015-03-04T10:00:00</lastUpdate>
  </catRecordHeader>
  <catRecordBody>{body}
  </catRecordBody>
</catRecord>
"""


def _cat_complesso(words: Words, number: int, group: int) -> str:
    start, end = words.years()
    has_code = words.chance(0.7)
    text = f"{start}-{end}" if has_code or words.chance(0.8) else f"sec. {words.one_of('XIII XIV XV')}-{end}"
    return f"""
    <ead xmlns="http://san.mibac.it/ead-san/">
      <archdesc level="otherlevel" otherlevel="{"serie" if number else "fondo"}">
        <did>
          <unitid type="BANCO" identifier="https://example.org/complessi/{group}.{number}">CA-{group}.{number}</unitid>
          <unittitle type="principale">{words.phrase(3, 8)}</unittitle>
          <unitdate normal="{f"{start}0101/{end}1231" if has_code else "00000000"}" datechar="principale">{text}</unitdate>
          <physdesc>
            <extent>buste {words.number(1, 400)}</extent>
          </physdesc>
          <abstract langcode="it_IT">{words.prose(2, 10)}</abstract>
          <origination>SP-{group}</origination>
          <repository id="SC-{group}" label="BANCO">Archivio {group}</repository>
        </did>
        <processinfo>scheda pubblicata</processinfo>
        <relatedmaterial>
          <archref>CA-{group}.0</archref>
        </relatedmaterial>
      </archdesc>
    </ead>"""


def _cat_others(words: Words, group: int) -> Iterator[tuple[str, str, str]]:
    start, end = words.years()
    yield "soggetto produttore", f"SP-{group}", f"""
    <eac-cpf xmlns="http://san.mibac.it/eac-san/">
      <control>
        <otherRecordId localType="BANCO">SP-{group}</otherRecordId>
        <maintenanceStatus>scheda pubblicata</maintenanceStatus>
      </control>
      <cpfDescription>
        <identity>
          <entityType>corporateBody</entityType>
          <nameEntry><part>{words.phrase(2, 5)} di {words.town()}</part></nameEntry>
        </identity>
        <description>
          <existDates>
            <dateSet><date localType="date di esistenza" standardDate="{start}0101/{end}1231">{start} - {end}</date></dateSet>
          </existDates>
          <placeDates><placeDate><place>{words.town()}</place><descriptiveNote>sede</descriptiveNote></placeDate></placeDates>
          <biogHist><abstract>{words.prose(5, 20)}</abstract></biogHist>
        </description>
        <relations>
          <resourceRelation resourceRelationType="creatorOf"><relationEntry>CA-{group}.0</relationEntry></resourceRelation>
          <cpfRelation localType="succede a"><relationEntry>SP-{group - 1 or 2}</relationEntry></cpfRelation>
        </relations>
      </cpfDescription>
    </eac-cpf>"""  # fmt: skip
    yield "soggetto conservatore", f"SC-{group}", f"""
    <scons xmlns="http://san.mibac.it/scons-san/">
      <formaautorizzata>Archivio {group}</formaautorizzata>
      <identifier href="https://example.org/conservatori/{group}">
        <recordId>SC-{group}</recordId>
        <sistemaId>BANCO</sistemaId>
      </identifier>
      <localizzazione paese="Italia" provincia="TO" comune="{words.town()}" cap="10100">Via {words.surname()} 1</localizzazione>
      <descrizione>{words.prose(3, 12)}</descrizione>
      <orario>{words.phrase(4, 9)}</orario>
    </scons>"""  # fmt: skip
    yield "strumento di ricerca", f"SR-{group}", f"""
    <ead xmlns="http://san.mibac.it/ricerca-san/">
      <eadheader>
        <eadid identifier="BANCO" URL="https://example.org/strumenti/{group}">SR-{group}</eadid>
        <filedesc>
          <titlestmt>
            <author>{words.forename()} {words.surname()}</author>
            <titleproper>{words.phrase(4, 12)}</titleproper>
          </titlestmt>
          <publicationstmt><date>{words.number(1950, 2015)}</date></publicationstmt>
          <notestmt><note>{words.phrase(4, 12)}</note></notestmt>
        </filedesc>
      </eadheader>
      <archdesc><did><unitid>CA-{group}.0</unitid></did></archdesc>
    </ead>"""  # fmt: skip


def _cat_san(words: Words, is_full: Callable[[], bool]) -> Iterator[str]:
    yield (
        '<?xml version="1.0" encoding="UTF-8"?>\n<cat-import xmlns="http://san.mibac.it/cat-import">\n'
        "<catheader><systemId>BANCO</systemId></catheader>\n<catListRecords>\n"
    )
    for group in count(1):
        # Children first, so that the converter has to reorder them.
        for number in range(words.number(2, 10), -1, -1):
            yield _cat_record("complesso archivistico", f"CA-{group}.{number}", _cat_complesso(words, number, group))
        yield from (_cat_record(*record) for record in _cat_others(words, group))
        if is_full():
            break
    yield "</catListRecords>\n</cat-import>\n"


SHAPES = {"tree": _tree, "agents": _agents, "cat-san": _cat_san, "headings": headings}


def write(shape: str, size: int, path: Path) -> Path:
    with path.open("wb") as file:
        for text in SHAPES[shape](Words(seed=1), lambda: file.tell() >= size):
            file.write(text.encode())
    return path
