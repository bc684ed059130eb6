"""The parts of a link that is built in code, from the declarations of whatever is installed."""

import inspect
import keyword
import re
from collections.abc import Callable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

from ._process import call
from ._values import Keeper, pairs


@dataclass(frozen=True, eq=False)
class Part:
    """A tag of a link, with its settings and the tags inside it. `kerrline.parts` makes them."""

    tag: str
    settings: dict[str, object]
    inside: tuple["Part", ...] = ()

    def tree(self, keep: Keeper) -> dict[str, Any]:
        return {"tag": self.tag, "set": pairs(self.settings.items(), keep), "inside": [each.tree(keep) for each in self.inside]}


def _identifier(name: str) -> str:
    plain = re.sub(r"\W", "_", name)
    return "_" * plain[0].isdigit() + plain + "_" * keyword.iskeyword(plain)


def make(tag: str, inside: tuple[Part, ...], settings: dict[str, object]) -> Part:
    for each in inside:
        if not isinstance(each, Part):
            raise TypeError(f"<{tag}> holds parts, and {each!r} is none. Give a setting by its key, as in name={each!r}.")
    return Part(tag, {key.removesuffix("_"): value for key, value in settings.items()}, inside)


def _maker(declaration: dict[str, Any]) -> Callable[..., Part]:
    naming = {declaration["key"]: declaration["id"]} if declaration["key"] else {}

    def maker(*inside: Part, **settings: object) -> Part:
        return make(declaration["tag"], inside, naming | settings)

    maker.__name__ = maker.__qualname__ = _identifier(declaration["id"])
    maker.__doc__ = declaration["help"]
    own = list(inspect.signature(maker).parameters.values())
    keys = dict.fromkeys(_identifier(key) for key in declaration["parameters"] if key not in ("inside", "settings"))
    declared = [inspect.Parameter(key, inspect.Parameter.KEYWORD_ONLY, default=None) for key in keys]
    setattr(maker, "__signature__", inspect.Signature([own[0], *declared, own[1]]))
    return maker


class _Parts:
    """A function for each tag and each installed plug-in, such as `span`, `gnlse` or `saturable_absorber`.

    Each takes the parts inside it, and its settings by their keys; `from_` stands for `from`. help() tells of them.
    Where a tag and a plug-in share a name, the tag has it.
    """

    def __init__(self) -> None:
        self._makers: dict[str, Callable[..., Part]] = {}

    def _refresh(self) -> None:
        self._makers = {_identifier(each["id"]): _maker(each) for each in reversed(call("declarations"))}

    def __dir__(self) -> list[str]:
        self._refresh()
        return list(self._makers)

    def __getattr__(self, name: str) -> Callable[..., Part]:
        # Python and notebooks look for names such as __wrapped__, which must not start a process.
        if name not in self._makers and not re.match(r"_\D", name):
            self._refresh()
        if name not in self._makers:
            hint = "".join(f" Did you mean {near}?" for near in get_close_matches(name, self._makers, 1))
            raise AttributeError(f"No tag or installed plug-in is called {name}.{hint}")
        return self._makers[name]


parts = _Parts()
