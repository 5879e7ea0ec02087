"""The part of a file's name that comes from a record's id."""

import re

_NOT_IN_FILE_NAME = re.compile(r"[^A-Za-z0-9_\-]+")


def in_file_name(record_id: str) -> str:
    return _NOT_IN_FILE_NAME.sub("_", record_id)[:60] or "record"
