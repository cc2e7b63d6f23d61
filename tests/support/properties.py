"""What the property tests share. Hypothesis tries the same examples in every run; see tests/conftest.py."""

from hypothesis import strategies as st

SCRAPS = (
    *',;:|\t\n "#.-+−e()[]0/*²%\0\x0cé٣',
    *("", "NaN", "inf", "1e999", "1e308", "1e-320", "9" * 400, "1,000", "1_0", "in", "mm", "sep=", "Max"),
)
"""What a slip of the hand or a faulty export puts in a file."""

# Not `st.text`, which spends seconds in each run on tables of Unicode.
_characters = (st.integers(0, 0x17F) | st.integers(0, 0xD7FF)).map(chr)
scraps = st.sampled_from(SCRAPS) | _characters


def jumbles(*words):
    """Any text, and text made of scraps and of the notation's own `words`, which gets further into a parser."""
    return (st.lists(_characters) | st.lists(st.sampled_from(words) | scraps, max_size=12)).map("".join)


@st.composite
def damaged(draw, texts):
    """One of the texts, with a few stretches replaced by scraps. Most are near the top, where the headings are."""
    text = draw(st.sampled_from(list(texts)))
    for _ in range(draw(st.integers(1, 3))):
        reach = draw(st.sampled_from([60, 500, len(text)]))
        start = draw(st.integers(0, min(reach, len(text))))
        lost = draw(st.sampled_from([0, 1, 5, 40, len(text)]))
        text = text[:start] + draw(scraps) + text[start + lost :]
    return text
