from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from analyses.core.fields import Id, Input, Line, Name, Text, Words

Extent = Literal["automatic", "full", "brief", "left-out"]
OptionalPart = Literal["comparison", "learning", "minutes", "people"]
ChapterPlace = Literal["before", "after", "appendix"]

EXTENTS: dict[Extent, str] = {
    "automatic": "Automatic",
    "full": "In full",
    "brief": "Verdict and key figures",
    "left-out": "Left out",
}
OPTIONAL_PARTS: dict[OptionalPart, str] = {
    "comparison": "Concept comparison",
    "learning": "What to learn next",
    "minutes": "Minutes of workshops",
    "people": "Who took part",
}
CHAPTER_PLACES: dict[ChapterPlace, str] = {
    "before": "Before the system",
    "after": "After the analyses",
    "appendix": "As an appendix",
}
MAX_CHAPTERS = 50
CHAPTER_LENGTH = 20_000


class ReportTemplateValues(Input):
    company: Line = ""
    document_number: Line = ""
    logo: Id | None = Field(default=None, description="A picture among the project's attachments.")
    parts_left_out: Annotated[
        list[OptionalPart], Field(max_length=20), AfterValidator(lambda parts: sorted(set(parts)))
    ] = []


class ReportChapterValues(Input):
    name: Name
    place: ChapterPlace = "before"
    position: Annotated[int, Field(ge=1, le=1000)] = Field(default=1, description="Among those in the same place.")
    text: Annotated[str, Words(CHAPTER_LENGTH, multiline=True)] = Field(
        default="", description="`# ` starts a heading and `- ` an item. `[1]` cites, and so does `[picture 1]`."
    )
    references: Text = Field(default="", description="One on each line.")


class ReportExtents(Input):
    """How much the report shows, by id. What is not named is automatic."""

    concepts: dict[Annotated[str, Field(pattern=r"^[1-9][0-9]{0,17}$")], Extent] = {}
    studies: dict[Annotated[str, Field(pattern=r"^[1-9][0-9]{0,17}$")], Extent] = {}


class TemplateOrigin(Input):
    project: Id = Field(description="Another project, in which you are at least a facilitator.")
