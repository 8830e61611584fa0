"""Bytes to text, in the encodings that people's programs save."""

import codecs
import re
import warnings

from unfasten.model.errors import InputError, InputWarning

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SAMPLE = 200_000
# Characters of the trade that text in other code pages hardly ever turns into.
_EVERYDAY = frozenset(
    "时间序卸栓螺名称零件组前紧手扳阀盖体轴承圈套座筒销片罩轮填料密封母柱头钉起重人员注時間編號稱閥蓋軸"
)


def decode(data: bytes, source: str) -> str:
    """Unicode, with or without a byte-order mark, or else GB18030 or Windows-1252."""
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None) or _wide(data[:4000])
    try:
        text = data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        legacy = None if marked else _legacy(data, error.start, source)
        if legacy is None:
            line = data.count(b"\n", 0, error.start) + 1
            known = "UTF-8, UTF-16, GB18030 or Windows-1252"
            raise InputError(f"{source}, line {line}: this is not text in {known}. Save it as UTF-8.") from None
        text = legacy
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise InputError(f"{source}: this is not a text file. Does its name end in the right extension?")
    return text


def _wide(head: bytes) -> str | None:
    """UTF-16 and UTF-32 give themselves away by the zero bytes of digits and punctuation."""
    zeros = [head.rstrip(b"\0")[at::4].count(0) for at in range(4)]
    if sum(zeros) * 20 <= len(head):
        return None
    if not any(head[3::4]) and any(head[2::4]) <= any(head[0::4]) and zeros[2] > len(head) // 5:
        return "utf-32-le"
    if not any(head[0::4]) and zeros[1] > len(head) // 5:
        return "utf-32-be"
    return "utf-16-le" if zeros[1] + zeros[3] > zeros[0] + zeros[2] else "utf-16-be"


def _legacy(data: bytes, first_fault: int, source: str) -> str | None:
    """General detectors go wrong on a table with a handful of words, so only these two are told apart."""
    sample = data[max(first_fault - 1000, 0) : first_fault + _SAMPLE]
    as_utf8 = re.sub("[\0-\x7f]", "", sample.decode("utf-8", "replace"))
    if as_utf8.count("\ufffd") * 4 < len(as_utf8):
        return None  # UTF-8 with some damage
    chinese, western = _attempt(data, "gb18030"), _attempt(data, "cp1252")
    letters = re.sub("[\0-\x7f]", "", sample.decode("gb18030", "ignore")) if chinese else ""
    if len(_EVERYDAY.intersection(letters)) > 1:
        return chinese
    # The first level of GB2312, and its punctuation, make up nearly all Chinese text.
    common = sum(letter.encode("gb2312", "replace")[0] in range(0xA1, 0xD8) for letter in letters)
    # An accented letter and its neighbour, as in "Größe", also make a Chinese character.
    apart = re.search(rb"(?<![A-Za-z\x80-\xff])(?:[\x80-\xff]{2})+(?![a-z\x80-\xff])|[\x80-\xff]{4}", sample)
    if apart and common * 3 >= len(letters) * 2 > 0:
        message = f"{source}: the encoding is unclear, and was taken for GB18030. If names look wrong, save as UTF-8."
        warnings.warn(message, InputWarning, stacklevel=2)
        return chinese
    runs = re.findall(rb"[\x80-\xff]+", sample)
    crowded = re.search(rb"[\x80-\xff]{4}|(?:[\x80-\xff][\x40-\x7e\x80-\xff]){4}", sample)
    return western if not crowded and sum(len(run) > 2 for run in runs) * 10 <= len(runs) else None


def _attempt(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return None
