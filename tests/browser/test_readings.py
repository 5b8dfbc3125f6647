from playwright.sync_api import expect

HISTORY = {"kind": "load-history", "name": "Fairlead", "unit": "kN", "exponent": 3}


def file(name, text):
    return {"name": name, "mimeType": "text/csv", "buffer": text.encode()}


def new_concept(api):
    project = api.post("projects/", name="Mooring")["id"]
    return project, api.post(f"projects/{project}/concepts/", name="Wire")["id"]


def logged(peak, swapped=False):
    rows = [("Zeit", "K1", "K2"), *((step, 7, peak * (step % 2)) for step in range(9))]
    return "\n".join(",".join(map(str, (a, c, b) if swapped else (a, b, c))) for a, b, c in rows)


def test_a_reading_is_corrected_saved_and_used_on_a_second_file(api, open_page):
    _, concept = new_concept(api)
    evidence = api.post(f"concepts/{concept}/evidence/", **HISTORY, values=[0, 1, 0], duration=9)["id"]
    page = open_page(f"evidence/{evidence}/", account=api)
    page.get_by_role("link", name="Add data").click()
    page.get_by_label("File", exact=True).set_input_files(file("first.csv", logged(2)))
    expect(page.locator("#preview .problem")).to_be_visible()
    page.get_by_label("C: K2").select_option("values")
    expect(page.locator("#preview .problem")).to_have_count(0)
    page.get_by_label("Unit of column C").fill("MN")
    page.get_by_label("Unit of column C").blur()
    expect(page.locator("[name=shown_unit_C]")).to_have_value("MN")
    expect(page.locator("#preview")).to_contain_text("“K1”) is not read")
    page.get_by_text("Save this reading").click()
    page.get_by_label("Name of the reading").fill("Rig <2>")
    page.get_by_label("Name of the reading").press("Enter")
    expect(page.locator("#keeping")).to_contain_text("saved as “Rig <2>”")
    page.get_by_role("button", name="Add", exact=True).click()
    expect(page.locator("main")).to_contain_text("first.csv")

    page.get_by_role("link", name="Add data").click()
    files = [file("calm.csv", logged(3, swapped=True)), file("storm.csv", logged(5))]
    page.get_by_label("File", exact=True).set_input_files(files)
    page.get_by_label("Saved reading").select_option("Rig <2>")
    expect(page.get_by_label("B: K2")).to_have_value("values")
    page.get_by_label("Share of the time of calm.csv").fill("0.9")
    page.get_by_label("Share of the time of storm.csv").fill("often")
    page.get_by_role("button", name="Add", exact=True).click()
    expect(page.locator("dialog .problem")).to_contain_text("storm.csv")
    expect(page.get_by_label("Share of the time of calm.csv")).to_have_value("0.9")
    page.get_by_label("Share of the time of storm.csv").fill("0.1")
    page.get_by_role("button", name="Add", exact=True).click()
    expect(page.locator("main")).to_contain_text("storm.csv")

    added = api.get(f"evidence/{evidence}/data/")["results"][1:]
    peaks = [max(map(float, api.get(f"datasets/{each['id']}/file/").decode("utf-8-sig").split()[1:])) for each in added]
    assert peaks == [2000, 3000, 5000]
    assert [each["condition"]["weight"] for each in added[1:]] == [0.9, 0.1]
