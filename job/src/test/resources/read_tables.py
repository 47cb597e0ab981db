"""Runs the Python examples of docs/tables.md, and prints as JSON what each reader finds in each table.

Arguments: that page, the tables with commas between, then the result directories.
"""

import contextlib
import json
import re
import sys
from pathlib import Path
from typing import Any


def run(example: str, directory: str, table: str) -> dict[str, Any]:
    """The example's variables, when it reads this directory, and this table in place of slots."""
    variables: dict[str, Any] = {}
    code = example.replace("results/paper/slots", f"results/paper/{table}")
    with contextlib.redirect_stdout(sys.stderr):
        exec(code.replace("results/paper", directory), variables)
    return variables


def shapes(variables: dict[str, Any]) -> dict[str, Any]:
    """Each reader's columns and number of rows, having fetched them all."""
    frames = {name: variables[f"with_{name}"] for name in ("spark", "pandas", "polars", "duckdb")}
    rows = {
        **frames,
        "spark": frames["spark"].collect(),
        "duckdb": frames["duckdb"].fetchall(),
    }
    return {name: {"columns": list(frames[name].columns), "rows": len(rows[name])} for name in frames}


def main(page: str, tables: str, *directories: str) -> None:
    opening, curves = re.findall(r"```python\n(.*?)```", Path(page).read_text(encoding="utf-8"), re.DOTALL)
    found = {
        directory: {
            "curves": len(run(curves, directory, "slots")["main"]),
            **{table: shapes(run(opening, directory, table)) for table in tables.split(",")},
        }
        for directory in directories
    }
    print(json.dumps(found))


if __name__ == "__main__":
    main(*sys.argv[1:])
