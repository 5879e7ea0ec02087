"""What the report's pages share: Jinja, which escapes every value, and the catalogue's words in one language."""

import re
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from converter import wording
from converter.report.findings import catalogue

if TYPE_CHECKING:
    from jinja2 import Environment

# Controls and surrogates are not HTML, and a direction override could make a value read as another.
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_COMMAND = re.compile(r"(?<!\S)(--[a-z-]+(?: ID| all\b)?|icar-convert [a-z]+-[a-z]+)")


class Site:
    def __init__(self, language: str, folder: Path = Path()) -> None:
        self.language = language
        self.causes = catalogue(language)
        self._folder = folder
        self._words = {key: entry[language] for key, entry in wording.entries("page").items()}

    def render(self, template: str, /, **context: object) -> str:
        page = _environment().get_template(template).render(site=self, say=self.say, causes=self.causes, **context)
        return _UNPRINTABLE.sub("\ufffd", page)

    def write(self, name: str, template: str, /, **context: object) -> None:
        self._folder.mkdir(exist_ok=True)
        (self._folder / name).write_bytes(self.render(template, **context).encode())

    def say(self, key: str, count: int = 0, **fields: object) -> str:
        phrase: str | list[str] = self._words[key]
        template = phrase if isinstance(phrase, str) else phrase[count != 1]
        return template.format(n=self.number(count), **fields)

    def type_name(self, name: str, prefix: str = "type") -> str:
        return str(self._words.get(f"{prefix}-{name}", name))

    def number(self, number: int) -> str:
        return f"{number:,}".replace(",", self._words["thousands"])

    def share(self, part: int, total: int) -> str:
        """Rounding must not turn one loss in a million into 0%, nor the rest into 100%."""
        percent = 100 * part / total
        text = "< 0.1" if 0 < percent < 0.1 else "> 99.9" if 99.9 < percent < 100 else f"{percent:.1f}"
        return text.removesuffix(".0").replace(".", self._words["decimal"]) + "%"


@cache
def _environment() -> "Environment":
    # Imported late: the workers, and the commands that write no report, do without it.
    import jinja2

    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    environment.filters["around_commands"] = _COMMAND.split
    return environment
