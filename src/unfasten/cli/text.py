"""Plain tables for the terminal."""

from collections.abc import Iterable, Sequence

from rich.cells import cell_len


def plain(text: str) -> str:
    """The user's text, unable to steer the terminal."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]], right: Sequence[int] = ()) -> None:
    """The columns in `right` are aligned to the right. A column that is empty throughout is left out."""
    body = [[plain(cell) for cell in row] for row in rows]
    columns = [at for at in range(len(header)) if any(row[at] for row in body)]
    widths = {at: max(cell_len(row[at]) for row in (header, *body)) for at in columns}
    for row in (header, *body):
        padding = {at: " " * (widths[at] - cell_len(row[at])) for at in columns}
        cells = (padding[at] + row[at] if at in right else row[at] + padding[at] for at in columns)
        print(f"  {'  '.join(cells)}".rstrip())
