"""What index.html says. Its layout is in templates/index.html, and its words in the catalogue."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from converter.report import tables
from converter.report.findings import SEVERITIES, Finding
from converter.report.summary import FATES, OUTCOMES, Summary
from converter.report.tables import Tally
from converter.report.templating import Site
from converter.vocabulary.overlay import WORKBOOK

_UNREAD = "unreadable-file"
_PASSED_OVER = ("other-xml", "already-converted")


class Named(NamedTuple):
    name: str
    page: str


@dataclass(frozen=True, kw_only=True)
class Review:
    """What there is to link to, beyond the tables."""

    pages: int = 0
    is_every_record: bool = False
    records: Mapping[Finding, Named] = field(default_factory=dict)
    """The record behind each example."""
    values: Mapping[str, Named] = field(default_factory=dict)
    """By the examples' values that are a record's id."""
    has_workbook: bool = False
    open_terms: int = 0
    open_merges: int = 0


class _Answer(NamedTuple):
    tone: str
    short: str
    details: list[str]


def render(summary: Summary, tally: Tally, language: str, review: Review | None = None) -> str:
    site, review = Site(language), review or Review()
    counts, names = summary.findings, summary.outputs
    codes = sorted(counts, key=lambda code: (SEVERITIES.index(site.causes[code].severity), -counts[code], code))
    output = names[0] if len(names) == 1 else f"{names[0]} … {names[-1]}" if names else ""
    return site.render(
        "index.html",
        summary=summary,
        review=review,
        title=" · ".join(filter(None, [site.say("title"), output])),
        headline=_headline(site, summary),
        answers={
            "accepted": _acceptance(site, summary),
            "lost": _loss(site, summary),
            "look": _attention(site, summary),
        },
        codes=codes,
        serious=[code for code in codes if site.causes[code].severity != "info"],
        examples=tally.examples,
        columns={code: _filled_columns(examples) for code, examples in tally.examples.items()},
        terms=_terms(tally),
        files=_files(summary, tally, review),
        outcomes=("read", *OUTCOMES),
        fates=FATES,
    )


def _headline(site: Site, summary: Summary) -> str:
    totals, lost = summary.totals, summary.values["lost"]
    if not totals["written"]:
        return site.say("headline-nothing")
    if unread := _count(summary, _UNREAD):
        return site.say("headline-unread", unread)
    if totals["rejected"]:
        return site.say("headline-rejected", totals["rejected"], read=site.number(totals["read"]))
    if passed := _count(summary, *_PASSED_OVER):
        return site.say("headline-passed", passed)
    return site.say("headline-lost", lost) if lost else site.say("headline-converted", totals["read"])


def _count(summary: Summary, *codes: str) -> int:
    return sum(summary.findings.get(code, 0) for code in codes)


def _acceptance(site: Site, summary: Summary) -> _Answer:
    if not summary.totals["written"]:
        return _Answer("error", site.say("accepted-nothing"), [site.say("accepted-nothing-detail")])
    if summary.schema is None:
        return _Answer("warning", site.say("accepted-unknown"), [site.say("accepted-unknown-detail")])
    return _Answer("good", site.say("accepted-valid"), [site.say("accepted-valid-detail", schema=summary.schema)])


def _loss(site: Site, summary: Summary) -> _Answer:
    rejected, lost = summary.totals["rejected"], summary.values["lost"]
    aside = {
        "lost-dropped": summary.values["dropped"],
        # These stand outside any record, so the count of values leaves them out.
        "lost-envelope": _count(summary, "dropped"),
        "lost-mets": summary.mets,
    }
    unread = _count(summary, _UNREAD)
    unseen = {"lost-passed": _count(summary, *_PASSED_OVER), "lost-harvest": _count(summary, "more-pages", "oai-error")}
    counts = {
        "lost-unread": unread,
        "lost-values": lost,
        "lost-rejected": rejected,
        **unseen,
        **aside,
        "lost-kept": summary.values["kept"],
    }
    details = [site.say(key, count) for key, count in counts.items() if count]
    if summary.mets or "digital-object" in summary.findings:
        details.append(site.say("lost-objects"))
    if lost:
        return _Answer("error", site.say("lost-yes"), details)
    if unread:
        return _Answer("error", site.say("lost-files"), details)
    if rejected:
        return _Answer("error", site.say("lost-records"), details)
    if any(unseen.values()):
        return _Answer("warning", site.say("lost-maybe"), details)
    if any(aside.values()):
        return _Answer("warning", site.say("lost-aside"), details)
    return _Answer("good", site.say("lost-no"), [site.say("lost-no-detail"), *details])


def _attention(site: Site, summary: Summary) -> _Answer:
    serious = [severity for severity in ("error", "warning") if summary.severities[severity]]
    details = [site.say("look-info", summary.severities["info"])] if summary.severities["info"] else []
    # Nothing else gives status 1 to a complete output.
    if summary.exit_status == 1 and not summary.totals["rejected"] and not _count(summary, _UNREAD):
        details.insert(0, site.say("look-strict"))
    if not serious:
        return _Answer("good", site.say("look-nothing"), details)
    short = ", ".join(site.say(f"count-{severity}", summary.severities[severity]) for severity in serious)
    return _Answer(serious[0], f"{short}.", details)


def _filled_columns(examples: list[Finding]) -> list[str]:
    return [name for name in Finding._fields[1:] if any(getattr(each, name) for each in examples)]


def _terms(tally: Tally) -> dict[str, list[tuple[str, int]]]:
    by_table = defaultdict(list)
    for (table, term), count in tally.unmapped.items():
        by_table[table].append((term, count))
    return {table: sorted(terms, key=lambda each: (-each[1], each[0])) for table, terms in sorted(by_table.items())}


def _files(summary: Summary, tally: Tally, review: Review) -> dict[str, str]:
    """The key of each one's phrase, by its name. Single XML records get no link: a browser would run XHTML in them."""
    files = (
        ("records/index.html", "records", review.pages),
        (WORKBOOK, "decisions", review.has_workbook),
        (tables.FINDINGS, "findings", True),
        (tables.IDS, "ids", True),
        (tables.SHARED, "shared", summary.shared),
        ("rejected/", "rejected", summary.totals["rejected"]),
        ("unmapped/", "unmapped", tally.unmapped),
        (tables.OBJECTS, "digital-objects", "digital-object" in summary.findings),
        ("mets/", "mets", summary.mets),
        ("summary.json", "summary", True),
    )
    return {name: f"file-{key}" for name, key, is_there in files if is_there}
