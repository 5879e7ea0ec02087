"""Decides what becomes of each file of a plan, and whether the package is INTERNAL or EXTERNAL."""

import re
from collections.abc import Iterator
from urllib.parse import quote

from lxml import etree

from converter.ecomic import terms
from converter.ecomic.lists import Lists
from converter.ecomic.media import READ_ERRORS, Found, Media, is_url, url_path
from converter.ecomic.plan import Plan

_LINKS = ("MANIFEST", "VIEWER")
_MANIFEST = re.compile(r"(^|[/_.\-])manifest(\.json(ld)?)?/?$", re.IGNORECASE)
# An info.json describes one image, and is no manifest.
_IIIF = re.compile(r"(iiif|ld\+json|manifest)(?!.*info\.json)", re.IGNORECASE)
_SIGNATURE_BYTES = 128


class Choice:
    """Removes from the plan what stays out, and adds to the other files what package.xsl needs but the checksum."""

    def __init__(self, plan: Plan, media: Media, lists: Lists) -> None:
        self._plan = plan
        self._record = plan.record
        self._media = media
        self._lists = lists
        self.is_complete = True
        self.has_internal = False
        self.page = ""
        """The address of a viewer, for a package that has the files themselves."""

    def withhold(self, reason: str) -> None:
        for file in self._files():
            self._drop(file, reason)

    def make(self) -> None:
        links, previews, others = self._find_links()
        # The files themselves are worth more than a link to them.
        is_external = bool(links and previews) and not others
        self._plan.attributes["mode"] = "EXTERNAL" if is_external else "INTERNAL"
        has_files = bool(previews or others)
        page_kind = "" if is_external or not has_files else "VIEWER" if "VIEWER" in links else "MANIFEST"
        self.page = links.get(page_kind, "")
        unknown_uses: dict[str | None, None] = {}
        for file in self._files():
            kind, href = file.get("kind", ""), file.get("href", "")
            if kind == "VIEWER" and has_files and not file.get("use") and not file.get("type"):
                self._lists.warn(self._record, href, "taken-for-viewer")
            if kind and not is_external:
                self._drop(file, "" if kind == page_kind else "further-link" if has_files else "no-preview")
                continue
            if kind:
                file.set("location", _as_url(href))
            else:
                self._locate(file, is_external)
            unknown_uses[file.get("unknown-use")] = None
        for word in filter(None, unknown_uses):
            self._lists.warn(self._record, word, "unknown-use")

    def _find_links(self) -> tuple[dict[str, str], int, int]:
        """Drops what can be in no package. Gives the address of each kind of link, and counts previews and others."""
        links: dict[str, str] = {}
        previews = others = 0
        for owner in self._plan.edit("object"):
            is_internal = owner.find("file[@internal]") is not None
            self.has_internal |= is_internal
            for file in list(owner):
                href = file.get("href", "")
                if is_internal or not href:
                    self._drop(file, "internal" if is_internal else "no-address")
                elif (kind := self._link_kind(file)) in links:
                    self._drop(file, "" if links[kind] == href else "further-link")
                elif kind:
                    links[kind] = href
                    file.set("kind", kind)
                elif _is_preview(file):
                    previews += 1
                else:
                    others += 1
        return links, previews, others

    def _link_kind(self, file: etree._Element) -> str:
        """MANIFEST or VIEWER, or nothing for a file. An address that tells nothing is a file if --media has it."""
        href, use = file.get("href", ""), file.get("use", "")
        if not is_url(href) or use:
            return use if use in _LINKS and is_url(href) else ""
        stated = terms.stated_format(file.get("type", ""), url_path(href))
        is_json = stated is not None and stated.media_type == terms.JSON
        if _MANIFEST.search(url_path(href)) or (is_json and _IIIF.search(f"{file.get('type', '')} {href}")):
            return "MANIFEST"
        if stated is None:
            for found in self._media.find(href)[:1]:
                stated = terms.true_format(None, self._start_of(found) or b"")
            if stated is None and file.get("source"):
                return ""
        return "VIEWER" if stated is None or stated.media_type == terms.WEB_PAGE else ""

    def _locate(self, file: etree._Element, is_external: bool) -> None:
        href, base = file.get("href", ""), file.get("base", "")
        addresses = [href, *(other.get("href", "") for other in file)]
        copies = next(filter(None, (self._media.find(each, base) for each in addresses)), None)
        if not copies:
            return self._miss(file, "outside" if self._media.leads_outside(href, base) else "not-found")
        found = copies[0]
        start = self._start_of(found)
        if not start:
            return self._miss(file, "unreadable" if start is None else "empty")
        stated = terms.stated_format(file.get("type", ""), url_path(href) if is_url(href) else found.path)
        true = terms.true_format(stated, start)
        if true is None:
            return self._miss(file, "unknown-format")
        if true.media_type == terms.WEB_PAGE and stated != true:
            return self._miss(file, "web-page")
        if any(each.size != found.size for each in copies):
            self._lists.warn(self._record, href, "several-copies")
        use = "PREVIEW" if is_external else file.get("use", "")
        is_remote = is_external and is_url(href)
        facts = {
            "root": str(found.root),
            "path": found.path,
            "size": str(found.size),
            "media-type": true.media_type,
            "kind": "OCR" if use == "OCR" else "IMAGE" if is_external else true.group,
            "version": "SERVICE" if use == "OCR" else true.version if use in ("", *_LINKS) else use,
            "location": _as_url(href)
            if is_remote
            else "./" + re.sub(r"[%#?\[\]]|[^\S ]| (?= |$)", _encoded, found.path),
        }
        file.attrib.update(facts)

    def _start_of(self, found: Found) -> bytes | None:
        try:
            with self._media.open(found) as stream:
                return stream.read(_SIGNATURE_BYTES)
        except READ_ERRORS:
            return None

    def _files(self) -> Iterator[etree._Element]:
        for owner in self._plan.edit("object"):
            yield from list(owner)

    def _miss(self, file: etree._Element, reason: str) -> None:
        self.is_complete = False
        self._lists.missing(self._record, file.get("href", ""), reason, file.get("base", ""))

    def _drop(self, file: etree._Element, reason: str) -> None:
        if reason:
            self._lists.leave_out(self._record, file.get("href") or file.get("id") or file.get("label", ""), reason)
        owner = file.getparent()
        assert owner is not None
        owner.remove(file)
        if not len(owner):
            owner.clear()


def _is_preview(file: etree._Element) -> bool:
    """Beside a link, an image whose only stated use is in its address, as in thumb/1.jpg, is one too."""
    words = re.findall("[a-z]+", file.get("href", "").lower().rpartition("//")[2])
    return "PREVIEW" in ([file.get("use")] if file.get("use") else map(terms.table("file-use").get, words))


def _as_url(address: str) -> str:
    """Encodes what no URI may hold: brackets after the host, a second #, and a % that starts no code."""
    start = re.match(r"[^/]*//[^/?#]*", address)
    host = start[0] if start else ""
    parts = address.removeprefix(host).split("#", 1)
    return host + "#".join(re.sub(r"[\s\[\]#]|%(?![0-9A-Fa-f]{2})", _encoded, part) for part in parts)


def _encoded(match: re.Match[str]) -> str:
    return quote(match[0])
