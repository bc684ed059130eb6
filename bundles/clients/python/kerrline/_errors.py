"""What a call can raise. The messages are those of the command line."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ._results import Result


class KerrlineError(Exception):
    """Work that could not be done."""


class BadInput(KerrlineError, ValueError):
    """The link or a setting is wrong."""


class Crashed(KerrlineError):
    """The Kerrline process ended during a call. The next call starts another."""


class RunFailed(KerrlineError):
    """A run did not reach the end of its link."""

    #: What was computed up to there.
    result: "Result"


class KerrlineWarning(UserWarning):
    """A reason to doubt a result."""
