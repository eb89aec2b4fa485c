"""A user's program. CI freezes it with PyInstaller, with no options, and then runs it."""

from calendrics import parse_when
from calendrics.formatting import format_date

assert format_date(parse_when("um 1640", locale="de"), locale="fr") == "vers 1640"
assert format_date(parse_when("abt 1640")) == "about 1640"
assert format_date(parse_when("1640 година", locale="bg")) == "1640"
