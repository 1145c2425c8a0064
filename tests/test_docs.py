import re
from pathlib import Path

import rctsolver

ROOT = Path(__file__).parent.parent
API_PAGE = (ROOT / "docs" / "python-api.md").read_text(encoding="utf-8")


def test_the_api_example_runs():
    (example,) = re.findall(r"```python\n(.*?)```", API_PAGE, re.DOTALL)
    names = {}
    exec(example, names)
    assert names["later"].replanned_at_s == (120,)


def test_the_api_page_names_every_export():
    assert [name for name in rctsolver.__all__ if f"`{name}" not in API_PAGE] == []


def test_links_between_pages_lead_somewhere():
    broken = [
        (page.name, target)
        for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]
        for target in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text(encoding="utf-8"))
        if not (page.parent / target).exists()
    ]
    assert broken == []
