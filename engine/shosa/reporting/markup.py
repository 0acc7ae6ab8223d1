"""Elements and numbers for a page. Whatever is not already Markup is escaped."""

from __future__ import annotations

import re
import unicodedata

from markupsafe import Markup, escape

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def tag(name: str, /, *children: str, **attributes: str | float | None) -> Markup:
    """`class_` is class, and `text_anchor` is text-anchor. An attribute of None is left out."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{escape(f"{value:.1f}" if isinstance(value, float) else value)}"'
        for key, value in attributes.items()
        if value is not None
    )
    return Markup(f"<{name}{written}>{Markup().join(children)}</{name}>")


def text_width(text: str) -> float:
    """In em, and rather too wide than too narrow."""
    return sum(1.0 if unicodedata.east_asian_width(c) in "WF" else 0.56 for c in text)


def shortened(text: str, width: float) -> str:
    if text_width(text) <= width:
        return text
    text = text[: int(2 * width)]
    while text and text_width(text) > width - 1:
        text = text[:-1]
    return text + "…"


def typeset(number: str) -> str:
    """−1.5×10⁻⁶ for -1.5e-6."""
    raised = re.sub(r"(?<=[0-9])e\+?(-?[0-9]+)", lambda power: "×10" + power[1].translate(_RAISED), number)
    return re.sub(r"(?<![\w)])-(?=[0-9∞])", "−", raised)
