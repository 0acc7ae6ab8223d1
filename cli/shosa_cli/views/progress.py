"""A progress bar on standard error, if that is a terminal."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from shosa.language import Lang, Text


@contextmanager
def progress_bar(lang: Lang) -> Iterator[Callable[[int, float | None], None] | None]:
    """Gives a function to tell of the cases done and their share of all, where that is known."""
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeRemainingColumn

    columns = (BarColumn(), TaskProgressColumn(), TimeRemainingColumn(), TextColumn("{task.description}", markup=False))
    with Progress(*columns, console=Console(stderr=True), transient=True, refresh_per_second=4) as bar:
        task = bar.add_task("", total=None)

        def advance(done: int, share: float | None) -> None:
            words = Text(f"{done:,} checked", f"{done:,} 件照査").say(lang)
            bar.update(task, description=words, completed=share, total=None if share is None else 1)

        yield advance
