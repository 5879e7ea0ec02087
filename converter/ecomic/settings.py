"""The operator's settings. example.toml explains each key."""

import codecs
import difflib
import re
import tomllib
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from converter.ecomic import terms
from converter.errors import ConversionError
from converter.wording import say
from converter.xmltools import is_xml_text

ISIL = re.compile(r"[A-Za-z]{1,4}-[A-Za-z0-9/:\-]{1,11}")

_REQUIRED = ("creator", "custodian_id", "rights_holder", "rights_holder_id", "licence_label", "licence", "rights")
_TEXTS = (*_REQUIRED, "content_source")
_CONTEXT = ("type", "id", "user")
_TABLES = ("custodians", "rights_holders", "versions")
_FORMS = {
    "isil": ISIL,
    "id": re.compile(r"(?!(DCTrights|DMD01|AMD1)$)[A-Za-z_][A-Za-z0-9._\-]*"),
    "url": re.compile(r"https?://[^\s/]+\S*"),
    "text": re.compile(r".+"),
}
_FORM_OF = {
    "custodian_id": "isil",
    "rights_holder_id": "id",
    "licence_label": "id",
    "id": "id",
    "licence": "url",
    "rights": "url",
}


@dataclass(frozen=True)
class Terms:
    """The settings for one custodian."""

    values: dict[str, str]
    contexts: list[dict[str, str]]
    has_own_isil: bool = False


@dataclass(frozen=True)
class Settings:
    general: Terms
    custodians: dict[str, Terms]
    holder_ids: dict[str, str]
    """By the holder's name."""
    versions: dict[str, str]


def load(path: Path) -> Settings:
    try:
        data = path.read_bytes()
        is_wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        document = tomllib.loads(data.decode("utf-16" if is_wide else "utf-8-sig"))
    except OSError as error:
        raise ConversionError(say("eco-settings-unreadable", file=path, cause=error.strerror)) from error
    except UnicodeDecodeError as error:
        raise ConversionError(say("eco-settings-encoding", file=path)) from error
    except tomllib.TOMLDecodeError as error:
        raise ConversionError(say("eco-settings-syntax", file=path, cause=error)) from error
    return _Reader(path).settings(document)


class _Reader:
    def __init__(self, path: Path) -> None:
        self._path = path

    def settings(self, document: dict[str, Any]) -> Settings:
        general = self._terms({key: value for key, value in document.items() if key not in _TABLES}, "", Terms({}, []))
        custodians, holders, versions = (self._table(document.get(name, {}), name) for name in _TABLES)
        overrides = {name: self._terms(table, f'custodians."{name}".', general) for name, table in custodians.items()}
        holder_ids = {name: self._text(value, f'rights_holders."{name}"', "id") for name, value in holders.items()}
        for each in (general, *overrides.values()):
            holder_ids.setdefault(each.values["rights_holder"], each.values["rights_holder_id"])
        uses = sorted(set(terms.table("file-use").values()))
        for word, use in versions.items():
            if use not in uses:
                raise self._error("choice", f'versions."{word}"', choices=", ".join(uses))
        return Settings(general, overrides, holder_ids, versions)

    def _terms(self, given: object, prefix: str, general: Terms) -> Terms:
        table = self._table(given, prefix.rstrip("."))
        self._refuse_unknown(table, prefix, (*_TEXTS, "context"))
        own = self._texts(table, prefix, _TEXTS)
        values = general.values | own
        self._require(values, prefix, _REQUIRED)
        if "rights_holder" in own:
            # The general id is another holder's.
            self._require(own, prefix, ["rights_holder_id"])
        contexts = self._contexts(table["context"], f"{prefix}context") if "context" in table else general.contexts
        ids = [("licence_label", values["licence_label"]), ("rights_holder_id", values["rights_holder_id"])]
        seen = set()
        for key, value in [*ids, *(("context.id", context["id"]) for context in contexts)]:
            if value in seen:
                raise self._error("same-id", prefix + key, value=value)
            seen.add(value)
        return Terms(values, contexts, has_own_isil=bool(prefix) and "custodian_id" in own)

    def _contexts(self, given: object, name: str) -> list[dict[str, str]]:
        contexts = []
        for each in given if isinstance(given, list) else [given]:
            table = self._table(each, name)
            self._refuse_unknown(table, f"{name}.", _CONTEXT)
            self._require(table, f"{name}.", _CONTEXT)
            contexts.append(self._texts(table, f"{name}.", _CONTEXT))
        return contexts

    def _texts(self, table: dict[str, Any], prefix: str, keys: Iterable[str]) -> dict[str, str]:
        return {key: self._text(table[key], prefix + key, _FORM_OF.get(key, "text")) for key in keys if key in table}

    def _text(self, value: object, key: str, form: str) -> str:
        text = " ".join(value.split()) if isinstance(value, str) and is_xml_text(value) else ""
        if not _FORMS[form].fullmatch(text):
            raise self._error(form, key)
        return text

    def _table(self, value: object, key: str) -> dict[str, Any]:
        if not isinstance(value, dict) or not all(map(is_xml_text, value)):
            raise self._error("table", key)
        return value

    def _require(self, table: Collection[str], prefix: str, keys: Iterable[str]) -> None:
        if absent := [prefix + key for key in keys if key not in table]:
            raise self._error("absent", ", ".join(absent))

    def _refuse_unknown(self, table: Iterable[str], prefix: str, known: Collection[str]) -> None:
        for key in table:
            if key not in known:
                close = difflib.get_close_matches(key, [*known, *(() if prefix else _TABLES)], n=1)
                raise self._error("unknown", prefix + key, choices=", ".join(close or known))

    def _error(self, problem: str, key: str, **values: str) -> ConversionError:
        return ConversionError(say(f"eco-setting-{problem}", file=self._path, key=key, **values))
