"""What a comparison or a stored sweep came to."""

from __future__ import annotations

import html
from collections.abc import Callable
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pandas import DataFrame


class Result:
    """It prints as the table of verdicts, and in Jupyter shows the report. Each table has a column ``label``."""

    def __init__(self, text: str, page: str, names: dict[str, str], read: Callable[[str], DataFrame]) -> None:
        self._text = text
        self._page = page
        self._names = names
        self._read = read

    def table(self, name: str) -> DataFrame:
        """Any table by its name, in order of label and realization."""
        rows = self._read(name).drop(columns="label", errors="ignore")
        rows.insert(0, "label", rows["point_id"].map(self._names).fillna(rows["point_id"]))
        order = {point: place for place, point in enumerate(self._names)}
        return rows.sort_values(
            [column for column in ("point_id", "realization", "tau") if column in rows],
            key=lambda column: column.map(order) if column.name == "point_id" else column,
            kind="stable",
            ignore_index=True,
        )

    @cached_property
    def slots(self) -> DataFrame:
        """A row for each realization and tau up to its tau_end, after which its areas stay as they are."""
        return self.table("slots")

    @cached_property
    def realizations(self) -> DataFrame:
        return self.table("realizations")

    @cached_property
    def metrics(self) -> DataFrame:
        return self.table("metrics")

    def save(self, file: str | PathLike[str]) -> None:
        """Writes the report, as one HTML file."""
        Path(file).write_text(self._page, encoding="utf-8")

    def __repr__(self) -> str:
        return self._text.rstrip()

    def _repr_html_(self) -> str:
        return (
            f"<div><pre>{html.escape(self._text)}</pre>"
            f'<iframe sandbox="allow-scripts allow-downloads" srcdoc="{html.escape(self._page)}"'
            ' style="width: 100%; height: 760px; border: 0"></iframe></div>'
        )
