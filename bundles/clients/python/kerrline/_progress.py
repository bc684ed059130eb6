"""One line of progress, which terminals and notebooks both redraw after a carriage return."""

import sys
import time

_QUIET_SECONDS = 1.0
_CELLS = 30
_WIDTH = 78


class ProgressLine:
    """It shows nothing of a short call, or where standard error is a file."""

    def __init__(self) -> None:
        self._started = time.monotonic()
        self._drawn = ""

    def show(self, share: float, state: str) -> None:
        """A negative share is one that is not known."""
        watched = "ipykernel" in sys.modules or sys.stderr is not None and sys.stderr.isatty()
        if watched and time.monotonic() - self._started > _QUIET_SECONDS:
            bar = f"[{'#' * int(_CELLS * share):-<{_CELLS}}] {share:.0%}  " if share >= 0 else ""
            self._draw(bar + state)

    def clear(self) -> None:
        self._draw("")

    def _draw(self, text: str) -> None:
        if text != self._drawn:
            self._drawn = text
            print(f"\r{text:{_WIDTH}.{_WIDTH}}", end="" if text else "\r", file=sys.stderr, flush=True)
