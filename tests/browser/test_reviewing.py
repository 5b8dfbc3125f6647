from playwright.sync_api import expect

from tests.support.browsing import downloaded_text, expect_dialog_closed, fill_in, wait_until_live
from tests.support.documents import table


def follow(page, link):
    page.get_by_role("link", name=link, exact=True).first.click()


def submit(page, button, fields=None):
    fill_in(page, button, fields)
    expect_dialog_closed(page)


def test_from_a_finding_through_an_action_to_a_revision_that_three_people_signed(api, store_table, open_page):
    stored = store_table(table("enhanced", (1, 0.1), (1, 0.2)))
    project = api.get(f"concepts/{stored['concept']}/")["project"]
    roles = {"surveyor": "reviewer", "engineer": "facilitator"}
    accounts = [api.invite(project, role, name) for name, role in roles.items()]
    surveyor, engineer = (open_page(f"tables/{stored['id']}/", account=each) for each in accounts)
    owner = open_page(f"projects/{project}/revisions/", account=api)
    owner.get_by_text("More", exact=True).click()
    follow(owner, "What a revision requires")
    owner.get_by_label("Three different people").check()
    owner.get_by_label("No finding is open").check()
    submit(owner, "Save")

    wait_until_live(engineer)
    surveyor.get_by_label("Details and history of A").click()
    follow(surveyor, "Raise a finding")
    submit(surveyor, "Raise", {"Finding": "This size has no basis."})
    engineer.locator("tbody").get_by_role("link", name="1 open finding").click()
    follow(engineer, "Finding 1")
    engineer.wait_for_url("**/findings/*/")
    follow(engineer, "Add an action")
    submit(engineer, "Add action", {"What is to be done": "Measure it", "Assignee": "engineer", "Due": "2020-01-31"})
    expect(engineer.locator("#actions")).to_contain_text("Overdue")
    engineer.get_by_label("Edit Measure it").click()
    engineer.get_by_label("State").select_option("done")
    submit(engineer, "Save", {"What closed it": "Test report 12"})
    follow(engineer, "Reply")
    submit(engineer, "Reply", {"Your reply": "It is measured now."})

    finding = engineer.url
    follow(engineer, "Sign-off")
    follow(engineer, "Prepare a revision")
    expect(engineer.locator("dialog")).to_contain_text("Finding 1 is open.")
    submit(engineer, "Sign as prepared", {"Title": "Design review"})
    surveyor.goto(f"projects/{project}/revisions/")
    follow(surveyor, "Sign as checked")
    submit(surveyor, "Sign as checked")
    follow(owner, "Release")
    fill_in(owner, "Sign as released")
    expect(owner.locator("dialog")).to_contain_text("the project requires that none is")

    surveyor.goto(finding)
    follow(surveyor, "Close")
    submit(surveyor, "Close the finding")
    owner.reload()
    follow(owner, "Release")
    fill_in(owner, "Sign as released")
    expect(owner.locator("#signature")).to_contain_text("0 open, 1 closed by the author")
    report = downloaded_text(owner, "Signed report (PDF)").lower()
    for words in ("prepared by engineer", "checked by surveyor", "released by", "it is measured now", "test report 12"):
        assert words in report
