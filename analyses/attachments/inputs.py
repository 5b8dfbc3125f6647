from pydantic import Field

from analyses.actions.inputs import SubjectChoice
from analyses.core.fields import Input, Line


class AttachmentValues(Input):
    caption: Line = ""
    in_report: bool = Field(default=True, description="The report prints a picture, and lists any other file.")


class NewAttachment(SubjectChoice, AttachmentValues):
    pass
