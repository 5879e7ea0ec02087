"""The outcome of a conversion, as `convert` returns it and summary.json stores it."""

from dataclasses import asdict, dataclass, field
from typing import Any

from converter import kinds
from converter.report.findings import SEVERITIES, catalogue
from converter.report.tables import Tally
from converter.shared_records.kinds import NAMES as SHARED_KINDS

FORMAT = 1
OUTCOMES = ("written", "merged", "repeated", "rejected")
FATES = ("mapped", "kept", "dropped", "lost")


@dataclass(frozen=True)
class Summary:
    exit_status: int
    """0, 1 or 2, as from the command."""
    outputs: list[str]
    """The names of the files written, in the order of import. Empty for standard output."""
    schema: str | None
    """The schema that every record was checked against, if any."""
    totals: dict[str, int]
    """Records read, written, merged, repeated and rejected. Each component of a tree counts as a record."""
    records: dict[str, dict[str, int]]
    """The same by type."""
    mets: int
    values: dict[str, int]
    """Source values mapped, kept, dropped and lost."""
    severities: dict[str, int]
    findings: dict[str, int]
    """By code."""
    shared: dict[str, int] = field(default_factory=dict)
    """The index entries, themes and references that the output defines, by kind."""

    def as_dict(self) -> dict[str, Any]:
        return {"format": FORMAT, **asdict(self)}


def summarise(tally: Tally, outputs: list[str], schema: str | None, mets: int, strict: bool) -> Summary:
    records = {}
    for kind, name in kinds.NAMES.items():
        outcomes = {outcome: tally.records[kind, outcome] for outcome in OUTCOMES}
        if any(outcomes.values()):
            records[name] = {"read": sum(outcomes.values()), **outcomes}
    totals = {column: sum(counts[column] for counts in records.values()) for column in ("read", *OUTCOMES)}
    severities = dict.fromkeys(SEVERITIES, 0)
    for code, count in tally.findings.items():
        severities[catalogue("en")[code].severity] += count
    is_incomplete = totals["rejected"] or tally.findings["unreadable-file"]
    has_faults = is_incomplete or (strict and (severities["error"] or severities["warning"]))
    return Summary(
        exit_status=2 if not totals["written"] else 1 if has_faults else 0,
        outputs=outputs,
        schema=schema,
        totals=totals,
        records=records,
        mets=mets,
        values={fate: tally.values[fate] for fate in FATES},
        severities=severities,
        findings=dict(sorted(tally.findings.items())),
        shared={name: tally.shared[name] for name in SHARED_KINDS.values() if tally.shared[name]},
    )
