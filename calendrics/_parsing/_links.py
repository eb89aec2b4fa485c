"""Where the link of a range may be: at a word, or else at a separator that is like no other."""

from calendrics._parsing._refusals import RefusalError
from calendrics._parsing._tokens import Token, starting_afresh
from calendrics._parsing._vocabulary import Vocabulary


def cuts(tokens: list[Token], vocabulary: Vocabulary) -> list[tuple[str, list[Token], list[Token]]]:
    """Each possible link, which is "" for a dash or a slash, with the tokens on its two sides."""
    places = range(1, len(tokens))
    words = [index for index in places if _link_at(index, tokens, vocabulary)]
    if len(words) > 1:
        raise RefusalError("it has more than two ends")
    if words:
        (index,) = words
        check_no_dash(tokens[index])
        link = _link_at(index, tokens, vocabulary)
        return [(link, tokens[:index], after_word(tokens[index + 1 :]))]
    dashes = [index for index in places if "-" in tokens[index].gap]
    wide = [index for index in dashes if " " in tokens[index].gap or tokens[index].en_dash]
    slashes = [index for index in places if "/" in tokens[index].gap]
    groups = [wide] if len(wide) == 1 else [dashes, slashes]
    return [
        ("", tokens[:index], starting_afresh(tokens[index:], _sign_after_link(tokens[index])))
        for index in [group[0] for group in groups if len(group) == 1]
    ]


def _link_at(index: int, tokens: list[Token], vocabulary: Vocabulary) -> str:
    before, token = tokens[index - 1 : index + 1]
    is_ending = 0 < len(before.digits) < 3 and not token.gap and token.text.isalpha()  # 4to, 1o
    return "" if is_ending else str(vocabulary.around(token.text).get("link", ""))


def after_word(tokens: list[Token]) -> list[Token]:
    """What follows a qualifier. A hyphen only joins, as in pre-1700, but " -" is a sign."""
    gap = tokens[0].gap if tokens else ""
    return starting_afresh(tokens, "" if gap == "-" else gap.lstrip(" ,."))


def _sign_after_link(token: Token) -> str:
    return "-" if token.gap.endswith((" - -", "/-")) else ""


def check_no_dash(token: Token) -> None:
    if token.gap.strip(" ,."):
        raise RefusalError(f"it has an open end before {token.text!r}")
