"""What the calls return."""

import io
import json
import os
import tempfile
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import BadInput
from ._figures import Figure, Reals, plot
from ._link import FileName, Link
from ._process import call


class Report:
    """A budget, or what a receiver measures. Printing it gives the tables of the command line."""

    def __init__(self, answer: dict[str, Any]) -> None:
        #: What --json prints.
        self.summary: dict[str, Any] = answer["summary"]
        #: Sentences on what the figures assume or leave out.
        self.notes: list[str] = answer["notes"]
        self.figures = {name: Figure(data) for name, data in answer["figures"].items()}
        self._text: str = answer["text"]

    def plot(self, *names: str) -> Any:
        """Draws these of its figures, or all, and returns the figure of Matplotlib."""
        for unknown in set(names) - set(self.figures):
            raise BadInput(f"There is no plot {unknown}. Use one of: {', '.join(self.figures)}.")
        return plot([self.figures[name] for name in names or self.figures])

    def __repr__(self) -> str:
        return self._text + "\n".join(self.notes)


class Study(Report):
    def __init__(self, answer: dict[str, Any]) -> None:
        super().__init__(answer)
        #: The columns of table.csv by their headings, ready for pandas. A missing number is NaN.
        self.table: dict[str, NDArray[Any]] = {
            heading: np.array([np.nan if cell is None else cell for cell in column])
            for heading, column in self.summary.pop("table").items()}


class Design(Report):
    def __init__(self, answer: dict[str, Any], file: Path) -> None:
        super().__init__(answer)
        #: The chosen design. It is None if no design meets the limits, and the tables then say why.
        self.link = Link.load(file, answer["link"]) if "link" in answer else None


class Result:
    """A run, in SI units unless its link is normalized. The arrays are those that `kerrline run --out` writes."""

    def __init__(self, archive: bytes, answer: dict[str, Any]) -> None:
        self._archive = archive
        #: The reasons to doubt it.
        self.warnings: list[str] = answer["warnings"]
        #: What the receiver and the monitors measure, if the link has any.
        self.receiver = Report(answer["receiver"]) if "receiver" in answer else None

    def _part(self, name: str) -> Any:
        with np.load(io.BytesIO(self._archive)) as parts:
            if name not in parts.files:
                raise AttributeError(f"This result has no {name}: its run failed, or its grid or its units have none.")
            return parts[name]

    def _reals(self, name: str) -> Reals:
        return np.asarray(self._part(name))

    @cached_property
    def summary(self) -> dict[str, Any]:
        """What summary.json holds, such as ["output"]["fwhm"]."""
        return dict(json.loads(self._part("summary.json")))

    @cached_property
    def field(self) -> NDArray[np.complex128]:
        """At the output, in √W, by component and then by sample."""
        return np.asarray(self._part("field"))

    @cached_property
    def evolution(self) -> NDArray[np.complex128]:
        """The field at each z."""
        return np.asarray(self._part("evolution"))

    @cached_property
    def z(self) -> Reals:
        return self._reals("z")

    @cached_property
    def time(self) -> Reals:
        return self._reals("time")

    @cached_property
    def axes(self) -> dict[str, Reals]:
        """The positions along each axis of the grid, in the order of the field's indices."""
        names = [axis["name"] for axis in self.summary["grid"].get("axes", [{"name": "t"}])]
        return {name: self._reals("time" if name == "t" else name) for name in names}

    @cached_property
    def frequency(self) -> Reals:
        """Rising, from the carrier."""
        return self._reals("frequency")

    @cached_property
    def spectrum(self) -> Reals:
        """The output's energy per frequency, at each `frequency`."""
        return self._reals("spectrum")

    @cached_property
    def wavelength(self) -> Reals:
        """Rising."""
        return self._reals("wavelength")

    @cached_property
    def wavelength_spectrum(self) -> Reals:
        """The output's energy per wavelength, at each `wavelength`."""
        return self._reals("wavelength_spectrum")

    def figures(self, *names: str) -> list[Figure]:
        """Plots as data, such as "spectrogram" or "autocorrelation". With no names: power, spectrum and evolution."""
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "result.npz")
            file.write_bytes(self._archive)
            answer = call("figures", result=str(file), names=names or ("power", "spectrum", "evolution"))
        return [Figure(data) for data in answer]

    def plot(self, *names: str) -> Any:
        """Draws those `figures`, and returns the figure of Matplotlib."""
        return plot(self.figures(*names))

    def save(self, file: FileName) -> None:
        """As an NPZ file, which the workbench opens. It replaces the file in one step."""
        target = Path(file).expanduser().resolve()
        if target.suffix.lower() != ".npz":
            raise BadInput(f"A result is saved as NPZ. End the name of {file} in .npz.")
        draft = target.with_name(f".{target.name}.{os.getpid()}")
        try:
            draft.write_bytes(self._archive)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)

    def __repr__(self) -> str:
        return f"<Result of {self.summary['name'] or 'a link'}: {self.summary['status']}, {len(self.warnings)} warnings>"
