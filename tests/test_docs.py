import re
import runpy
import shlex
import shutil

import pytest

from support import DATA, EXAMPLES, ROOT, run_cli

PAGES = sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/**/*.md")])


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


def with_blocks(language):
    pages = [page for page in PAGES if blocks(page, language)]
    return pytest.mark.parametrize("page", pages, ids=[page.name for page in pages])


@pytest.fixture
def _in_a_copy(tmp_path, monkeypatch):
    for folder in (EXAMPLES, DATA):
        shutil.copytree(folder, tmp_path / folder.relative_to(ROOT))
    monkeypatch.chdir(tmp_path)


@with_blocks("console")
@pytest.mark.usefixtures("_in_a_copy")
def test_the_commands_run_and_print_what_is_shown(page):
    for block in blocks(page, "console"):
        for command, shown in re.findall(
            r"^\$ shosa (.*)\n((?:(?!\$ ).*\n)*)", block.replace("\\\n", ""), re.MULTILINE
        ):
            done = run_cli(*shlex.split(command))
            assert done.exit_code != 2, f"{command}\n{done.stderr}"
            assert [line for line in shown.splitlines() if line.strip(" …") not in done.stdout] == []


@with_blocks("python")
@pytest.mark.usefixtures("_in_a_copy")
def test_the_python_examples_run(page, tmp_path):
    (tmp_path / "example.py").write_text("\n".join(blocks(page, "python")), encoding="utf-8")
    assert "shosa" in runpy.run_path(str(tmp_path / "example.py"))


def test_links_lead_somewhere():
    links = [
        (page, link) for page in PAGES for link in re.findall(r"\]\(([^)#: ]+)[)#]", page.read_text(encoding="utf-8"))
    ]
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []


def test_the_generated_pages_are_current():
    pages = runpy.run_path(str(ROOT / "docs" / "generate.py"))["pages"]()
    stale = [name for name, text in pages.items() if (ROOT / "docs" / name).read_text(encoding="utf-8") != text]
    assert stale == [], "run python docs/generate.py"
