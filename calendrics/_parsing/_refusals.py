"""Why a text is not read. `_reading` adds the text, and makes each of these a `ParseError`."""


class RefusalError(Exception):
    pass


class ShapeError(RefusalError):
    """The words are not one day, month or year. Only then may they be a range, or qualified."""
