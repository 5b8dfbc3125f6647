from collections.abc import Iterable
from typing import Any

from django import forms

from analyses.common.forms import ServiceForm
from analyses.evidence.models import Evidence


class SiteForm(ServiceForm):
    def __init__(self, data: Any, *, history: Evidence, sites: Iterable[Evidence]) -> None:
        super().__init__(data, stored={"site": history.site_id})
        self.fields["site"] = forms.TypedChoiceField(
            label="Sea states",
            choices=[("", "None"), *((site.pk, site.name) for site in sites)],
            coerce=int,
            empty_value=None,
            required=False,
        )
