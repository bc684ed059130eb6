"""Runs, budgets, studies and designs. Each takes a link or its file, and changes to it by paths as for --set."""

import contextlib
import tempfile
import warnings
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from ._errors import KerrlineWarning, RunFailed
from ._link import FileName, Link, Settings
from ._process import call
from ._results import Design, Report, Result, Study
from ._values import keeper, pairs, text

Table = FileName | Mapping[str, Any]


@contextlib.contextmanager
def _prepared(link: Link | FileName, settings: Settings | None) -> Iterator[tuple[dict[str, Any], Path]]:
    """The request for a link, and a folder that lasts for one call."""
    with tempfile.TemporaryDirectory(prefix="kerrline-call-", ignore_cleanup_errors=True) as name:
        whole = link if isinstance(link, Link) else Link.load(link)
        yield whole.set(settings or {}).request(Path(name)), Path(name)


def _warn(messages: list[str]) -> None:
    for message in messages:
        warnings.warn(message, KerrlineWarning, stacklevel=3)


def run(link: Link | FileName, settings: Settings | None = None, *, evolution: bool = True) -> Result:
    """Simulates a link. Without the evolution only its ends are kept, which is quicker."""
    with _prepared(link, settings) as (request, folder):
        answer = call("run", out=str(folder / "result.npz"), evolution=evolution, **request)
        result = Result((folder / "result.npz").read_bytes(), answer)
    _warn(result.warnings)
    if "failure" in answer:
        failure = RunFailed(answer["failure"])
        failure.result = result
        raise failure
    return result


def budget(link: Link | FileName, settings: Settings | None = None) -> Report:
    """Power, dispersion, OSNR and more along a link, with no simulation."""
    with _prepared(link, settings) as (request, _):
        answer = call("budget", **request)
    _warn(answer["warnings"])
    return Report(answer)


def study(link: Link | FileName, settings: Settings | None = None, *, keep: FileName | None = None) -> Study:
    """Runs a link's study on all cores. If its runs are kept in a folder, it resumes from there."""
    with _prepared(link, settings) as (request, folder):
        answer = call("study", out=str(Path(keep or folder / "runs").absolute()), **request)
    _warn(answer["warnings"])
    return Study(answer)


def design(
    link: Link | FileName, settings: Settings | None = None, *, route: Table | None = None,
    catalogues: Sequence[Table] | Table = (), keep: FileName | None = None, **options: object,
) -> Design:
    """Equips a route. The options are goal, trials and the keys of <limits>. A table is a file, or its columns by heading."""
    with _prepared(link, settings) as (request, folder):
        file = Path(request["link"]["file"])
        samples = keeper(folder, "samples", file)

        def table(given: Table) -> str:
            return text("a table", given if isinstance(given, Mapping) else Path(given), samples)

        several = catalogues if isinstance(catalogues, Sequence) and not isinstance(catalogues, str) else [catalogues]
        request |= {"catalogues": [table(each) for each in several]} | ({} if route is None else {"route": table(route)})
        answer = call("design", out=str(Path(keep or folder / "runs").absolute()), options=pairs(options.items(), samples), **request)
    _warn(answer["warnings"])
    return Design(answer, file)
