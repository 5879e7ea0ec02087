"""Reads off an XPath test's tokens what it may look at. When in doubt, the answer is the cautious one."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from lxml import etree

from converter.validation.names import XS
from converter.validation.schema_files import unsupported
from converter.wording import say

_TOKEN = re.compile(r"""'[^']*'|"[^"]*"|\(:.*?:\)|(?:[$@]\s*)?(?:[\w*][\w.-]*(?::[\w*][\w.-]*)?)|//|::|\.\.|\S""", re.S)
# Escapes and character classes are matched only to be stepped over.
_RELUCTANT = re.compile(r"\\[pP]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|([?*+}])\?", re.S)
_KEYWORDS = {
    "if", "then", "else", "and", "or", "in", "satisfies", "return", "div", "idiv", "mod", "to", "eq", "ne",
    "lt", "le", "gt", "ge", "is", "union", "intersect", "except", "some", "every", "for", "cast",
    "castable", "as",
}  # fmt: skip
# Those that neither open a resource nor need the schema's types on the nodes.
_FUNCTIONS = {
    "text", "node", "true", "false", "not", "boolean", "count", "exists", "empty", "position", "last", "name",
    "local-name", "namespace-uri", "node-name", "root", "data", "string", "number", "concat", "string-join",
    "substring", "substring-before", "substring-after", "string-length", "normalize-space",
    "normalize-unicode", "upper-case", "lower-case", "translate", "contains", "starts-with", "ends-with",
    "matches", "replace", "tokenize", "compare", "string-to-codepoints", "codepoints-to-string", "abs",
    "ceiling", "floor", "round", "sum", "avg", "min", "max", "distinct-values", "index-of", "reverse",
    "subsequence", "remove", "insert-before", "deep-equal", "zero-or-one", "one-or-more", "exactly-one",
    "current-date", "current-dateTime", "year-from-date", "month-from-date", "day-from-date",
    "year-from-dateTime", "month-from-dateTime", "day-from-dateTime",
}  # fmt: skip
_READ_THE_CONTEXT = {"string", "data", "number", "normalize-space", "string-length"}


@dataclass(frozen=True)
class Expression:
    """The `test` of an assertion or of a type alternative."""

    text: str
    namespaces: tuple[tuple[str, str], ...]
    default_namespace: str
    tokens: tuple[str, ...]

    def _windows(self) -> Iterator[tuple[int, str, str, str]]:
        padded = ("", *self.tokens, "")
        return zip(range(len(self.tokens)), padded, padded[1:], padded[2:], strict=False)

    def _is_name(self, token: str) -> bool:
        return bool(re.match(r"[^\W\d]", token)) and token not in _KEYWORDS

    def looks_outside(self) -> bool:
        """Whether it could leave its element, which XSD 1.1 presents to it without a parent."""
        return any(
            token in ("..", "::", "root")
            or (token in ("/", "//") and not (self._is_name(before) or re.match(r"[$@.*)\]]", before)))
            for _, before, token, _ in self._windows()
        )

    def reads_only_attributes(self) -> bool:
        return not any(
            token in (".", "*", "text", "node")
            or (self._is_name(token) and after != "(" and before != "as")
            or (token in _READ_THE_CONTEXT and self.tokens[index + 2 : index + 3] == (")",))
            for index, before, token, after in self._windows()
        )

    def may_see(self, cut: Collection[str], holders: Collection[str], is_parent: bool) -> bool:
        """Whether taking out the elements named in `cut` could change the result.

        `holders` names the elements that lead to them; `is_parent` says they are children of the context.
        """
        if self.looks_outside():
            return True
        depth = 0
        # Within predicates, the context is a node that one of the checks below has already let through.
        for index, before, token, after in self._windows():
            depth += (token == "[") - (token == "]")
            name = token.rpartition(":")[2] if token[0] not in "@$'\"" else ""
            if name in cut or (name in holders and after != "/"):
                return True
            if token == "//" and not self._is_below(index - 1, holders):
                return True
            is_below = before == "/" and self._is_below(index - 2, holders)
            is_counted = self.tokens[max(index - 2, 0) : index + 2] == ("count", "(", "*", ")")
            if name in ("*", "node") and not (is_below or (is_counted and not is_parent)):
                return True
            # A cut also drops the white space between elements.
            is_bare_call = name in _READ_THE_CONTEXT and self.tokens[index + 1 : index + 3] == ("(", ")")
            if not depth and (token == "." or is_bare_call or (name == "text" and not is_below)):
                return True
        return False

    def _is_below(self, index: int, holders: Collection[str]) -> bool:
        # No variable or filtered step is a holder, since a holder's name must be followed by a slash.
        token = self.tokens[index]
        return token[0] in "$]" or (self._is_name(token) and token.rpartition(":")[2] not in holders)


def read_test(node: etree._Element) -> Expression:
    text = node.get("test", "")
    tokens = tuple(
        token if token[0] in "'\"" else "".join(token.split())
        for token in _TOKEN.findall(text)
        if not token.startswith("(:")
    )
    prefixes = {prefix: uri for prefix, uri in node.nsmap.items() if prefix}
    for before, token, after in zip(("", *tokens), tokens, (*tokens[1:], ""), strict=False):
        if token in ("#", "{") or (token == "$value" and not _binds_value(tokens)):
            raise unsupported(node, say("construct-in-test", name=token))
        if (before, token) in (("instance", "of"), ("treat", "as")):
            raise unsupported(node, say("construct-in-test", name=f"'{before} {token}'"))
        if after == "(" and re.match(r"[^\W\d]", token) and token not in _KEYWORDS:
            prefix, _, name = token.rpartition(":")
            if name not in _FUNCTIONS and prefixes.get(prefix) != XS[1:-1]:
                raise unsupported(node, say("construct-in-test", name=f"{token}()"))
    return Expression(_greedy(text), tuple(sorted(prefixes.items())), _default_namespace(node), tokens)


def _greedy(text: str) -> str:
    """Makes the patterns of matches() greedy, which cannot change whether they match.

    Saxon 13.1 misreads nested reluctant quantifiers, as in ICAR's pattern for dates: `(-01(-01)??)??`.
    """
    tokens = list(_TOKEN.finditer(text))
    calls: list[str] = []
    patterns = []
    for before, token, after in zip(tokens, tokens[1:], tokens[2:], strict=False):
        if token[0] == "(":
            calls.append(before[0].strip().rpartition(":")[2])
        elif token[0] == ")":
            del calls[-1:]
        elif calls[-1:] == ["matches"] and (before[0], after[0]) == (",", ")") and token[0][0] in "'\"":
            patterns.append(token)
    for pattern in reversed(patterns):
        greedy = _RELUCTANT.sub(lambda found: found[1] or found[0], pattern[0])
        text = text[: pattern.start()] + greedy + text[pattern.end() :]
    return text


def _binds_value(tokens: tuple[str, ...]) -> bool:
    return tokens[tokens.index("$value") + 1 :][:1] == ("in",)


def _default_namespace(node: etree._Element) -> str:
    schema = node.getroottree().getroot()
    value = node.get("xpathDefaultNamespace", schema.get("xpathDefaultNamespace", "##local")).strip()
    return {
        "##local": "",
        "##targetNamespace": schema.get("targetNamespace", ""),
        "##defaultNamespace": node.nsmap.get(None, ""),
    }.get(value, value)
