from analyses.common.forms import ServiceForm, TextField


class FindingForm(ServiceForm):
    text = TextField(
        label="Finding",
        rows=5,
        required=True,
        help_text="What is wrong or unclear. It cannot be edited or deleted, and the report gives it under your name.",
    )


class SectionFindingForm(FindingForm):
    section = TextField(
        label="Section of the report",
        help_text="Its number or heading. Leave it blank for the project as a whole. "
        "A finding on a row, an analysis or an item is raised on its own page.",
    )


class ReplyForm(ServiceForm):
    text = TextField(label="Your reply", rows=5, required=True, help_text="Write @ and a member's name to tell them.")


class ClosureForm(ServiceForm):
    reason = TextField(label="Reason", rows=3, help_text="It appears in the report.")
