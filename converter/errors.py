"""The one exception that callers need to know."""

import errno

from converter.library_messages import cause_of
from converter.wording import say


class ConversionError(Exception):
    """The work could not be done and no output was written. The message names the cause and the remedy."""


class UnreadableFile(ConversionError):
    """The fault lies in one file of the dump, so the others can still be read."""

    name: str
    line: int
    reason: str


def unreadable_file(name: str, reason: str, line: int = 0) -> UnreadableFile:
    error = UnreadableFile(f"{say('file-and-line', name=name, line=line) if line else name}: {reason}")
    error.name, error.line, error.reason = name, line, reason
    return error


def describe(error: OSError, output: str) -> str:
    """A failure to write, in one line."""
    if isinstance(error, BrokenPipeError):
        return say("pipe-closed")
    if error.errno in (errno.ENOSPC, errno.EFBIG, getattr(errno, "EDQUOT", errno.ENOSPC)):
        return say("disk-full", cause=cause_of(error), output=output)
    return say("not-writable", name=error.filename or output, cause=cause_of(error))
