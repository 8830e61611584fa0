"""Finding installed fonts for the user's text."""

import re
import warnings
from collections.abc import Iterable, Iterator
from pathlib import Path

from matplotlib import font_manager, ft2font

from unfasten.model.errors import InputWarning

_PREFERRED = ("msyh", "pingfang", "notosanscjk", "notosanssc", "sourcehansans", "wqy", "simhei", "hiragino", "simsun")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """One line without control characters, which XML cannot hold."""
    return _UNPRINTABLE.sub(" ", text)


def families_for(texts: Iterable[str]) -> list[str]:
    """Font families that together draw `texts`. Warns of the characters that no installed font has."""
    families = ["DejaVu Sans"]
    missing = _lacking(font_manager.findfont(families[0]), set(printable("".join(texts))))
    for path in _installed() if missing else ():
        try:
            left = _lacking(path, missing)
            if len(left) < len(missing):
                font_manager.fontManager.addfont(path)
                families.append(font_manager.ttfFontProperty(ft2font.FT2Font(path)).name)
                missing = left
        except (OSError, RuntimeError, ValueError):  # a broken font, or one of bitmaps only
            continue
        if not missing:
            break
    if missing:
        warnings.warn(
            f"No installed font has the characters {''.join(sorted(missing)[:10])}, so they may show as boxes."
            " Install a font that has them, such as Noto Sans CJK for Chinese.",
            InputWarning,
            stacklevel=2,
        )
    return families


def _lacking(path: str, characters: set[str]) -> set[str]:
    font = ft2font.FT2Font(path)
    return {character for character in characters if not font.get_char_index(ord(character))}


def _installed() -> Iterator[str]:
    """Asked of the system, as Matplotlib's own list misses fonts that were installed after it."""

    def rank(path: str) -> tuple[int, bool, int, str]:
        name = Path(path).name.lower()
        place = next((at for at, start in enumerate(_PREFERRED) if name.startswith(start)), len(_PREFERRED))
        return place, "regular" not in name, len(name), path

    return (path for path in sorted(font_manager.findSystemFonts(), key=rank) if "lastresort" not in path.lower())
