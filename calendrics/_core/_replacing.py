"""`copy.replace` for our attrs classes, whichever version of attrs is installed."""

from typing import Any, Self, cast

import attrs


class Replaceable:
    """This base spells out `__replace__`, as type checkers miss the one that attrs adds."""

    __slots__ = ()

    def __replace__(self, /, **changes: Any) -> Self:
        return cast(Self, attrs.evolve(cast(Any, self), **changes))
