from typing import Any

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.common.errors import WrongState
from analyses.common.pages import FORM_METHODS, form_page, go_to, number_in, posted, posted_values, render_form, stay
from analyses.core.errors import Refused, quote
from analyses.library import access
from analyses.library.forms import NewerForm, PublishForm, TakeForm, WithdrawalForm
from analyses.library.holdings import differences, holdings_in, holdings_of, links_of
from analyses.library.models import LibraryLink
from analyses.library.registry import ENTRY_KINDS, destination_named, kind_named
from analyses.library.services import entries, links
from analyses.projects.access import fetch, visible
from analyses.projects.models import Project

_ON_A_PAGE = 50


@require_safe
def library_page(request: HttpRequest) -> HttpResponse:
    user, words, kind = actor_of(request), request.GET.get("q", ""), request.GET.get("kind", "")
    found = access.latest_versions(user, kind=kind, words=words)
    context = {
        "page": Paginator(found, _ON_A_PAGE).get_page(request.GET.get("page")),
        "withdrawn": access.latest_versions(user, kind=kind, words=words, withdrawn=True),
        "kinds": ENTRY_KINDS.values(),
        "is_narrowed": bool(words or kind),
    }
    return render(request, "library/library.html", context)


@require_safe
def entry_page(request: HttpRequest, key: str) -> HttpResponse:
    user = actor_of(request)
    version = access.fetch_version(key, number_in(request.GET, "version"), user)
    entry = version.entry
    earlier = entry.versions.filter(number=version.number - 1).first()
    context = {
        "entry": entry,
        "version": version,
        "versions": entry.versions.order_by("-number").defer("content"),
        "differences": differences(earlier.facts, version.facts) if earlier else [],
        "home": visible(Project, user).filter(pk=entry.project_id).first(),
        "is_kept": access.kept_by(user).filter(pk=entry.pk).exists(),
        "holdings": holdings_of(visible(LibraryLink, user).filter(key=key), user),
    }
    return render(request, "library/entry.html", context)


@require_http_methods(FORM_METHODS)
def withdraw(request: HttpRequest, key: str) -> HttpResponse:
    entry = entries.fetch_kept(key, actor_of(request))

    def save(form: WithdrawalForm) -> HttpResponse:
        entries.withdraw(entry=entry, actor=actor_of(request), values=form.values())
        return go_to(request, entry.get_absolute_url())

    lead = "Nobody can take it any more. Projects keep what they took, and you can reinstate it."
    title = f"Withdraw {quote(str(entry))}?"
    return form_page(request, WithdrawalForm(posted(request)), save, title=title, submit="Withdraw", lead=lead)


@require_POST
def reinstate(request: HttpRequest, key: str) -> HttpResponse:
    entry = entries.reinstate(entry=entries.fetch_kept(key, actor_of(request)), actor=actor_of(request))
    return go_to(request, entry.get_absolute_url())


def _with_fresh(form: Any, **fields: Any) -> None:
    """The page that comes back shows what holds now, so sending it again confirms that."""
    form.data = {**form.data.dict(), **fields}


@require_http_methods(FORM_METHODS)
def publish(request: HttpRequest, kind: str, pk: int) -> HttpResponse:
    user, entry_kind = actor_of(request), kind_named(kind)
    holder = fetch(entry_kind.holder, pk, user, access.PUBLISHER)
    title = f"Publish to the library: {entry_kind.label}"
    try:
        proposal = entries.Proposal.of(entry_kind, holder, user)
    except Refused as refusal:
        return render_form(request, "library/nothing.html", title=title, sentence=refusal.problems[0].message)

    def save(form: PublishForm) -> HttpResponse:
        _with_fresh(form, basis=proposal.basis)
        version = entries.publish(kind=entry_kind, holder=holder, actor=user, values=form.values())
        return stay(request, version.entry.get_absolute_url(), notice=f"{version.title}, is in the library.")

    initial = {"name": str(holder), "origin": entry_kind.origin(holder), "basis": proposal.basis}
    own = set(links_of(holder).values_list("key", flat=True))
    continues = sorted(proposal.continues, key=lambda each: each.key not in own)[:_ON_A_PAGE]
    if continues and continues[0].key in own:
        initial |= {"name": continues[0].name, "origin": continues[0].origin}
    form = PublishForm(posted(request), continues=continues, initial=initial)
    context = {"facts": proposal.facts, "also": f"{entries.ALSO_PUBLISHED} {entries.LASTING}"}
    return form_page(request, form, save, title=title, submit="Publish", template="library/publish.html", **context)


@require_http_methods(FORM_METHODS)
def take(request: HttpRequest, destination: str, pk: int) -> HttpResponse:
    user, target = actor_of(request), destination_named(destination)
    place, words = fetch(target.model, pk, user, links.TAKER), request.GET.get("q", "")
    found = access.latest_versions(user, kind=target.kind.name, words=words)
    misfits = {each: target.misfit(place, each.checked_content) for each in found}
    offered = [each for each, misfit in misfits.items() if not misfit]

    def save(form: TakeForm) -> HttpResponse:
        link = links.take(destination=target, place=place, actor=user, values=form.values())
        page = links.holding_of(link, user).page
        return (go_to if target.opens_holder else stay)(request, page, notice=f"{link.title}, is taken.")

    context = {
        "lead": f"{target.lead} All members of this project will see it.",
        "offered": len(offered),
        "is_searchable": bool(words) or len(offered) > 8,
        "is_cut": len(offered) > _ON_A_PAGE,
        "misfits": [(each.name, misfit) for each, misfit in misfits.items() if misfit][:5],
    }
    form, title = TakeForm(posted(request), offered=offered[:_ON_A_PAGE]), f"Take from the library: {target.kind.label}"
    return form_page(request, form, save, title=title, submit="Take", template="library/take.html", **context)


@require_safe
def project_page(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request))
    holdings = sorted(holdings_in(project, actor_of(request)), key=lambda each: (not each.is_news, each.link.name))
    page = Paginator(holdings, _ON_A_PAGE).get_page(request.GET.get("page"))
    return render(request, "library/project.html", {"project": project, "page": page})


@require_http_methods(FORM_METHODS)
def newer(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor_of(request)
    link = fetch(LibraryLink, pk, user, links.TAKER) if request.method == "POST" else fetch(LibraryLink, pk, user)
    holding = links.holding_of(link, user)
    if not (version := holding.newer):
        raise WrongState(f"The library offers no version after {link.title}.")
    shown = {"version": version.number, "basis": holding.basis}

    def save(form: NewerForm) -> HttpResponse:
        _with_fresh(form, **shown)
        taken = links.settle_newer(link=link, actor=user, values=form.values())
        return stay(request, holding.page, notice=f"{taken.title}, is taken. {holding.kind.effect}")

    notes = version.entry.versions.filter(number__gt=link.number).exclude(note="").defer("content")
    return form_page(
        request,
        NewerForm(posted(request), initial=shown),
        save,
        title=f"Version {version.number} of {quote(version.name)}",
        submit=f"Take version {version.number}",
        template="library/newer.html" if link.allows[links.TAKER] else "library/newer_read.html",
        holding=holding,
        notes=notes,
    )


@require_POST
def keep(request: HttpRequest, pk: int) -> HttpResponse:
    link = fetch(LibraryLink, pk, actor_of(request), links.TAKER)
    links.settle_newer(link=link, actor=actor_of(request), values={**posted_values(request), "keep": True})
    return stay(request, reverse("project-library", args=[link.project_id]), notice=f"{link.title}, is kept.")
