"""Kerrline from Python. One Kerrline process does all the work, and ends with the script.

    import kerrline
    result = kerrline.run("soliton.link", {"span.length": "3 km"})
    print(result.summary["output"]["fwhm"])

The product is the one that the variable KERRLINE names, or else the kerrline on the path.
"""

from ._calls import budget, design, run, study
from ._errors import BadInput, Crashed, KerrlineError, KerrlineWarning, RunFailed
from ._figures import Axis, Figure, Line, Map
from ._link import Link
from ._parts import Part, parts
from ._process import close
from ._results import Design, Report, Result, Study

__all__ = [
    "Axis", "BadInput", "Crashed", "Design", "Figure", "KerrlineError", "KerrlineWarning", "Line", "Link", "Map", "Part",
    "Report", "Result", "RunFailed", "Study", "budget", "close", "design", "parts", "run", "study",
]
