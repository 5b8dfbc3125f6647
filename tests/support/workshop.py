from benchmarks.server import Api
from tests.support.browsing import PHONE, fill_in, wait_until_live


class Workshop:
    """A workshop on a real server, with one table."""

    def __init__(self, api, table, open_page):
        self.api, self.table, self._open_page = api, table, open_page
        self.id = api.post(f"projects/{table['project']}/workshops/", name="Room", tables=[table["id"]])["id"]
        self.path = f"workshops/{self.id}/"
        self.code = api.get(f"{self.path}code/")["code"]

    def open_round(self, **options):
        opened = self.api.post(f"tables/{self.table['id']}/rounds/", workshop=self.id, **options)
        self.round = f"rounds/{opened['id']}/"
        self.sources = [question["source"] for question in opened["questions"]]

    def phone(self, name="Guest", before_joining=lambda page: None, **device):
        page = self._open_page(f"room/{self.code}/", **(device or PHONE))
        before_joining(page)
        fill_in(page, "Join", {"Your name": name, "Your discipline": "Loads"})
        wait_until_live(page)
        return page

    def screen(self, path):
        page = self._open_page(path, account=self.api)
        wait_until_live(page)
        return page

    def scripted_guest(self, name):
        return Api(self.api.address, Api(self.api.address).post("workshops/join/", code=self.code, name=name)["token"])

    def revealed_votes(self):
        self.api.post(f"{self.round}reveal/")
        return [(vote["sensitivity"], vote["size"]) for vote in self.api.get(f"{self.round}votes/")["results"]]
