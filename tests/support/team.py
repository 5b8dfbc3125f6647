import json
from functools import cached_property

from django.test import Client

from analyses.accounts.models import User
from analyses.accounts.services.tokens import create_token
from analyses.projects.models import Membership
from analyses.projects.roles import Role
from analyses.projects.services.records import create_concept, create_project
from analyses.workshops.services.attendance import join_workshop
from benchmarks.server import PASSWORD
from tests.support.reading import hidden_value


class Person:
    """A user, with a token for the API and a session for pages."""

    def __init__(self, username, user=None):
        self.user = user or User.objects.create_user(username, password=PASSWORD, name=f"The {username}")
        self.token, secret = create_token(actor=self.user, values={"name": "tests"})
        self.api = Client(headers={"Authorization": f"Bearer {secret}"})

    @cached_property
    def pages(self):
        client = Client()
        client.force_login(self.user)
        return client

    def send(self, method, path, body=None, **headers):
        data = "" if body is None else body if isinstance(body, bytes) else json.dumps(body)
        return self.api.generic(method, f"/api/v1/{path}", data, "application/json", headers=headers)

    def call(self, method, path, body=None, status=None, **headers):
        """The reply's JSON. Without `status`, any success will do."""
        response = self.send(method, path, body, **headers)
        assert response.status_code == status if status else response.status_code < 300, response.content[:500]
        return response.json() if response.content else None

    def get(self, path):
        return self.call("GET", path)

    def get_file(self, path):
        response = self.send("GET", path)
        assert response.status_code == 200
        return response.content

    def all(self, path):
        return self.get(path)["results"]

    def post(self, path, **body):
        return self.call("POST", path, body)

    def patch(self, path, **body):
        return self.call("PATCH", path, body)

    def refusal(self, method, path, body=None, status=400, **headers):
        return self.call(method, path, body, status, **headers)["error"]

    def open_form(self, path):
        """Opens an editing form now, and gives a function that submits it later with the fields that are changed."""
        page = self.pages.get(path)
        form = page.context["form"]
        shown = {field.name: "" if field.value() is None else field.value() for field in form}
        if form.edits:
            shown["seen"] = hidden_value(page, "seen")
        return lambda **changed: self.pages.post(path, {**shown, **changed})

    def edit_cell(self, source, field, value, seen):
        data = {"field": field, "value": value, "seen": json.dumps({field: seen})}
        return self.pages.post(f"/sources/{source}/cell/", data, headers={"HX-Request": "true"})


class Team:
    """A project with one concept, a member in each role, and an outsider."""

    def __init__(self):
        self.owner, self.facilitator, self.scorer, self.viewer, self.outsider = map(
            Person, ["owner", "facilitator", "scorer", "viewer", "outsider"]
        )
        self.project = self.add_project("Mooring")
        self.concept = self.add_concept("Wire")

    @cached_property
    def reviewer(self):
        """Joins when first asked for, since a project with a reviewer shows more."""
        person = Person("reviewer")
        Membership.objects.create(project=self.project, user=person.user, role=Role.REVIEWER)
        return person

    def add_project(self, name):
        project = create_project(actor=self.owner.user, values={"name": name})
        for role in (Role.FACILITATOR, Role.SCORER, Role.VIEWER):
            Membership.objects.create(project=project, user=getattr(self, role).user, role=role)
        return project

    def add_concept(self, name, project=None):
        return create_concept(project=project or self.project, actor=self.owner.user, values={"name": name}).pk

    def add_table(self, document, concept=None):
        """The table's id, and the ids of its sources."""
        table = self.owner.post(f"concepts/{concept or self.concept}/tables/", **document)["id"]
        return table, [source["id"] for source in self.owner.all(f"tables/{table}/sources/?limit=5000")]

    def membership(self, role):
        return self.project.memberships.get(user=getattr(self, role).user).pk

    def add_workshop(self, *tables):
        return self.owner.post(f"projects/{self.project.pk}/workshops/", name="Room", tables=list(tables))["id"]

    def add_guest(self, workshop, name="Guest", discipline=""):
        values = {"code": self.owner.get(f"workshops/{workshop}/code/")["code"], "name": name, "discipline": discipline}
        participant = join_workshop(actor=None, address="127.0.0.1", values=values)
        guest = Person(name, participant.user)
        guest.participant = participant.pk
        return guest
