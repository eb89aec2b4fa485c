"""From a `locale` argument to its `Language`."""

from functools import lru_cache
from threading import Lock
from typing import Protocol

from calendrics._core._checks import wrong_type
from calendrics._languages._english import AMERICAN_ENGLISH, ENGLISH
from calendrics._languages._language import Language


class BabelLocale(Protocol):
    """A `babel.Locale`, described so that type checking does not need Babel."""

    @property
    def language(self) -> str: ...
    @property
    def territory(self) -> str | None: ...


LocaleLike = str | BabelLocale | None

_BUILT_IN = {"c": ENGLISH, "posix": ENGLISH, "en": AMERICAN_ENGLISH}
# Babel's locales share data that it changes as it reads them, and it holds no lock meanwhile.
_BABEL_LOCK = Lock()


def language_of(locale: LocaleLike) -> Language:
    if locale is None:
        return ENGLISH
    if not isinstance(locale, str) and not hasattr(locale, "territory"):
        raise wrong_type("locale", "a name such as 'de_DE' or a Babel Locale", locale)
    return _load(str(locale))


@lru_cache(maxsize=64)
def _load(name: str) -> Language:
    if built_in := _BUILT_IN.get(name.strip().partition(".")[0].lower()):
        return built_in
    try:
        from calendrics._languages import _from_cldr  # only now, because it needs the extra
    except ImportError as error:
        raise ImportError(
            f"the locale {name!r} needs Babel and wcwidth: install calendrics with its 'locale' "
            "extra, as in pip install '.[locale]'"
        ) from error
    with _BABEL_LOCK:
        return _from_cldr.load_language(name)
