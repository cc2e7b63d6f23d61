"""The one place where users' text files are decoded."""

import codecs
import re
from pathlib import Path

from osbridge.errors import InputError, Problem

MAX_BYTES = 200_000_000
# No Western word has four accents in a row. Windows-1252's quotes, dashes and no-break space do not count.
_OTHER_SCRIPT = re.compile(rb"[\xc0-\xff][^\x00-\x7f\x82\x84\x85\x91-\x97\xa0\xab\xbb]{3,}")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_text(path: Path, max_bytes: int = MAX_BYTES) -> str:
    """The text of a file in UTF-8, UTF-16 or Windows-1252, with plain newlines and spaces."""
    return decode(read_bytes(path, max_bytes), path)


def read_keys_and_names(path: Path, max_bytes: int) -> str:
    """As `read_text`, for a file whose words end up in the results. Only its comments may be garbled."""
    data = read_bytes(path, max_bytes)
    for number, line in enumerate(data.splitlines() if b"\0" not in data else (), start=1):
        content = line.partition(b"#")[0]
        if _OTHER_SCRIPT.search(content) and not _is_utf8(content):
            message = "is in a code page other than Windows-1252, so this line would be garbled; save the file as UTF-8"
            raise InputError(Problem(message, path, number))
    return decode(data, path)


def read_bytes(path: Path, max_bytes: int = MAX_BYTES) -> bytes:
    try:
        if not path.is_file():
            cause = "is a folder; name a file" if path.is_dir() else "no such file; check the path"
            raise InputError(Problem(cause, path))
        if path.stat().st_size > max_bytes:
            raise InputError(
                Problem(f"is larger than the limit of {max_bytes / 1e6:g} MB; is it the right file?", path)
            )
        return path.read_bytes()
    except OSError as error:
        raise InputError(Problem(f"cannot be read: {error.strerror}", path)) from error


def decode(data: bytes, path: Path) -> str:
    text = _decode(data)
    if text is None or "\0" in text:
        raise InputError(Problem("is not a text file; save it as plain text in UTF-8", path))
    # DOS programs end a file with Ctrl-Z.
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\xa0", " ").rstrip("\x1a")


def _decode(data: bytes) -> str | None:
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and data[:200].count(0) > len(data[:200]) // 3:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    try:
        return data.decode(encodings[0]) if encodings else _utf8_or_windows(data)
    except UnicodeDecodeError:
        return None


def _utf8_or_windows(data: bytes) -> str:
    """Each run of accents on its own, since a file that was edited in two programs may hold both."""
    if _is_utf8(data):
        return data.decode()
    runs = re.split(rb"([\x80-\xff]+)", data)
    return "".join(run.decode("utf-8" if _is_utf8(run) else "cp1252") for run in runs)


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode()
    except UnicodeDecodeError:
        return False
    return True
