"""The languages that have only a few words beyond CLDR's."""

from calendrics._languages._words import Words, other_calendar

_TILDE = dict.fromkeys(("TO", "ONWARDS"), "~, ～")  # after a date, it is the dash of a range

BY_LANGUAGE: dict[str, Words] = {
    "bg": {"SUFFIX": "година"},
    "ca": {"FILLER": "el, de", "ORDINAL": "r, n, t, è"},
    "fa": {
        "REFUSED": {
            other_calendar("Persian"): (
                "فروردین, اردیبهشت, خرداد, تیر, مرداد, شهریور, مهر, آبان, آذر, دی, بهمن, اسفند, ه.ش"
            )
        }
    },
    "hr": {"ALSO_A_NOUN": "list"},
    "ja": {"MONTH_SIGN": "月", **_TILDE},
    "ko": {"MONTH_SIGN": "월", **_TILDE},
    "th": {"REFUSED": {other_calendar("of the Buddhist era"): "พ.ศ., พุทธศักราช"}},
    "uk": {"SUFFIX": "року, го"},
    "vi": {"FILLER": "ngày"},
    "zh": {"SUFFIX": "号, 號", "MONTH_SIGN": "月", **_TILDE},
}
