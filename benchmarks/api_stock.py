"""Objects of every kind on an empty server, and requests that it accepts, for `api_schema` to vary."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from benchmarks.server import PASSWORD, Api

_KIND_OF_LIST = {"data": "datasets", "parts": "gearbox-parts"}
_STUDIES = ("tables", "worksheets", "evidence", "tooth-studies", "gearboxes", "fault-trees", "drive-trains")
_SAMPLE = {"kind": "sample", "name": "Breaks", "measures": "strength", "log": True, "values": [3.1, 2.8, 3.3, 2.9]}
_FACTORS = [{"name": "Speed", "low": 10, "high": 30}, {"name": "Oil", "low": 0, "high": 1}]
_STRONGER = {"name": "Stronger", "effects": [{"what": "strength", "factor": 3}]}
_OPEN_PSA = b"""<opsa-mef><define-fault-tree name="Small">
<define-gate name="top"><or><basic-event name="a"/><basic-event name="b"/></or></define-gate>
<define-basic-event name="a"><float value="0.5"/></define-basic-event>
<define-basic-event name="b"><float value="0.5"/></define-basic-event>
</define-fault-tree></opsa-mef>"""


class Stock:
    def __init__(self, api: Api, paths: Iterable[str]) -> None:
        """`paths` are those of the schema that take GET, without the prefix."""
        self.api = api
        self.ids: dict[str, list[int]] = defaultdict(list)  # by the word that stands before the id in a path
        self.accepted: dict[str, tuple[int | None, Any]] = {}  # by operation: the id in its path, and its body
        self._lists = [path.split("/") for path in paths if path.count("/") == 3 and "/{id}/" in path]
        self.examples = [example["key"] for example in api.get("examples/")["results"]]
        self.project = api.post("projects/", name="Stock")["id"]
        self.concept = self._make("projects/{id}/concepts/", self.project, name="Stock")
        self._add_people()
        self._add_improvements()
        self._add_workshop()
        self._add_trees()
        for key in self.examples:
            api.post(f"examples/{key}/copy/")
        self.collect()
        self._add_documents()

    def collect(self) -> None:
        """Learns the ids of all that can be listed. Oldest first, so the first of each kind belong together."""
        self.ids.clear()
        for kind, path in (("projects", "projects/"), ("jobs", "jobs/"), ("tokens", "account/tokens/")):
            self._learn(kind, self.api.get(path)["results"])
        self.ids["tokens"] = self.ids["tokens"][1:]  # the first is in use
        unvisited = ["projects"]
        for parent in unvisited:
            for _, _, name, _ in (steps for steps in self._lists if steps[0] == parent):
                if self._read_lists(parent, name) and (kind := _KIND_OF_LIST.get(name, name)) not in unvisited:
                    unvisited.append(kind)

    def _read_lists(self, parent: str, name: str) -> bool:
        if (parent, name) == ("tables", "evidence"):
            for table in self.ids[parent]:
                self._learn("links", self.api.get(f"tables/{table}/evidence/")["links"])
        if name in ("report", "archive", "changes", "events"):
            return False
        for pk in self.ids[parent]:
            reply = self.api.http.get(f"{parent}/{pk}/{name}/?limit=8")
            if not reply.content.startswith(b'{"count"'):
                return False
            self._learn(_KIND_OF_LIST.get(name, name), reply.json()["results"])
        return True

    def _learn(self, kind: str, rows: list[dict[str, Any]]) -> None:
        if kind == "members":  # the account must keep its own role
            rows = [row for row in rows if row["user"]["username"] != self.api.username]
        self.ids[kind] = sorted({*self.ids[kind], *(row["id"] for row in rows if "id" in row)})

    def _offer(self, operation: str, pk: int | None, body: Any) -> None:
        self.accepted[operation] = (pk, body)

    def _make(self, path: str, pk: int, /, **body: Any) -> Any:
        self._offer(f"POST {path}", pk, body)
        return (self.api.post(path.format(id=pk), **body) or {}).get("id")

    def _first(self, path: str) -> Any:
        return self.api.get(path)["results"][0]["id"]

    def _add_people(self) -> None:
        for username in ("second", "third"):
            self.api.invite(self.project, "scorer", username)
        code = self.api.post(f"projects/{self.project}/invitations/", role="viewer")["code"]
        self.api.post("account/tokens/", name="Spare")
        self._offer("POST invitations/accept/", None, {"code": code})
        new_account = {"code": code, "username": "new", "name": "New", "password": PASSWORD}
        self._offer("POST invitations/sign-up/", None, new_account)
        self._offer("POST sign-in/", None, {"username": self.api.username, "password": PASSWORD})
        self._offer("POST account/password/", None, {"current_password": PASSWORD, "password": PASSWORD})

    def _add_improvements(self) -> None:
        target = {"type": "load-strength", "strength": 3.0, "load": 1.0, "unit": "MN"}
        sources = [{"name": name, "sensitivity": 1, "size": 0.6} for name in ("Load", "Strength")]
        table = self._make(
            "concepts/{id}/tables/", self.concept, name="Weak", level="enhanced", sources=sources, target=target
        )
        experiment = {"settings": {"kind": "factorial", "factors": _FACTORS}}
        evidence, _ = (self._make("concepts/{id}/evidence/", self.concept, **each) for each in (_SAMPLE, experiment))
        self._make("tables/{id}/evidence/", table, evidence=evidence, placements=[{"offer": "scatter"}])
        self._make("evidence/{id}/data/", evidence, values=[3.4, 2.6])
        for kind, values in (("scenarios", _STRONGER), ("plan-actions", {**_STRONGER, "cost": 1})):
            self._offer(f"PATCH {kind}/{{id}}/", self._make(f"tables/{{id}}/{kind}/", table, **values), values)
        self._make("tables/{id}/what-if/", table, effects=_STRONGER["effects"])
        self._make("tables/{id}/checks/", table, samples=1000)
        self._make("projects/{id}/revisions/", self.project, title="First", study=table)
        self.api.finished(self.api.post(f"tables/{table}/report/"))
        self._offer("POST tables/{id}/copy/", table, {"concept": self.concept})
        self._offer("POST tables/{id}/plan/scenario/", table, {})
        self._offer("PUT tables/{id}/correlations/", table, {"correlations": []})

    def _add_workshop(self) -> None:
        api, sources = self.api, [{"name": "Wear"}, {"name": "Rust"}]
        tables = [api.post(f"concepts/{self.concept}/tables/", level="basic", sources=sources)["id"] for _ in range(4)]
        workshop = self._make("projects/{id}/workshops/", self.project, name="Room", tables=tables)
        idle = api.post(f"projects/{self.project}/workshops/", name="Idle")["id"]
        self._offer("POST workshops/{id}/end/", idle, {})
        self._offer("PUT workshops/{id}/tables/", workshop, {"tables": tables})
        joining = {"code": api.get(f"workshops/{workshop}/code/")["code"], "name": "Guest"}
        Api(api.address).post("workshops/join/", **joining)
        self._offer("POST workshops/join/", None, {**joining, "name": "Another"})
        self._offer("POST tables/{id}/rounds/", tables[0], {"workshop": workshop})
        for table, step in zip(tables[1:], ("votes", "settle", "again"), strict=True):
            scoring = api.post(f"tables/{table}/rounds/", workshop=workshop)["id"]
            scores = [{"source": (source := self._first(f"tables/{table}/sources/")), "sensitivity": 3, "size": 4}]
            api.post(f"rounds/{scoring}/votes/", votes=scores)
            if step != "votes":
                api.post(f"rounds/{scoring}/reveal/")
            bodies = {"votes": {"votes": scores}, "settle": {"scores": scores}, "again": {"line": 1}}
            self._offer(f"POST rounds/{{id}}/{step}/", scoring, bodies[step])
        self._make("workshops/{id}/comments/", workshop, source=source, text="A remark")
        self._make("workshops/{id}/cards/", workshop, name="Ice")
        self._make("workshops/{id}/actions/", workshop, name="Test", owner="Lab", due="2027-01-31")
        self._make("workshops/{id}/checklists/", workshop, checklist="mooring", group="Site", name="Depth")
        self._make(
            "workshops/{id}/hand-over/", workshop, participant=self._first(f"workshops/{workshop}/participants/")
        )
        self._make("projects/{id}/checklists/", self.project, name="Arctic", items=[{"name": "Ice"}])
        self._make("concepts/{id}/worksheets/", self.concept, failure_modes=[{"name": "Breaks", "cause": "Wear"}])

    def _add_trees(self) -> None:
        events = [{"name": name, "model": {"type": "probability", "probability": 0.1}} for name in "ABC"]
        gates = [{"name": "Top", "type": "or", "inputs": ["A", "B", "C"]}]
        tree = self._make("concepts/{id}/fault-trees/", self.concept, gates=gates, events=events)
        self._offer("DELETE gates/{id}/", self._make("fault-trees/{id}/gates/", tree, name="Unused"), {})
        self._make("fault-trees/{id}/house-events/", tree, name="Winter")
        self._make("fault-trees/{id}/common-cause-groups/", tree, name="Both", members=["B", "C"], factors=[0.1])
        paths = [{"steps": [{"event": "Cool", "state": state}], "end_state": state} for state in ("success", "failure")]
        barriers = [{"name": "Cool", "gate": "Top"}]
        self._make("fault-trees/{id}/event-trees/", tree, name="Leak", functional_events=barriers, paths=paths)
        event = self._first(f"fault-trees/{tree}/basic-events/")
        worksheet = self._first(f"concepts/{self.concept}/worksheets/")
        link = {"failure_mode": self._first(f"worksheets/{worksheet}/failure-modes/")}
        self.api.call("PUT", f"basic-events/{event}/link/", link)
        self._offer("PUT basic-events/{id}/link/", event, link)

    def _add_documents(self) -> None:
        """What the server gives out, it must take back."""
        api, table, train = self.api, self.ids["tables"][0], self.ids["drive-trains"][0]
        for kind in _STUDIES:
            document = api.get(f"{kind}/{self.ids[kind][0]}/document/")
            self._offer(f"POST concepts/{{id}}/{kind}/", self.concept, document)
        self._offer("POST evaluate/", None, api.get(f"tables/{table}/document/"))
        self._offer("POST concepts/{id}/import/", self.concept, sheet := api.get(f"tables/{table}/export/csv/"))
        self._offer("POST tables/{id}/import/", table, sheet)
        self._offer("POST archives/", None, api.get(f"projects/{self.project}/archive/"))
        self._offer("POST concepts/{id}/open-psa/", self.concept, _OPEN_PSA)
        library = api.get(f"projects/{self.ids['projects'][-1]}/library/sheet/")
        self._offer("POST projects/{id}/library/sheet/", self.project, library)
        entry = {"name": "Motor", "type": "motor", "broken": {"start": 0.01, "repair": 8}, "source": "Rig"}
        self._offer("POST projects/{id}/library-entries/", self.project, entry)
        part = {"name": "New", "element": "shaft", "life_h": 9000}
        self._offer("POST gearboxes/{id}/parts/", self.ids["gearboxes"][0], {"node": part})
        document = api.get(f"drive-trains/{train}/document/")
        component, function = document["components"][0], document["functions"][0]
        self._offer("POST drive-trains/{id}/components/", train, {**component, "name": "New"})
        self._offer("POST drive-trains/{id}/functions/", train, {**function, "name": "New"})
        self._offer("POST drive-trains/{id}/fault-tree/", train, {"function": function["name"]})
        self._offer("POST drive-trains/{id}/node/", train, {"node": component["nodes"][0], "to": "Renamed"})
