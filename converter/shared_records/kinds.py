"""The kinds of shared record, and how visible one can be."""

from typing import NamedTuple

NAMES = {
    "PE": "antroponimo",
    "EN": "ente",
    "FM": "famiglia",
    "TO": "toponimo",
    "SO": "soggetto",
    "TE": "tematismo",
    "RB": "riferimento-bibliografico",
    "FA": "fonte-archivistica",
    "FN": "fonte-normativa",
    "RW": "riferimento-web",
}
# The target has the others only inside a description.
STANDING_ALONE = frozenset({"PE", "EN", "FM"})


class Exposure(NamedTuple):
    status: str
    visibility: str

    @property
    def rank(self) -> int:
        """Its place in EXPOSURES."""
        return 0 if self.visibility != "Completa" else 2 if self.status == "Pubblicata" else 1


EXPOSURES = (Exposure("Bozza", "Non visibile"), Exposure("Bozza", "Completa"), Exposure("Pubblicata", "Completa"))
