"""The manual's own recipes, so that they can be tried on input beyond their examples."""

import doctest
from pathlib import Path

DOCS = Path(__file__).parent.parent.parent / "docs"


def recipes(page, last_name):
    """Run the page's text up to the definition of that name, and give all that it defines."""
    scope = {"__name__": "recipe"}
    for block in doctest.DocTestParser().get_examples((DOCS / page).read_text(encoding="utf-8")):
        if not block.want:
            exec(block.source, scope)
        if last_name in scope:
            return scope
    raise LookupError(last_name)


def recipe(page, name):
    return recipes(page, name)[name]
