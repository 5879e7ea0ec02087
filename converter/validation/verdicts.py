"""`validate`: checks files in turn, and prints each error as it is found."""

import json
import sys
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

from converter.errors import ConversionError
from converter.validation.validator import Validator
from converter.validation.violation import Violation
from converter.wording import say

VALID, INVALID, NOT_CHECKED = 0, 1, 2


class TextPrinter:
    def start(self, schema: Path) -> None:
        pass

    def violation(self, error: Violation) -> None:
        record = " / ".join(dict.fromkeys(filter(None, (error.record, error.component))))
        print(": ".join(filter(None, (f"{error.file}:{error.line}", record, error.rule, error.message))))

    def end(self, files: list[dict[str, object]], hint: str | None) -> None:
        for file in files:
            if not file["problem"]:
                verdict = "verdict-valid" if file["valid"] else "verdict-invalid"
                print(say(verdict, name=file["file"], count=file["errors"]), file=sys.stderr)


class JsonPrinter(TextPrinter):
    """One object, written as the errors come so that their number costs no memory."""

    _separator = ""

    def start(self, schema: Path) -> None:
        print(f'{{"schema": {json.dumps(str(schema))}, "errors": [', end="")

    def violation(self, error: Violation) -> None:
        print(f"{self._separator}\n  {json.dumps(asdict(error))}", end="")
        self._separator = ","

    def end(self, files: list[dict[str, object]], hint: str | None) -> None:
        rest = {"files": files, "hint": hint, "valid": all(file["valid"] for file in files)}
        print(f"\n], {json.dumps(rest)[1:]}")


def check(paths: Sequence[Path], schema: Path, printer: TextPrinter) -> int:
    validator = Validator(schema)
    printer.start(validator.schema)
    files: list[dict[str, object]] = []
    status = VALID
    for path in paths:
        count, problem = 0, None
        try:
            for violation in validator.validate_file(path):
                printer.violation(violation)
                count += 1
        except ConversionError as error:
            problem = str(error)
            print(f"icar-convert: {problem}", file=sys.stderr)
        files.append({"file": str(path), "valid": not count and not problem, "errors": count, "problem": problem})
        status = max(status, NOT_CHECKED if problem else INVALID if count else VALID)
    hint = validator.hint if status == INVALID else None
    printer.end(files, hint)
    if hint:
        print(hint, file=sys.stderr)
    return status
