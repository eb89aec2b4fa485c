"""The grammar around a date: [qualifiers] date [link [doubts] date], to a `When`."""

from contextlib import suppress

from calendrics._parsing._double_days import read_single_or_double
from calendrics._parsing._ends import Ends, cover, in_order, when_of
from calendrics._parsing._links import after_word, check_no_dash, cuts
from calendrics._parsing._ranges import completed
from calendrics._parsing._refusals import RefusalError, ShapeError
from calendrics._parsing._resolve import ends_of
from calendrics._parsing._tokens import Token
from calendrics._parsing._written import Options, Written
from calendrics._values._when import Doubt, Kind, When

_STRONGEST_FIRST: tuple[Doubt, ...] = (
    "uncertain",
    "about",
    "estimated",
    "calculated",
    "interpreted",
)
_LIBRARY_DECADES = range(100, 210)  # a catalogue's "185?" is some year of the 1850s


def read_when(tokens: list[Token], options: Options, phrase: str) -> When:
    # The plain reading comes first, so that a day is always the one that `parse_date` gives.
    with suppress(ShapeError):
        return when_of("on", ends_of(read_single_or_double(tokens, options)))
    reader = _Reader(options)
    kind, ends, has_end = reader.read(tokens)
    doubt = next((doubt for doubt in _STRONGEST_FIRST if doubt in reader.doubts), None)
    return when_of(kind, ends, has_end, doubt, phrase)


class _Reader:
    def __init__(self, options: Options) -> None:
        self.doubts: set[Doubt] = set()
        self._options = options
        self._vocabulary = options.tokenizer.vocabulary
        self._around = self._vocabulary.around

    def read(self, tokens: list[Token]) -> tuple[Kind, Ends, bool]:
        """The kind, the ends, and whether the text gave the last of them as an end."""
        word, is_vague, tokens = self._opening(self._without_square_brackets(tokens))
        tokens = self._without_closing_doubts(tokens)
        kind: Kind = "on" if word in (None, "opener") else word  # type: ignore[assignment]
        try:
            written = _written(tokens, is_vague, self._options)
            if not (written.is_dashed and kind in ("between", "from")):
                ends = ends_of(written)
                if kind == "between" and ends[0] is ends[1]:
                    raise ShapeError("'between' needs two ends")
                return kind, ends, False
            fault = ShapeError("its dash may join a dual year or two ends")
        except ShapeError as error:
            fault = error
        link, ends = self._range(tokens, is_vague, fault)
        if link == "and" and kind != "between":
            raise RefusalError("'and' without 'between' may be two events")
        return "from" if word == "opener" and link == "to" else kind, ends, link != "or"

    def _range(self, tokens: list[Token], is_vague: bool, fault: ShapeError) -> tuple[str, Ends]:
        """The link, and the ends on each side of it."""
        found = []
        for link, before, after in cuts(tokens, self._vocabulary):
            try:
                found.append((link, self._ends(link, before, after, is_vague)))
            except ShapeError as error:
                fault = error if link else fault  # a dash or a slash may never have been a link
        if len(found) != 1:
            raise ShapeError("its dash or its slash may be the link") if found else fault
        return found[0]

    def _ends(self, link: str, before: list[Token], after: list[Token], is_vague: bool) -> Ends:
        word, last_is_vague, after = self._opening(after)
        if word not in (None, "opener"):
            raise RefusalError(f"the second end has its own {word!r}")
        before, options = self._without_closing_doubts(before), self._options
        if not link and len(before) == 2 and before[1].gap == "-" and len(before[0].text) == 4:
            options = options._replace(order="ymd")  # 1700-03/1700-05 is two months
        both = completed(
            _written(before, is_vague, options), _written(after, last_is_vague, options)
        )
        one, other = map(ends_of, both)
        return cover(*one, *other) if link == "or" else in_order(one, other)

    def _opening(self, tokens: list[Token]) -> tuple[str | None, bool, list[Token]]:
        """Take off the qualifiers at the front: the kind, whether one was vague, and the rest."""
        kind, is_vague, taken = None, False, 0
        for index, token in enumerate(tokens):
            meanings = self._around(token.text)
            is_filler = "filler" in (self._vocabulary.inside(token.text, False) or {})
            if token.gap.strip(" ,.") and not (token.gap == "-" and index):
                break
            if "doubt" in meanings:
                self.doubts.add(meanings["doubt"])
            elif "vague" in meanings:
                is_vague = True
            elif "kind" in meanings and kind is None:
                kind = meanings["kind"]
            elif is_filler:
                continue  # "in the early 1850s"
            else:
                break
            taken = index + 1
        return kind, is_vague, after_word(tokens[taken:]) if taken else tokens

    def _without_closing_doubts(self, tokens: list[Token]) -> list[Token]:
        while len(tokens) > 1:
            *rest, last = tokens
            doubt = self._around(last.text).get("doubt")
            if last.text != "?" and (doubt != "about" or len(last.text) == 1):  # not "19th c."
                break
            check_no_dash(last)
            digits = "" if last.gap else rest[-1].digits
            if last.text == "?" and len(digits) == 3 and int(digits) in _LIBRARY_DECADES:
                raise RefusalError(f"{digits}? may lack a digit: write {digits}0s, or ?{digits}")
            self.doubts.add(doubt or "uncertain")
            tokens = rest
        return tokens

    def _without_square_brackets(self, tokens: list[Token]) -> list[Token]:
        """An editor's brackets, around all or part of the date, make it interpreted."""
        brackets = "".join(token.text for token in tokens if token.text in ("[", "]"))
        if not brackets or brackets.replace("[]", ""):
            return tokens
        self.doubts.add("interpreted")
        kept: list[Token] = []
        gap = ""
        for token in tokens:
            gap += token.gap
            if token.text not in ("[", "]"):
                if kept and kept[-1].digits and token.digits and not gap:
                    raise RefusalError("a bracket stands inside a number")
                kept.append(token._replace(gap=gap if kept else gap.lstrip(" ")))
                gap = ""
        if gap.strip(" ,."):
            raise RefusalError("it has an open end: write 'before' or 'after' if that is meant")
        return kept


def _written(tokens: list[Token], is_vague: bool, options: Options) -> Written:
    written = read_single_or_double(tokens, options)
    if is_vague and written.day and written.month:
        raise RefusalError("early, mid and late go with a month or longer, not with a day")
    return written
