"""What an expression may have been before a text layer flattened it: raised digits, root signs, fraction bars."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence

from shosa.extraction.tokens import Token, tokenise
from shosa.language import Text

_POWER = Text("an exponent has dropped to the line", "指数が上付きでなくなっている")
_ROOT = Text("a root sign or its index is lost", "根号またはその指数が欠けている")
_BAR = Text("all that follows the / is the denominator", "/ の後ろ全体が分母である")
_MOST_EXPONENTS = 5
_MOST_READINGS = 300


def other_readings(tokens: Sequence[Token], typeset: bool, keeps_exponents: bool) -> Iterator[tuple[list[Token], Text]]:
    """The likeliest first. LaTeX can only have lost a root's index; where others are raised, no exponent fell."""
    texts = [token.text for token in tokens]
    if typeset:
        readings = _root_indices(texts)
    else:
        powers = [(texts, _POWER), *((raised, _POWER) for raised in (() if keeps_exponents else _exponents(tokens)))]
        rebuilt = (reading for base, _ in powers for reading in _structures(base))
        readings = itertools.chain(powers[1:], rebuilt)
    for reading, loss in itertools.islice(readings, _MOST_READINGS):
        yield list(tokenise(" ".join(reading))), loss


def _exponents(tokens: Sequence[Token]) -> Iterator[list[str]]:
    if any(token.text == "^" for token in tokens):
        return
    texts = [token.text for token in tokens]
    changes: list[dict[int, str]] = []
    for place, token in enumerate(tokens):
        if token.kind != "number":
            continue
        following = "".join(texts[place + 1 : place + 3])
        if place and tokens[place - 1].kind in ("pi", "close"):
            changes.append({place: f"^ {token.text}"})
        elif token.text == "10" and following.startswith(("-", "(")):
            changes.append({place: "10 ^"})
        elif len(token.text) > 1 and token.text.endswith("1") and re.fullmatch("/[234]", following):
            changes.append({place: f"{token.text[:-1]} ^ ( 1", place + 2: f"{following[1]} )"})
        elif found := re.fullmatch(r"(10)([1-9]\d?)|(.*\d)([234])", token.text):
            changes.append({place: f"{found[1] or found[3]} ^ {found[2] or found[4]}"})
    for count in range(1, min(len(changes), _MOST_EXPONENTS) + 1):
        for chosen in itertools.islice(itertools.combinations(changes, count), 10):
            merged = {place: text for change in chosen for place, text in change.items()}
            yield [merged.get(place, text) for place, text in enumerate(texts)]


def _root_indices(texts: list[str]) -> Iterator[tuple[list[str], Text]]:
    if "√" in texts:
        yield from (([sign if text == "√" else text for text in texts], _ROOT) for sign in "∜∛")


def _structures(texts: list[str]) -> Iterator[tuple[list[str], Text]]:
    yield from _root_indices(texts)
    if "√" in texts:
        place = texts.index("√")
        start = place - (texts[place - 1 : place] in (["3"], ["4"]))
        yield from (([*texts[:start], sign, "(", *texts[place + 1 :], ")"], _ROOT) for sign in "√∜∛")
    else:
        yield from (([sign, "(", *texts, ")"], _ROOT) for sign in "√∜")
        for place, text in enumerate(texts):
            if text in ("2", "3", "("):
                yield [*texts[:place], "√", *texts[place:]], _ROOT
    if texts.count("/") == 1 and "/" not in texts[-2:]:
        place = texts.index("/") + 1
        yield [*texts[:place], "(", *texts[place:], ")"], _BAR
