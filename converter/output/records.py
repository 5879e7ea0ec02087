"""Wraps mapped pieces as records, and stitches a tree's components together again."""

import re
from datetime import datetime
from functools import lru_cache

from converter import kinds

_EAD_NAMESPACE = ' xmlns="http://ead3.archivists.org/schema/"'
_END_OF_ROOT = "</archdesc></ead>"
_END_OF_RECORD = "</recordBody>\n</record>\n"
_TIMESTAMP = re.compile(
    r"(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)?)?(Z|[+-](?:0\d|1[0-3]):[0-5]\d)?", re.ASCII
)
# Every validator takes these in an xs:NMTOKEN.
_NOT_IN_TOKEN = re.compile(r"[^A-Za-z0-9._:\-À-ÖØ-öø-ÿ]")
# The least that is valid around a component.
_CONTAINER = (
    f"<ead{_EAD_NAMESPACE}><control><recordid>x</recordid><filedesc><titlestmt><titleproper/></titlestmt></filedesc>"
    '<maintenancestatus value="derived"/><maintenanceagency><agencyname/></maintenanceagency><maintenancehistory>'
    '<maintenanceevent><eventtype value="derived"/><eventdatetime/><agenttype value="machine"/><agent>x</agent>'
    '</maintenanceevent></maintenancehistory></control><archdesc level="fonds"><did>'
    '<unitid label="x" identifier="x">x</unitid><unittitle localtype="Denominazione">x</unittitle></did>'
    '<accessrestrict><accessrestrict localtype="VisibilitaFE"><p>Completa</p></accessrestrict></accessrestrict>'
    '<processinfo localtype="StatusScheda"><p>Bozza</p></processinfo>'
)
# Where a description takes the definitions of shared records: before the first of these that it has.
_HOOKS = (b"<bibliography>\n", b'<processinfo localtype="StatusScheda">')


def header(record_id: str, kind: str, action: str, cascade: str, updated: str, has_components: bool) -> str:
    attributes = f' cascade="{cascade}"' if cascade else ""
    if kind in kinds.IN_EAD:
        attributes += f' groupEad="{"multiple" if has_components else "single"}" type="ead3"'
    else:
        attributes += ' type="eac"'
    return (
        f'<recordHeader action="{action}"{attributes}>\n<id>{_NOT_IN_TOKEN.sub("_", record_id)}</id>\n'
        f"<lastUpdate>{updated}</lastUpdate>\n</recordHeader>\n"
    )


def record(record_header: str, body: str, has_components: bool) -> str:
    """A whole record, or the start of one whose components follow."""
    start = f"<record>\n{record_header}<recordBody>\n"
    if has_components:
        return f"{start}{_in_lines(body.removesuffix(_END_OF_ROOT))}<dsc>\n"
    return f"{start}{_in_lines(body)}{_END_OF_RECORD}"


def component(body: str, depth: int, next_depth: int) -> str:
    """A component, left open for its children, or with the end of every element that ends with it."""
    body = body.replace(_EAD_NAMESPACE, "", 1)
    if next_depth > depth:
        return _in_lines(body.removesuffix("</c>"))
    ends = "</c>\n" * (depth - max(next_depth, 1))
    return _in_lines(body) + (ends if next_depth else f"{ends}</dsc>\n{_in_lines(_END_OF_ROOT)}{_END_OF_RECORD}")


def standalone(body: str) -> str:
    """A piece, or a section of a description, as a record that can be validated alone."""
    if body.startswith(("<ead", "<eac")):
        return body
    return (
        f"{_CONTAINER}<dsc>{body}</dsc>{_END_OF_ROOT}" if body.startswith("<c ") else _CONTAINER + body + _END_OF_ROOT
    )


def section(body: str) -> tuple[str, str, str]:
    """The start tag, the content and the end tag of a section that goes into a description."""
    opening, _, rest = _in_lines(body.replace(_EAD_NAMESPACE, "", 1)).partition("\n")
    end = rest.rindex("</")
    return f"{opening}\n", rest[:end], rest[end:]


def hook(description: bytes) -> int:
    return next(offset for offset in map(description.find, _HOOKS) if offset >= 0)


@lru_cache(maxsize=1024)
def timestamp(text: str) -> str:
    """`text` as an xs:dateTime, or empty if it is no ISO date."""
    match = _TIMESTAMP.fullmatch(text)
    if not match:
        return ""
    moment = f"{match[1]}T{match[2] or '00:00'}{match[3] or ':00'}"
    try:
        datetime.fromisoformat(moment[:19])
    except ValueError:
        return ""
    return moment + (match[4] or "")


def _in_lines(xml: str) -> str:
    # No rule writes two adjacent tags inside a text, so these line ends change no value.
    return xml.replace("><", ">\n<") + "\n"
