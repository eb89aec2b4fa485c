"""`copy.replace` for our attrs classes, whichever version of attrs is installed."""

from typing import Any, Self, cast

import attrs


class Replaceable:
    """Type checkers do not see the method that a newer attrs adds, so it is written out."""

    __slots__ = ()

    def __replace__(self, /, **changes: Any) -> Self:
        return cast(Self, attrs.evolve(cast(Any, self), **changes))
