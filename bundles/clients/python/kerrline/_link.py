"""A link: a file, or one that is built in code."""

import copy
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ._parts import Part, make
from ._process import call
from ._values import keeper, pairs

FileName = str | os.PathLike[str]
Settings = Mapping[str, object]


class Link:
    """A link from its parts in the order of a file, and the settings of <link>. It never changes.

    Its file names are relative to the working folder in which it is made.
    """

    def __init__(self, *parts: Part, **settings: object) -> None:
        self._content: Part | str | None = make("link", parts, settings)
        self._file = Path.cwd() / "Untitled.link"
        self._changes: list[tuple[str, object]] = []

    @classmethod
    def load(cls, file: FileName, text: str | None = None) -> "Link":
        """The link in a file, which is read at each use. A text takes the place of the file's own."""
        link = cls()
        link._content, link._file = text, Path(file).expanduser().absolute()
        return link

    @property
    def file(self) -> Path:
        """What its file names are relative to."""
        return self._file

    def set(self, settings: Settings) -> "Link":
        """A copy with these changes, by paths as for --set: {"span[2].length": "10 km"}. None removes a setting."""
        changed = copy.copy(self)
        changed._changes = [*self._changes, *settings.items()]
        return changed

    def save(self, file: FileName) -> None:
        """Writes it for the workbench. Each array of samples goes into a file beside it."""
        target = Path(file).expanduser().absolute()
        call("save", out=str(target), **self.request(target.parent, target.stem))

    def request(self, folder: Path, stem: str = "samples") -> dict[str, Any]:
        """How a call names it, with its arrays of samples kept in a folder."""
        keep = keeper(folder, stem, self._file)
        link: dict[str, Any] = {"file": str(self._file)}
        if isinstance(self._content, Part):
            link["tree"] = self._content.tree(keep)
        elif self._content is not None:
            link["text"] = self._content
        return {"link": link, "set": pairs(self._changes, keep)}
