"""The time that goes into what is written."""

import os
from datetime import UTC, datetime

from converter.errors import ConversionError
from converter.wording import say


def now() -> str:
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    try:
        moment = datetime.fromtimestamp(int(epoch), UTC) if epoch else datetime.now(UTC)
    except (ValueError, OverflowError, OSError):
        raise ConversionError(say("bad-epoch", epoch=repr(epoch))) from None
    return moment.isoformat(timespec="seconds").replace("+00:00", "Z")
