"""The kinds of source record: their code in ids and stylesheets, and their name in reports."""

NAMES = {
    "CA": "complesso",
    "UA": "unita-archivistica",
    "UD": "unita-documentaria",
    "SR": "strumento-di-ricerca",
    "SP": "soggetto-produttore",
    "SC": "soggetto-conservatore",
    "PI": "profilo-istituzionale",
    "CS": "contesto-storico",
    "SA": "scheda-anagrafica",
    "": "unknown",
}
UNITS = frozenset({"UA", "UD"})
DESCRIPTIONS = UNITS | {"CA"}
IN_EAD = DESCRIPTIONS | {"SR"}
# A header's "ead3" or "eac-cpf" suggests the first kind, but may stand for any of the others.
SAME_STANDARD = {"CA": ("SR", "UA", "UD"), "SP": ("PI", "CS", "SA")}
# In ICAR-IMPORT 1 only these name their system; the rest take the envelope's.
STATING_A_SYSTEM = DESCRIPTIONS | {"SC"}


def family(kind: str) -> str:
    """The kinds of one family may be one record at different times, since a description can change its level."""
    return "CA" if kind in DESCRIPTIONS else "SP" if kind in SAME_STANDARD["SP"] else kind
