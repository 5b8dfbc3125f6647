from analyses.common.forms import ServiceForm, TextField


class CommentForm(ServiceForm):
    text = TextField(
        label="Your comment", rows=3, required=True, help_text="It appears with your name, also in the report."
    )
