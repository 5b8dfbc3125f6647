from playwright.sync_api import expect

from tests.support.browsing import PHONE, cell, expect_dialog_closed, fill_in, new_analysis, type_into, wait_until_live
from tests.support.documents import table


def card(page, name):
    return page.locator("[data-card]").filter(has=page.locator(".name").get_by_text(name, exact=True))


def find_sources(console, phone, projector):
    console.get_by_role("button", name="2. Sources").click()
    for name in ("Corrosion", "Rust", "Salt <i>"):
        phone.get_by_label("New card", exact=True).fill(name)
        phone.get_by_role("button", name="Add").tap()
    console.get_by_role("button", name="Fishbone").click()
    console.get_by_role("link", name="Work on the board").click()
    card(console, "Corrosion").drag_to(console.get_by_role("region", name="Material"))
    expect(console.get_by_role("region", name="Material")).to_contain_text("Corrosion")
    card(console, "Rust").drag_to(card(console, "Corrosion"))
    console.get_by_role("button", name="Merge").click()
    console.get_by_label("Edit Salt <i>").click()
    console.get_by_label("It is a cause of").select_option(label="Corrosion")
    fill_in(console, "Save")
    expect(projector.locator("#chart-fishbone-0 svg text")).to_have_text(["Room", "Material", "Corrosion", "Salt <i>"])
    console.get_by_label("Make source of Corrosion").click()
    expect(card(phone, "Corrosion")).to_contain_text("✓ Source")
    console.get_by_role("link", name="Checklists").click()
    console.get_by_label("Add Largest wave").click()
    expect(console.get_by_role("region", name="Mooring", exact=True)).to_contain_text("✓ Source")
    console.get_by_role("link", name="Room").click()


def test_a_workshop_from_the_code_on_the_wall_to_the_actions(api, hold_workshop, open_page, console_errors):
    workshop = hold_workshop(table("basic"))
    api.post(f"projects/{workshop.table['project']}/concepts/", name="Rope")
    console, projector = workshop.screen(workshop.path), workshop.screen(f"{workshop.path}projector/")
    expect(projector.locator("#joining svg")).to_be_visible()
    phone = open_page("room/", **PHONE)
    fill_in(phone, "Continue", {"Code": projector.locator(".room-code").inner_text().lower()})
    fill_in(phone, "Join", {"Your name": "Guest", "Your discipline": "Loads"})
    expect(projector.locator("#people")).to_contain_text("Guest")
    console.get_by_role("button", name="5 min").click()
    expect(phone.get_by_role("timer")).to_contain_text("4:5")
    find_sources(console, phone, projector)

    console.get_by_role("button", name="3. Sensitivity").click()
    console.get_by_role("link", name="Start a round on").click()
    for choice in ("Paced", "Anonymous", "Rope"):
        console.get_by_label(choice).check()
    fill_in(console, "Start the round")
    others = [workshop.scripted_guest(f"Guest {n}") for n in range(3)]
    for place, name in enumerate(("Corrosion", "Largest wave")):
        for concept, size in (("Wire", 3), ("Rope", 8)):
            ballot = phone.get_by_role("form", name=f"{name}, {concept}")
            ballot.locator("[name=sensitivity][value='5']").tap()
            ballot.locator(f"[name=size][value='{size}']").tap()
        [round] = api.get(f"{workshop.path}rounds/")["results"]
        wire, rope = api.get(f"rounds/{round['id']}/")["questions"][2 * place :][:2]
        for n, guest in enumerate(others):
            votes = [{"source": q["source"], "sensitivity": 5, "size": size + n} for q, size in ((wire, 2), (rope, 7))]
            guest.post(f"rounds/{round['id']}/votes/", votes=votes)
        expect(projector.locator("#people h2")).to_contain_text("4 of 5")
        console.get_by_role("link", name="Reveal this source").click()
        fill_in(console, "Reveal")
        expect(projector.get_by_role("region", name=name)).to_contain_text("median 3, from 2 to 4")
        expect(phone.get_by_role("region", name=name)).to_contain_text("median 8, from 7 to 9")
        expect(phone.get_by_role("region", name=name)).not_to_contain_text("Guest")
        if place == 0:
            console.get_by_role("button", name="Next source").click()
    expect(console.get_by_text("Wire is more robust than Rope in 100 % of resamples.")).to_be_visible()

    phone.get_by_role("link", name="Comments for Rope").tap()
    fill_in(phone, "Comment", {"Your comment": "Ask the harbour."})
    expect(phone.locator("dialog li")).to_contain_text("Ask the harbour.")
    assert [comment["source"] for comment in api.get(f"{workshop.path}comments/")["results"]] == [rope["source"]]
    phone.get_by_role("button", name="Cancel").tap()
    console.get_by_role("button", name="Accept the remaining medians").click()
    console.get_by_role("link", name="Finish the round").click()
    fill_in(console, "Finish round")
    expect(
        projector.get_by_text("Wire is the more robust: its total uncertainty τ is 21.2, against 56.6")
    ).to_be_visible()
    console.get_by_role("button", name="7. Improve").click()
    console.get_by_role("link", name="New action").click()
    fill_in(console, "Add action", {"What is to be done": "Order tests", "Assignee": "Lab", "Due": "2027-03-01"})
    expect(phone.locator("#actions")).to_contain_text("Lab, by 1 Mar 2027")
    assert console_errors == []


def test_what_is_typed_for_settling_is_checked_and_saved_before_the_medians_are_accepted(hold_workshop):
    workshop = hold_workshop(table("basic", (None, None), (None, None)))
    workshop.open_round()
    votes = [{"source": source, "sensitivity": 1, "size": 2} for source in workshop.sources]
    workshop.api.post(f"{workshop.round}votes/", votes=votes)
    workshop.api.post(f"{workshop.round}reveal/")
    page = workshop.screen(workshop.round)
    size, accept = page.get_by_label("Size", exact=True).first, page.get_by_role("button", name="Accept the remaining")
    size.fill("11")
    accept.click()
    expect(page.get_by_role("alert")).to_contain_text("from 1 to 10, not 11")
    size.fill("10")
    accept.click()
    expect(page.locator("#total")).to_contain_text("104")
    expect(page.get_by_role("alert")).to_have_count(0)


def test_an_fmea_is_filled_in_place_and_a_cause_becomes_a_source(api, store_table, open_page):
    page = open_page(f"projects/{store_table(table('basic'))['project']}/", account=api)
    new_analysis(page, "New FMEA")
    fill_in(page, "Create worksheet")
    page.get_by_label("New row", exact=True).fill("Fracture")
    page.keyboard.press("Enter")
    type_into(page, "Cause", "Fracture", "Bending")
    cell(page, "S", "Fracture").focus()
    for key in ("9", "Tab", "4", "Tab", "7", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#verdict")).to_contain_text("Fracture (RPN 252)")
    page.get_by_role("link", name="Make source").click()
    fill_in(page, "Make source")
    expect_dialog_closed(page)
    page.get_by_role("link", name="A source in Line").click()
    expect(cell(page, "Name", "Bending")).to_be_visible()
    wait_until_live(page)


def test_a_card_dropped_on_another_stays_where_it_is_until_the_question_is_answered(api, hold_workshop):
    workshop = hold_workshop(table("basic"))
    rust, _ = (api.post(f"{workshop.path}cards/", name=n, group=g)["id"] for n, g in (("Rust", "Sea"), ("Wear", "Use")))
    page = workshop.screen(f"{workshop.path}board/")
    card(page, "Rust").drag_to(card(page, "Wear"))
    expect(page.get_by_role("button", name="Merge")).to_be_visible()
    wait_until_live(page)
    assert api.get(f"cards/{rust}/")["group"] == "Sea"
    page.get_by_role("button", name="Only the same group").click()
    expect(page.get_by_role("region", name="Use")).to_contain_text("Rust")
