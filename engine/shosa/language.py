"""Text in both of the languages that shosa speaks."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Literal, NamedTuple

Lang = Literal["en", "ja"]


class Text(NamedTuple):
    en: str
    ja: str

    def say(self, lang: Lang) -> str:
        return self.ja if lang == "ja" else self.en


def same(text: str) -> Text:
    """Text that needs no translation, such as a name or a user's own words."""
    return Text(text, text)


def joined(texts: Iterable[Text], separator: str = " ") -> Text:
    parts = list(texts)
    japanese = separator.join(part.ja for part in parts).replace("。 ", "。")
    return Text(separator.join(part.en for part in parts), japanese)


def printable(text: str) -> str:
    """A user's text with a space for each character that a terminal would act on."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def printable_prose(text: str) -> str:
    """The same, but it keeps the full-width spaces of Japanese."""
    return "\u3000".join(map(printable, text.split("\u3000")))
