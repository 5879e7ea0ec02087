"""The one exception that callers need to know."""

import errno


class ConversionError(Exception):
    """The work could not be done and no output was written. The message names the cause and the remedy."""


def describe(error: OSError, output: str) -> str:
    """A failure to write, in one line."""
    if isinstance(error, BrokenPipeError):
        return "the reader of the output closed the pipe before the end. Write to a file instead."
    if error.errno in (errno.ENOSPC, errno.EFBIG, getattr(errno, "EDQUOT", errno.ENOSPC)):
        return (
            f"a disk is full ({error.strerror}). Nothing was written. Free some disk space in the temporary folder "
            f"(TMPDIR) and for {output}."
        )
    return (
        f"{error.filename or output} cannot be written: {error.strerror or error}. Check the path and its permissions."
    )
