"""The language to speak when --lang does not say."""

from __future__ import annotations

import locale
import os

from shosa.language import Lang, Text


def default_lang() -> Lang:
    named = (os.environ.get(name) for name in ("SHOSA_LANG", "LC_ALL", "LC_MESSAGES", "LANG"))
    try:
        # Windows sets none of these, and calls its locale "Japanese_Japan".
        setting = next(filter(None, named), None) or locale.getlocale()[0] or ""
    except ValueError:
        setting = ""
    return "ja" if setting.lower().startswith("ja") else "en"


def helped(en: str, ja: str) -> str:
    """Help text, which is fixed before any option is read."""
    return Text(en, ja).say(default_lang())
