"""The header of the output, from that of the first input and the run itself."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from html import escape as escape_html

from lxml import etree

from converter.output.records import timestamp
from converter.xmltools import child_text, children, local_name, text_of
from converter.xmltools import escape as escape_attribute

NAMESPACE = "http://www.san.beniculturali.it/icar-import"
_escape = partial(escape_html, quote=False)
END = b"</listRecords>\n</icar-import>\n"

_DEFAULT_TITLE = "Conversione in ICAR IMPORT 2"
_MAIL = re.compile(r"[^@]+@[^.]+\..+")
_URL = re.compile(r"[a-z]+://[\w.\-]+(:\d{1,4})?([/?][^\s#%\[\]]*)?", re.ASCII)


@dataclass
class EnvelopeHeader:
    system: str = ""
    system_title: str = ""
    title: str = ""
    abstract: str = ""
    contacts: list[str] = field(default_factory=list)
    events: list[str] = field(default_factory=list)
    _is_read: bool = False
    _carried: set[str] = field(default_factory=set)

    def read(self, header: etree._Element) -> Iterator[tuple[int, str]]:
        """Takes what it can of the first header. Yields each value, of any header, that the output will not have."""
        if not self._is_read:
            self._is_read = True
            self._take(header)
        for element in header.iter(etree.Element):
            dates = [value for name, value in element.items() if name.lower() == "eventdate"]
            for value in (" ".join((element.text or "").split()), *dates):
                if value and value not in self._carried:
                    yield element.sourceline or 0, f"<{local_name(element)}> {value}"

    def start(self, system: str, now: str) -> bytes:
        """The file up to its first record."""
        lines = [
            '<?xml version="1.0" encoding="UTF-8"?>',
            f'<icar-import xmlns="{NAMESPACE}">',
            "<header>",
            _element("systemId", system),
            _element("systemTitle", self.system_title or system),
            *self.contacts,
            *self.events,
            f'<event eventType="other" eventDate="{now}"><agent agentType="software">icar-convert</agent></event>',
            "<fileDesc>",
            _element("title", self.title or _DEFAULT_TITLE),
            *([_element("abstract", self.abstract)] if self.abstract else []),
            _element("date", now),
            "</fileDesc>",
            "</header>",
            "<listRecords>",
        ]
        return "".join(f"{line}\n" for line in lines).encode()

    def _take(self, header: etree._Element) -> None:
        self.system = self._carry(child_text(header, "systemId"))
        self.system_title = self._carry(child_text(header, "systemTitle"))
        for contact in children(header, "contact"):
            self._take_contact(contact)
        for event in children(header, "event"):
            self._take_event(
                event.get("eventType", ""), event.get("eventDate", ""), next(children(event, "agent"), None)
            )
        for description in list(children(header, "fileDesc"))[:1]:
            self.title = self._carry(child_text(description, "title"))
            self.abstract = self._carry(child_text(description, "abstract"))
            # The output has its own date, so the input's becomes that of an event.
            date = child_text(description, "date")
            if not any(f'eventDate="{timestamp(date)[:19]}' in event for event in self.events):
                self._take_event("creation", date, None)
            elif timestamp(date):
                self._carry(date)

    def _take_contact(self, contact: etree._Element) -> None:
        def texts(name: str) -> list[str]:
            return list(filter(None, map(text_of, children(contact, name))))

        fields = {
            "name": texts("name"),
            "url": list(filter(_URL.fullmatch, texts("url"))),
            "mail": list(filter(_MAIL.fullmatch, texts("mail"))),
            "phone": texts("phone"),
        }
        if fields["mail"]:
            parts = (_element(name, self._carry(value)) for name, values in fields.items() for value in values)
            self.contacts.append(f"<contact>{''.join(parts)}</contact>")

    def _take_event(self, kind: str, date: str, agent: etree._Element | None) -> None:
        if not timestamp(date):
            return
        content = ""
        if agent is not None and agent.get("agentType") in ("human", "software"):
            agent_id = f' id="{escape_attribute(agent.get("id", ""))}"' if agent.get("id") else ""
            content = (
                f'<agent{agent_id} agentType="{agent.get("agentType")}">{_escape(self._carry(text_of(agent)))}</agent>'
            )
        kind = kind if kind in ("creation", "update") else "other"
        self.events.append(f'<event eventType="{kind}" eventDate="{timestamp(self._carry(date))}">{content}</event>')

    def _carry(self, value: str) -> str:
        self._carried.add(value)
        return value


def _element(name: str, text: str) -> str:
    return f"<{name}>{_escape(text)}</{name}>"
