from django.core.files.uploadedfile import SimpleUploadedFile

from tests.support.reading import hidden_value, page_text

OWN_WORDS = b"Ursache,Hebel,Streuung,Wer\nLast,2,0.1,AB\nModell,1,0.3,CD"
MOVED = b"Bericht 7\n\nStreuung,Ursache,Hebel\n0.2,Last,3\n0.4,Modell,2"


def send(person, path, content, status=200, **query):
    response = person.api.post(f"/api/v1/{path}", content, "text/csv", query_params=query)
    assert response.status_code == status, response.content
    return response.json()


def test_a_saved_reading_finds_its_columns_where_they_have_moved_and_refuses_a_file_without_them(team):
    path = f"concepts/{team.concept}/import/"
    send(team.owner, path, OWN_WORDS, 201, columns="A=name,B=sensitivity,C=size", save_reading="Lab")
    sources = send(team.facilitator, path, MOVED, 201, reading="Lab")["content"]["sources"]
    assert [(each["name"], each["sensitivity"], each["size"]) for each in sources] == [
        ("Last", 3, 0.2),
        ("Modell", 2, 0.4),
    ]
    refusal = send(team.owner, path, OWN_WORDS.replace(b"Streuung", b"Preis"), 400, reading="Lab")
    assert "The reading “Lab” needs “Streuung”" in refusal["error"]["message"]
    assert "no saved reading" in send(team.owner, path, MOVED, 400, reading="Other")["error"]["message"]


def test_a_correction_that_comes_along_with_the_confirmation_is_shown_first(team):
    address, pasted = f"/concepts/{team.concept}/import/", "Source\tSensitivity\tSize\tOther\nLoad\t1\t0.1\t0.5"
    digest = hidden_value(team.owner.pages.post(address, {"pasted": pasted}), "digest")
    corrected = {"shown_column_C": "size", "column_C": "ignored", "shown_column_D": "ignored", "column_D": "size"}
    shown = team.owner.pages.post(address, {"pasted": pasted, "digest": digest, "confirm": "yes", **corrected})
    assert (team.owner.all("tables/"), "uncertainty is 0.500" in page_text(shown)) == ([], True)
    team.owner.pages.post(
        address, {"pasted": pasted, "digest": digest, "confirm": "yes", "choices": hidden_value(shown, "choices")}
    )
    assert team.owner.get(f"tables/{team.owner.all('tables/')[0]['id']}/result/")["total"] == 0.5


def test_of_many_files_all_are_added_or_none(team):
    evidence = team.owner.post(f"concepts/{team.concept}/evidence/", kind="sample", values=[1, 2, 3])["id"]

    def add(second):
        files = [SimpleUploadedFile("a.csv", b"Value\n4\n5"), SimpleUploadedFile("b.csv", second)]
        page = team.owner.pages.post(f"/evidence/{evidence}/data/", {"file": files, "replace": "on"})
        return page, [each["count"] for each in team.owner.all(f"evidence/{evidence}/data/")]

    page, counts = add(b"Value\n6\nmany\n7\n8")
    assert (counts, "b.csv: Row 3" in page_text(page)) == ([3], True)
    assert add(b"Value\n6\n7\n8\n9")[1] == [2, 4]


def test_evidence_without_a_unit_takes_that_of_its_first_file_and_converts_the_next(team):
    def evidence():
        return team.owner.post(f"concepts/{team.concept}/evidence/", settings={"kind": "sample"})["id"]

    contents, pk = [b"Force,Unit\n1000,kN\n2000,kN", b"Force,Unit\n3,MN\n4,MN"], evidence()
    for content in contents:
        send(team.owner, f"evidence/{pk}/data/", content, 201)
    stored = team.owner.get(f"evidence/{pk}/document/")
    assert (stored["unit"], stored["values"]) == ("kN", [1000, 2000, 3000, 4000])
    files = [SimpleUploadedFile(f"{number}.csv", content) for number, content in enumerate(contents)]
    assert "are in “MN”, and the others in “kN”" in page_text(
        team.owner.pages.post(f"/evidence/{evidence()}/data/", {"file": files})
    )
