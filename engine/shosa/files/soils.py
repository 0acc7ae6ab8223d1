"""The class of a soil from its name, by words that are kept with the rules."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from shosa.errors import InputError, quoted, suggest
from shosa.files.documents import Document, KeyPath
from shosa.files.tables import fold
from shosa.files.text import StrPath
from shosa.files.yaml_files import read_yaml
from shosa.language import Text

CLASSES = ("clay", "sand", "gravel", "rock")
_LISTS = ("undecided", "fills", "kind_of", "mixed_in", "endings")
_LONGEST_NAME = 200
_JAPANESE_SPACE = re.compile(r"(?<=[^\x00-\x7f]) | (?=[^\x00-\x7f])")


class SoilWords:
    def __init__(self, classes: Mapping[str, str | None], lists: Mapping[str, list[str]]) -> None:
        self._classes = classes
        self._word = re.compile(_any_of(classes))
        self._describes = re.compile(rf"{_any_of(lists['mixed_in'])}|{_any_of(lists['kind_of'])}")
        kind_of_fill = f"{_any_of(lists['kind_of'])}?{_any_of(lists['fills'])}"
        self._ends = re.compile(rf"{kind_of_fill}|{_any_of(lists['endings'])}|[\W\da-z_]|$")

    def soil_of(self, name: str) -> str | None:
        """None where the name does not tell."""
        plain = _plain(name)
        if len(plain) > _LONGEST_NAME:
            return None
        described_from = None
        for word in reversed(list(self._word.finditer(plain))):
            # In シルト（砂・礫混じり） the sand is mixed in as much as the gravel.
            listed = described_from is not None and plain[word.end() : described_from] in ("", "・", "、", ",", "と")
            if not listed and self._ends.match(plain, word.end()):
                return self._classes[word[0]]
            if not listed and not self._describes.match(plain, word.end()):
                return None
            described_from = word.start()
        return None


def read_soil_words(paths: Iterable[StrPath]) -> SoilWords:
    """The words of all these files; a later file can move a word to another class."""
    classes: dict[str, str | None] = {}
    lists: dict[str, list[str]] = {key: [] for key in _LISTS}
    for document in map(read_yaml, paths):
        _refuse_unknown(document, (), document.data, ("format", "soils", *_LISTS))
        soils = document.data.get("soils") or {}
        _refuse_unknown(document, ("soils",), soils, CLASSES)
        for key in _LISTS:
            lists[key] += _words(document, (key,), document.data.get(key))
        classes |= dict.fromkeys(_words(document, ("undecided",), document.data.get("undecided")))
        for soil, words in soils.items():
            classes |= dict.fromkeys(_words(document, ("soils", soil), words), soil)
    return SoilWords(classes, lists)


def _plain(name: str) -> str:
    return _JAPANESE_SPACE.sub("", fold(name))


def _any_of(words: Iterable[str]) -> str:
    """Longer words first, so that 砂利 is not 砂. An English word must stand whole."""
    patterns = [
        rf"(?<![a-z]){re.escape(word)}(?![a-z])" if word.isascii() else re.escape(word)
        for word in sorted(words, key=len, reverse=True)
    ]
    return f"(?:{'|'.join(patterns) or '(?!)'})"


def _words(document: Document, key_path: KeyPath, words: object) -> list[str]:
    if words is None:
        return []
    if isinstance(words, list) and all(isinstance(word, str) and _plain(word) for word in words):
        return [_plain(word) for word in words]
    message = Text("This must be a list of words.", "語のリストを指定してください。")
    raise InputError(
        document.problem(key_path, message, Text("Write [砂, 砂質土].", "[砂, 砂質土] のように書きます。"))
    )


def _refuse_unknown(document: Document, key_path: KeyPath, table: object, known: tuple[str, ...]) -> None:
    keys = Text(f"The keys are {', '.join(known)}.", f"使えるキーは {'、'.join(known)} です。")
    if not isinstance(table, dict):
        raise InputError(document.problem(key_path, Text("This must be a mapping.", "マッピングが必要です。"), keys))
    for key in table:
        if key not in known:
            message = Text(f"Unknown key {quoted(key)}.", f"{quoted(key)} というキーはありません。")
            raise InputError(document.problem((*key_path, key), message, suggest(key, known) or keys))
