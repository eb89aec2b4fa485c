"""Files of real dates: one text on each line, with a tab and its count after it if it has one."""

import random
from collections import Counter
from pathlib import Path


def counted_texts(path: str) -> Counter[str]:
    texts: Counter[str] = Counter()
    for line in Path(path).read_text(encoding="utf-8").split("\n"):
        if line:
            text, _, count = line.partition("\t")
            texts[text] += int(count or 1)
    return texts


def entries(paths: list[str]) -> list[str]:
    """Each text as often as its count, shuffled."""
    rows = [text for path in paths for text in counted_texts(path).elements()]
    random.Random(5).shuffle(rows)
    return rows
