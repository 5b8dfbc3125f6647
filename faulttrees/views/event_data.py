"""A basic event's figures from failure data."""

from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_http_methods

from analyses.accounts.authentication import actor_of
from analyses.accounts.models import User
from analyses.common.pages import FORM_METHODS, form_page, posted, render_form, stay
from analyses.core.errors import quote
from analyses.library.access import latest_versions
from analyses.library.models import Version
from analyses.library.services.links import take
from analyses.projects.access import fetch
from faulttrees.event_data import outdated_events
from faulttrees.forms.event_data import EventDataForm, Offer, RenewalForm
from faulttrees.models import BasicEvent, FaultTree, LibraryEntry
from faulttrees.published import EVENT_DATA, INTO_EVENT, INTO_FAILURE_DATA, PART_DATA
from faulttrees.services import event_data


@transaction.atomic
def _take_offer(event: BasicEvent, user: User, offer: Offer, *, is_repaired: bool) -> None:
    """A part from the library joins the project's failure data first."""
    source, entry = offer.source, offer.source.pk
    if isinstance(source, Version):
        destination, place = (INTO_FAILURE_DATA, event.owning_project) if offer.figure else (INTO_EVENT, event)
        values = {"entry": source.key, "version": source.number}
        entry = take(destination=destination, place=place, actor=user, values=values).subject_id
    if offer.figure:
        choice = {"entry": entry, "mode": offer.figure.mode, "phase": offer.figure.phase, "is_repaired": is_repaired}
        event_data.give_figure(event=event, actor=user, values=choice)


@require_http_methods(FORM_METHODS)
def choose(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor_of(request)
    event = fetch(BasicEvent, pk, user, BasicEvent.editor)

    def save(form: EventDataForm) -> HttpResponse:
        typed = form.cleaned_data
        _take_offer(event, user, form.offers[typed["figure"]], is_repaired=typed["is_repaired"])
        return stay(request, event.study.get_absolute_url())

    versions = latest_versions(user).filter(kind__in=[PART_DATA.name, EVENT_DATA.name])
    entries = LibraryEntry.by_name(event.owning_project).values()
    form, title = EventDataForm(posted(request), entries=entries, versions=versions), f"Data for {quote(event.name)}"
    lead = "They replace the event's figures, its uncertainty and its basis."
    return form_page(request, form, save, title=title, submit="Take", lead=lead)


@require_http_methods(FORM_METHODS)
def review(request: HttpRequest, pk: int) -> HttpResponse:
    user, title = actor_of(request), "Changed failure data"
    tree = fetch(FaultTree, pk, user, FaultTree.editor) if request.method == "POST" else fetch(FaultTree, pk, user)
    outdated = outdated_events(pk)
    basis = event_data.basis_of(outdated)
    if not tree.allows[FaultTree.editor]:
        return render_form(request, "faulttrees/changed_data_read.html", title=title, outdated=outdated)

    def save(form: RenewalForm) -> HttpResponse:
        form.data = {"basis": basis}  # a page that comes back shows what holds now
        event_data.take_over_figures(tree=tree, actor=user, values=form.values())
        return stay(request, tree.get_absolute_url())

    form, template = RenewalForm(posted(request), initial={"basis": basis}), "faulttrees/changed_data.html"
    return form_page(request, form, save, title=title, submit="Take them over", template=template, outdated=outdated)
