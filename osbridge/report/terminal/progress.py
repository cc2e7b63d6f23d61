"""Progress of a run, on standard error."""

import contextlib
from collections.abc import Iterator

from rich.progress import BarColumn, MofNCompleteColumn, Progress, TextColumn, TimeElapsedColumn

from osbridge.report.terminal.console import console
from osbridge.study import executor


@contextlib.contextmanager
def progress_bar() -> Iterator[executor.Progress]:
    """A bar in a terminal; one line for each change in a log."""
    out = console(stderr=True)
    if not out.is_terminal:
        yield lambda done, planned: out.print(f"Analyses: {done}/{planned}")
        return
    columns = TextColumn("Analyses"), BarColumn(), MofNCompleteColumn(), TimeElapsedColumn()
    with Progress(*columns, console=out, transient=True) as bar:
        task = bar.add_task("", total=None)
        yield lambda done, planned: bar.update(task, completed=done, total=planned)
