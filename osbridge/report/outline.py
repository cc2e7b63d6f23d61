"""The numbers of a page's sections, and its list of contents."""

import re

CONTENTS = '<ol class="contents"></ol>'
_HEADING = re.compile(r"<h([23])>(.*?)</h\1>", re.DOTALL)


def demoted(markup: str) -> str:
    """With each heading one level lower, for a part that is written on its own and shown within a chapter."""
    return re.sub(r"<(/?)h([23])>", lambda tag: f"<{tag[1]}h{int(tag[2]) + 1}>", markup)


def outlined(page: str) -> str:
    """Numbers the plain h2 and h3 headings, and lists them in place of CONTENTS."""
    chapters: list[list[str]] = []

    def numbered(heading: re.Match[str]) -> str:
        level, title = heading.groups()
        if level == "2":
            chapters.append([])
        number = f"{len(chapters)}" if level == "2" else f"{len(chapters)}.{len(chapters[-1])}"
        text = f'<span class="number">{number}</span> {title}'
        chapters[-1].append(f'<a href="#section-{number}">{text}</a>')
        return f'<h{level} id="section-{number}">{text}</h{level}>'

    page = _HEADING.sub(numbered, page)
    items = "\n".join(f"<li>{''.join(links)}</li>" for links in chapters)
    return page.replace(CONTENTS, f'<ol class="contents">\n{items}\n</ol>')
