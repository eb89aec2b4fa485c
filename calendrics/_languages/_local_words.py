"""What people write in each language and CLDR leaves out. `_words.py` explains the kinds."""

from calendrics._languages._words import Words, other_calendar

_NORWEGIAN: Words = {
    "filler": {"": "den"},
    "doubt": {"about": "omkring, omkr, rundt, omtrent, cirka", "calculated": "beregnet"},
    "kind": {
        "before": "før, innen, senest",
        "after": "etter",
        "between": "mellom",
        "from": "fra, frå, siden",
        "to": "til, inntil",
    },
    "link": {"and": "og", "to": "til", "or": "eller"},
}

LOCAL_WORDS: dict[str, Words] = {
    "bg": {"filler": {"": "година"}},
    "ca": {"filler": {"": "el, de, r, n, t, è"}},
    "cs": {"filler": {"": "dne, roku"}},
    "da": {
        "filler": {"": "den"},
        "doubt": {"about": "omkring, omkr, omk, omtrent, cirka", "calculated": "beregnet"},
        "kind": {
            "before": "før, inden, senest",
            "after": "efter",
            "between": "mellem",
            "from": "fra, siden",
            "to": "til, indtil",
        },
        "link": {"and": "og", "to": "til", "or": "eller"},
    },
    "de": {
        "month": {1: "jänner, jenner", 2: "hornung, feber", 3: "mrz, merz, märtz"},
        "weekday": {6: "sonnabend"},
        "filler": {"": "am, den, der, dem, ten, ter, im, vom, von, zum", "anno": "jahr, jahre"},
        "unit": {"decade": "er", "century": "jahrhundert, jh"},
        "doubt": {
            "about": "um, etwa, gegen, ungefähr, zirka",
            "calculated": "errechnet, berechnet",
            "estimated": "geschätzt",
            "uncertain": "vermutlich, wohl",
        },
        "kind": {
            "before": "vor, spätestens",
            "after": "nach, frühestens",
            "between": "zwischen, zw",
            "from": "ab, seit",
            "opener": "von, vom",
            "to": "bis",
        },
        "link": {"and": "und", "to": "bis", "or": "oder"},
        "vague": {"": "anfang, mitte, ende"},
    },
    "es": {
        "filler": {"": "el, del, día, año, º, °, ro"},
        "unit": {"century": "siglo"},
        "doubt": {
            "about": "hacia, alrededor, cerca, aprox, aproximadamente",
            "calculated": "calculado",
            "estimated": "estimado",
        },
        "kind": {
            "before": "antes",
            "after": "después",
            "between": "entre",
            "from": "desde",
            "opener": "de, del",
            "to": "hasta",
        },
        "link": {"and": "y", "to": "a, al, hasta", "or": "o, u"},
    },
    "fa": {
        "refused": {
            other_calendar("Persian"): (
                "فروردین, اردیبهشت, خرداد, تیر, مرداد, شهریور, مهر, آبان, آذر, دی, بهمن, اسفند, ه.ش"
            )
        }
    },
    "fi": {"filler": {"": "päivänä, p:nä, vuonna"}},
    "fr": {
        "filler": {"": "le, er, de, du, en", "anno": "l'an"},
        "ordinal": {"": "e, ème"},
        "unit": {"century": "siècle"},
        "doubt": {
            "about": "vers, v, environ, env, autour",
            "calculated": "calculé",
            "estimated": "estimé",
        },
        "kind": {
            "before": "avant, av",
            "after": "après, ap, apr",
            "between": "entre",
            "from": "depuis, dès, à partir",
            "opener": "de, du",
            "to": "jusqu'à, jusqu'au, jusqu'en",
        },
        "link": {"and": "et", "to": "à, au, jusqu'à, jusqu'au, jusqu'en", "or": "ou"},
        "vague": {"": "début, milieu, fin"},
    },
    "it": {
        "filler": {"": "il, del, di, nel, l', dell', º, °"},
        "unit": {"century": "secolo"},
        "doubt": {
            "about": "verso, intorno al, attorno al",
            "calculated": "calcolato",
            "estimated": "stimato",
        },
        "kind": {
            "before": "prima, entro",
            "after": "dopo",
            "between": "tra, fra",
            "from": "da, dal, dall'",
            "to": "fino a, fino al, fino all'",
        },
        "link": {"and": "e, ed", "to": "a, al, all', fino a, fino al, fino all'", "or": "o"},
    },
    "nb": _NORWEGIAN,
    "nl": {
        "filler": {"": "op, de, den, e, ste, van"},
        "unit": {"century": "eeuw"},
        "doubt": {
            "about": "omstreeks, omstr, rond, omtrent, ongeveer, ±",
            "calculated": "berekend",
            "estimated": "geschat",
        },
        "kind": {
            "before": "voor, uiterlijk",
            "after": "na",
            "between": "tussen",
            "from": "vanaf, sinds",
            "opener": "van",
            "to": "tot",
        },
        "link": {"and": "en", "to": "tot, tot en met, t/m", "or": "of"},
    },
    "nn": _NORWEGIAN,
    "no": _NORWEGIAN,
    "pl": {"filler": {"": "dnia, r, roku, go"}},
    "pt": {
        "filler": {"": "em, dia, do, º, °"},
        "unit": {"century": "século"},
        "doubt": {
            "about": "cerca, por volta, em torno, aprox, aproximadamente",
            "calculated": "calculado",
            "estimated": "estimado",
        },
        "kind": {
            "before": "antes",
            "after": "depois, após",
            "between": "entre",
            "from": "desde, a partir",
            "opener": "de",
            "to": "até",
        },
        "link": {"and": "e", "to": "a, até", "or": "ou"},
    },
    "ru": {"filler": {"": "года, год, го, е"}},
    "sv": {
        "filler": {"": "den, :a, :e"},
        "doubt": {"about": "omkring, omkr, runt, cirka, c:a", "calculated": "beräknat"},
        "kind": {
            "before": "före, innan, senast",
            "after": "efter",
            "between": "mellan",
            "from": "från, sedan",
        },
        "link": {"and": "och", "or": "eller"},
    },
    "th": {"refused": {other_calendar("of the Buddhist era"): "พ.ศ., พุทธศักราช"}},
    "uk": {"filler": {"": "року, го"}},
    "vi": {"filler": {"": "ngày"}},
    "zh": {"filler": {"": "号, 號"}},
}

# Second spellings of a letter, from typewriters and old files.
OTHER_LETTERS = {"de": str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})}
