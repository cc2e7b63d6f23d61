"""Users' text on a terminal, where a control character could hide or rewrite what osbridge prints."""

import io
import re
from typing import TextIO

# Every control but the tab and the newline, and the marks that reverse the direction of writing.
_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")


def printable(text: str) -> str:
    r"""With each control character spelt out, as `\x1b`."""
    return _CONTROLS.sub(lambda control: ascii(control[0]).strip("'"), text)


class PrintableStream(io.TextIOBase):
    """Stands in for standard output or error, so that no command has to remember `printable`."""

    def __init__(self, stream: TextIO) -> None:
        self.stream = stream

    @property
    def encoding(self) -> str:  # type: ignore[override]
        return self.stream.encoding

    def write(self, text: str) -> int:
        self.stream.write(printable(text))
        return len(text)

    def flush(self) -> None:
        self.stream.flush()

    def close(self) -> None:
        """Python flushes and closes the stream itself."""

    def isatty(self) -> bool:
        return self.stream.isatty()

    def fileno(self) -> int:
        return self.stream.fileno()


def unfiltered(stream: TextIO) -> TextIO:
    """The stream itself, for osbridge's own colours and for bytes."""
    return stream.stream if isinstance(stream, PrintableStream) else stream
