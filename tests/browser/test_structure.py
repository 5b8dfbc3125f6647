from playwright.sync_api import expect

from tests.support.documents import table

STRENGTHS = {"Steel wire": (2.0, 1.1, 1.6), "Polyester rope": (1.5, 1.9, 2.4)}
NAMES = ("Mooring line, ultimate", "Mooring line, fatigue", "Piston rod, fatigue")


def test_tables_are_placed_by_their_names_and_a_change_turns_the_concepts_sentence(api, open_page):
    project, tables = api.post("projects/", name="Wave-energy converter")["id"], []
    for concept, strengths in STRENGTHS.items():
        concept = api.post(f"projects/{project}/concepts/", name=concept)["id"]
        for name, strength in zip(NAMES, strengths, strict=True):
            document = table(
                "enhanced", (1, 0.1), name=name, target={"type": "load-strength", "strength": strength, "load": 1}
            )
            tables.append(api.post(f"concepts/{concept}/tables/", **document)["id"])
    page = open_page(f"projects/{project}/", account=api, viewport={"width": 1280, "height": 720})
    page.get_by_role("link", name="give it a structure").click()
    page.get_by_role("button", name="Accept all suggestions").click()
    expect(page.locator("#unplaced")).to_have_count(0)
    page.get_by_role("link", name="Add items").click()
    page.get_by_label("Items and limit states").fill("Tether\n  ALS: Collision")
    page.get_by_role("button", name="Add", exact=True).click()
    page.get_by_role("link", name="Edit Tether").click()
    page.get_by_role("checkbox", name="Polyester rope").check()
    page.get_by_role("button", name="Save").click()
    expect(page.locator("#tree")).to_contain_text("Not in Polyester rope")

    page.goto(f"projects/{project}/")
    rope = page.locator("#standing .verdict").last
    # exp(1.64 · 0.1) = 1.178, over 1.5 and then over 1.1.
    expect(rope).to_contain_text(
        "Meets all 3 of its criteria. Mooring line (Ultimate) governs, at a utilisation of 0.79."
    )
    api.call("PATCH", f"tables/{tables[-1]}/", {"target": {"strength": 1.1}})
    expect(rope).to_contain_text("Does not meet its criteria. Piston rod (Fatigue) governs, at a utilisation of 1.07.")
    page.get_by_role("link", name="Ultimate").click()
    expect(page.locator("#cells .verdict.approved")).to_have_count(2)
    page.goto("")
    page.locator(f"#project-{project}").scroll_into_view_if_needed()
    expect(page.locator(f"#project-{project}")).to_contain_text("Polyester rope fails")
