"""The steps that page views share. A form opens as a dialog, and also works as a page of its own."""

import json
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any, TypeVar

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from analyses.common.errors import Conflict, Throttled, WrongPassword, WrongState
from analyses.common.failures import from_script
from analyses.common.forms import ServiceForm, read_seen
from analyses.core.errors import Refused, quote
from analyses.core.formatting import listed

Form = TypeVar("Form", bound=ServiceForm)

FORM_METHODS = ["GET", "HEAD", "POST"]


def posted(request: HttpRequest) -> Any:
    return request.POST if request.method == "POST" else None


def posted_values(request: HttpRequest) -> dict[str, Any]:
    """What a button carries in `data-values`."""
    return read_seen(request.POST.get("values", "{}"))


def number_in(fields: Mapping[str, Any], name: str) -> int | None:
    text = fields.get(name, "")
    if text and not (text.isascii() and text.isdecimal() and len(text) < 19):
        raise Refused.because(f"Give a whole number, not {quote(text)}.", name)
    return int(text) if text else None


def stay(request: HttpRequest, fallback: str, *, notice: str = "", undo: str = "") -> HttpResponse:
    """Done: the page that asked closes its dialog and brings itself up to date. `undo` is an address to post to."""
    if not from_script(request):
        return redirect(fallback)
    return HttpResponse(status=204, headers={"HX-Trigger": json.dumps({"saved": {"notice": notice, "undo": undo}})})


def go_to(request: HttpRequest, address: str, *, notice: str = "", undo: str = "") -> HttpResponse:
    if notice:
        messages.success(request, notice, extra_tags=undo)
    return HttpResponse(status=204, headers={"HX-Redirect": address}) if from_script(request) else redirect(address)


def render_form(request: HttpRequest, template: str, **context: Any) -> HttpResponse:
    frame = "common/dialog.html" if from_script(request) else "common/narrow.html"
    return render(request, template, {"frame": frame, **context})


def form_page(
    request: HttpRequest,
    form: Form,
    save: Callable[[Form], HttpResponse],
    *,
    title: str,
    submit: str = "Save",
    template: str = "common/form.html",
    **context: Any,
) -> HttpResponse:
    """Show the form, or save it. When saving fails, all that was typed comes back with the reasons."""
    if form.is_valid():
        try:
            form.refuse_unseen_units()
            return save(form)
        except Refused as refusal:
            form.show(refusal.problems)
        except (WrongState, WrongPassword, Throttled) as error:
            form.add_error(None, str(error))
        except Conflict as conflict:
            advice = " Save again to replace it with yours, or cancel to keep it."
            if taken := form.catch_up(conflict.current):
                labels = listed([quote(str(form[name].label)) for name in taken])
                advice = f" The form now has theirs for {labels}. Save again to store it as it stands, or cancel."
            elif "unit" in conflict.current and "unit" not in form.fields:
                advice = " Check that your number is for that unit, and save again."
            form.show(replace(problem, message=problem.message + advice) for problem in conflict.problems)
    return render_form(request, template, form=form, title=title, submit=submit, **context)
