"""Turns Python's values into the texts of settings."""

import hashlib
import io
import numbers
import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ._errors import BadInput

#: Keeps the bytes of an array of samples in a file, and returns the name by which the link finds that.
Keeper = Callable[[bytes], str]


def pairs(settings: Iterable[tuple[str, object]], keep: Keeper) -> list[tuple[str, str]]:
    return [(key, text(key, value, keep)) for key, value in settings]


def text(key: str, value: object, keep: Keeper) -> str:
    """A setting may be a text, a number, a number or an array with its unit, a list, a path, a table or samples."""
    match value:
        case None:
            return ""
        case str():
            return value
        case bool() | np.bool_():
            return "true" if value else "false"
        case numbers.Integral():
            return str(value)
        case numbers.Real():
            return repr(float(value))
        case os.PathLike():
            return str(Path(value).expanduser().absolute())
        case Mapping():
            return _table(key, value, keep)
        case tuple((amounts, str(unit))) if not isinstance(amounts, str):
            return ", ".join(f"{text(key, each, keep)} {unit}" for each in np.ravel(amounts))
        case np.ndarray() if value.ndim == 0:
            return text(key, value.item(), keep)
        case np.ndarray() if key != "values":
            content = io.BytesIO()
            np.save(content, np.ascontiguousarray(value, dtype=complex))
            return keep(content.getvalue())
        case Iterable():
            return ", ".join(text(key, each, keep) for each in value)
    raise BadInput(f"{key} cannot take a value of the type {type(value).__name__}. Give a text such as \"3 km\".")


def _table(key: str, columns: Mapping[str, Any], keep: Keeper) -> str:
    """As it stands in a link, with a bar before each row. A complex column is a field, in Kerrline's own convention."""
    flat: dict[str, Any] = {}
    for heading, values in columns.items():
        if np.iscomplexobj(values):
            unit = heading[heading.find("["):] if "[" in heading else ""
            flat[f"Real part {unit}"] = np.real(values)
            flat[f"Imaginary part for exp(-iwt) {unit}"] = np.imag(values)
        else:
            flat[heading] = values
    if len({np.shape(values) for values in flat.values()}) != 1 or np.ndim(next(iter(flat.values()))) != 1:
        raise BadInput(f"The columns of {key} must be arrays of one dimension and of equal length.")

    def cell(value: object) -> str:
        if isinstance(value, str) and "|" in value:
            raise BadInput(f"A table in a link cannot hold the | in \"{value}\". Remove it, or save the table as a file.")
        return '"' + value.replace('"', '""') + '"' if isinstance(value, str) else text(key, value, keep)

    return " ".join("| " + ",".join(map(cell, row)) for row in [flat.keys(), *zip(*flat.values())])


def keeper(folder: Path, stem: str, link: Path) -> Keeper:
    """Its files are named for their content, so none replaces another."""

    def keep(content: bytes) -> str:
        file = folder / f"{stem}-{hashlib.sha256(content).hexdigest()[:12]}.npy"
        file.write_bytes(content)
        return os.path.relpath(file, link.parent) if file.anchor == link.anchor else str(file)

    return keep
