"""What an archive holds. Its rows mirror the models, so a change to a model is a change to the format.

Once a format version is released, such a change needs the next version, an entry in `UPGRADES`, and a new fixture.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from functools import cache
from typing import Annotated, Any, Literal

from django.db import models
from pydantic import AwareDatetime, BaseModel, ConfigDict, Field, JsonValue, create_model

from analyses.actions.models import Action
from analyses.actions.places import faults_in_actions
from analyses.attachments.listing import faults_in_attachments
from analyses.attachments.models import Attachment, StoredFile
from analyses.core.checks.results import CheckResults
from analyses.core.fields import Id, Input, Name, NonNegative, Number, Text
from analyses.core.fmea.document import RATINGS, Rating
from analyses.core.fmea.scales import ScaleStep, ZoneLimits
from analyses.core.improvement.effects import Alteration, Effect
from analyses.core.revisions.review import FrozenReview
from analyses.core.table.sizes import Range
from analyses.evidence.models import Dataset, Evidence, Inspection, Link
from analyses.files.archive.upgrades import from_version_1
from analyses.fmea.models import FailureMode, Worksheet
from analyses.improvement.models import PlanAction, Scenario, Snapshot
from analyses.jobs.models import Job
from analyses.projects.models import Change, Concept, Project, Study
from analyses.readings.models import SavedReading
from analyses.reports.inputs import OptionalPart
from analyses.reports.models import ReportChapter, ReportExtent, ReportTemplate
from analyses.review.models import Finding, Reply
from analyses.revisions.models import Preparation, Revision, Signature, SignOffRules
from analyses.sharing.models import SharedRow, SharedSource
from analyses.structure.models import Item, LimitState, Placement, Verification
from analyses.structure.verification import faults_in_verifications
from analyses.tables.models import Correlation, Source, Table
from analyses.tables.serializers import Hint
from analyses.workshops.models import Card, Checklist, Comment, Participant, Question, Round, Vote, Workshop

FORMAT_VERSION = 2
ENTRY = "project.json"
# Each takes the JSON of one version, and gives that of the next.
UPGRADES: dict[int, Callable[[dict[str, Any]], dict[str, Any]]] = {1: from_version_1}


class Settled(Input):
    sensitivity: Number
    size: NonNegative
    rationale: Text


class SettledMean(Input):
    mean: Number
    rationale: Text


class SettledVariable(SettledMean):
    size: NonNegative


class SettledRisk(Input):
    severity: Rating
    occurrence: Rating
    rationale: Text


class SettledFailureMode(SettledRisk):
    detection: Rating


class Person(Input):
    """Accounts stay behind. A person is a name on what they did."""

    id: Id
    name: Name
    is_guest: bool


class CutLink(Input):
    subject: str
    origin: str


class CarriedDoubt(Input):
    standing: Literal["stale", "doubtful"]
    sentence: str


@dataclass(frozen=True)
class Part:
    model: type[models.Model]
    to_project: str  # the lookup that leads to the project
    without: tuple[str, ...] = ()
    required: tuple[str, ...] = ()  # though the database allows a null
    only: Mapping[str, Any] = field(default_factory=dict)  # lookups that a row must meet
    shapes: Mapping[str, Any] = field(default_factory=dict)  # for fields whose type in the database says too little
    faults: Callable[[Project], Iterable[str]] = lambda project: ()  # in restored rows, beyond each one's own rules

    def fields(self) -> list[Any]:
        own = [*self.model._meta.local_concrete_fields, *self.model._meta.local_many_to_many]
        return [each for each in own if each.name not in self.without]


_Level = Literal["basic", "enhanced", "probabilistic", "fmea"]
_Settled = Settled | SettledVariable | SettledMean | SettledFailureMode | SettledRisk
_PROPOSED = {"effects": list[Effect], "alterations": list[Alteration]}

# In the order of restoring: a row refers only to rows before it, or of its own part.
PARTS = {
    "projects": Part(Project, "pk", without=("channel",)),
    "concepts": Part(Concept, "project"),
    "studies": Part(
        Study, "concept__project", shapes={"carried_doubts": list[CarriedDoubt], "cut_links": list[CutLink]}
    ),
    "items": Part(Item, "project", shapes={"absent_from": list[Id]}),
    "limit_states": Part(LimitState, "project"),
    "placements": Part(Placement, "study__concept__project"),
    "tables": Part(Table, "concept__project"),
    "sources": Part(Source, "table__concept__project", shapes={"hint": Hint}),
    "correlations": Part(Correlation, "table__concept__project"),
    "checks": Part(
        Job,
        "project",
        without=("file",),
        required=("project", "study", "result"),
        only={"kind": "check", "status": Job.Status.DONE},
        shapes={
            "kind": Literal["check"],
            "status": Literal["done"],
            "is_shared": Literal[True],
            "result": CheckResults,
        },
    ),
    "saved_readings": Part(SavedReading, "project", shapes={"content": dict[str, JsonValue]}),
    "evidence": Part(Evidence, "concept__project"),
    "datasets": Part(Dataset, "evidence__concept__project", shapes={"columns": list[Name]}),
    "links": Part(
        Link,
        "table__concept__project",
        shapes={"nominal": Literal["", "strength", "load", "life", "required_life"], "accepted": dict[str, JsonValue]},
    ),
    "shared_sources": Part(SharedSource, "project"),
    "shared_rows": Part(SharedRow, "shared__project", shapes={"accepted": dict[str, JsonValue]}),
    "scenarios": Part(Scenario, "table__concept__project", shapes=_PROPOSED),
    "plan_actions": Part(PlanAction, "table__concept__project", shapes={**_PROPOSED, "excludes": list[Id]}),
    "snapshots": Part(Snapshot, "table__concept__project"),
    "revisions": Part(Revision, "project"),
    "worksheets": Part(
        Worksheet,
        "concept__project",
        shapes={**{f"{name}_scale": list[ScaleStep] for name in RATINGS}, "zones": list[ZoneLimits]},
    ),
    "failure_modes": Part(FailureMode, "worksheet__concept__project"),
    "verifications": Part(Verification, "failure_mode__worksheet__concept__project", faults=faults_in_verifications),
    "checklists": Part(Checklist, "project"),
    "workshops": Part(Workshop, "project", without=("channel", "code", "code_expires_at", "timer_ends_at")),
    "participants": Part(Participant, "workshop__project"),
    "cards": Part(Card, "workshop__project"),
    "rounds": Part(Round, "workshop__project", shapes={"level": _Level}),
    "questions": Part(Question, "round__workshop__project", shapes={"settled": _Settled}),
    "votes": Part(
        Vote,
        "question__round__workshop__project",
        without=("id",),
        shapes={"size_range": Range, "sensitivity": NonNegative, "size": NonNegative},
    ),
    "comments": Part(Comment, "source__table__concept__project"),
    "sign_off_rules": Part(SignOffRules, "project", shapes={"waivers": dict[Name, Text]}),
    "preparations": Part(Preparation, "project", shapes={"review_at_release": FrozenReview}),
    "signatures": Part(Signature, "preparation__project"),
    "report_chapters": Part(ReportChapter, "project"),
    "report_extents": Part(ReportExtent, "project"),
    "findings": Part(Finding, "project"),
    "replies": Part(Reply, "finding__project"),
    "stored_files": Part(StoredFile, "project"),
    "attachments": Part(Attachment, "project", faults=faults_in_attachments),
    "report_templates": Part(ReportTemplate, "project", shapes={"parts_left_out": list[OptionalPart]}),
    "actions": Part(Action, "project", faults=faults_in_actions),
    "inspections": Part(Inspection, "evidence__concept__project"),
    "changes": Part(Change, "project"),
}

_ADDED: set[str] = set()  # an archive may lack these


def add_parts(parts: Mapping[str, Part]) -> None:
    """For an app that adds a kind of study. What can refer to any other part stays last."""
    _ADDED.update(parts)
    last = ("findings", "replies", "attachments", "report_templates", "actions", "inspections", "changes")
    PARTS.update({**parts, **{name: PARTS.pop(name) for name in last}})


LEFT_OUT = {
    "accounts.User": "Accounts belong to an installation. `people` has their names.",
    "accounts.Token": "A secret.",
    "accounts.Identity": "Part of an account.",
    "accounts.Attempt": "Only for the throttle.",
    "accounts.SetupCode": "A secret.",
    "projects.Invitation": "A secret.",
    "projects.Membership": "A file must not be able to let anyone in. The change log says who had which role.",
    "jobs.Part": "Only while a job runs.",
    "jobs.Worker": "Only while a worker runs.",
    "library.Entry": "The library belongs to an installation. `library_links` has all that the project took.",
    "library.Version": "Part of the library.",
    "library.Attachment": "Part of the library.",
    "live.Channel": "Only for open pages.",
    "live.Event": "Only for open pages.",
    "notices.Watch": "What an installation has told. A restored project starts with nothing to tell.",
    "notices.ToldOnce": "What an installation has told.",
    "notices.News": "What an installation has told.",
    "notices.Notice": "Part of an account.",
    "notices.Mailbox": "Part of an account.",
    "notices.Sweep": "Only while a worker runs.",
    "notices.Webhook": "A secret, and a file must not be able to make a server send anything.",
    "notices.Delivery": "Part of a webhook.",
    "workshops.FailedJoin": "Only for the throttle.",
}

_TYPES: list[tuple[type | tuple[type, ...], Any]] = [
    (models.ManyToManyField, list[Id]),
    ((models.ForeignKey, models.AutoField), Id),
    (models.BinaryField, Annotated[str, Field(description="Base64")]),
    (models.BooleanField, bool),
    (models.DateTimeField, AwareDatetime),
    (models.DateField, date),
    (models.FloatField, Number),
    (models.IntegerField, Annotated[int, Field(ge=0, le=2**63 - 1)]),
    (models.JSONField, JsonValue),
]


def _type_of(part: Part, model_field: Any) -> Any:
    if model_field.name in part.shapes:
        found = part.shapes[model_field.name]
    elif model_field.choices:
        found = Literal[tuple(value for value, _ in model_field.choices)]
    else:
        text = Annotated[str, Field(max_length=model_field.max_length, pattern=r"^[^\x00]*$")]
        found = next((shape for kinds, shape in _TYPES if isinstance(model_field, kinds)), text)
    return (
        found | None
        if model_field.null and not model_field.many_to_many and model_field.name not in part.required
        else found
    )


def key_of(model_field: Any) -> str:
    """A table's id is that of its study."""
    return "id" if model_field.primary_key else str(model_field.name)


@cache
def archive_model() -> type[BaseModel]:
    config = ConfigDict(extra="forbid", allow_inf_nan=False)
    keys: dict[str, Any] = {
        "format": (Literal["vmea-web-project"], ...),
        "format_version": (Literal[FORMAT_VERSION], ...),
        "written_by": (str, ...),
        "people": (list[Person], ...),
    }
    for name, part in PARTS.items():
        fields: dict[str, Any] = {key_of(each): (_type_of(part, each), ...) for each in part.fields()}
        row = create_model(f"Archived{part.model.__name__}", __config__=config, **fields)
        keys[name] = (list[row], [] if name in _ADDED else ...)
    return create_model(
        "Archive",
        __config__=config,
        __doc__="A VMEA Web project. Ids only link the rows of one archive to each other.",
        **keys,
    )


def archive_schema() -> dict[str, Any]:
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **archive_model().model_json_schema()}
