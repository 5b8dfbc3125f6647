import re
from html import unescape

from analyses.files.archive.restoring import restore_archive
from analyses.files.archive.writing import write_archive
from tests.support.documents import LOAD_STRENGTH, table


def history(person, project):
    return " ".join(unescape(re.sub(r"<.*?>", "", person.pages.get(f"/projects/{project}/history/").text)).split())


def test_history_names_rows_and_tells_only_what_changed_while_the_api_keeps_its_values(team):
    owner, project = team.owner, team.project.pk
    pk, (source,) = team.add_table(table("probabilistic", (1, 0.1), target=LOAD_STRENGTH))
    owner.post(f"tables/{pk}/scenarios/", name="Calm", effects=[{"what": "size", "source": source, "to": 0.06}])
    owner.patch(f"tables/{pk}/", target={"strength": 3.018963871268298})
    told = history(owner, project)
    assert "size of “A” set to 0.06" in told
    assert "the target of table Line · strength from 3 to 3.02 " in told
    assert owner.all(f"projects/{project}/changes/")[1]["new"]["effects"][0]["source"] == source
    restored = restore_archive(content=write_archive(team.project), actor=owner.user)
    assert "size of a source set to 0.06" in history(owner, restored.pk)
