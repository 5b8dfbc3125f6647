from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from analyses.accounts.authentication import actor_of
from analyses.accounts.forms import AccountForm
from analyses.accounts.guests import is_guest
from analyses.accounts.views.entering import enter, ways_in
from analyses.common.forms import ServiceForm
from analyses.common.links import caution_about, public_link
from analyses.common.pages import FORM_METHODS, form_page, go_to, posted, render_form, stay
from analyses.core.errors import quote
from analyses.projects.access import fetch
from analyses.projects.forms import RoleForm
from analyses.projects.models import Invitation, Membership, Project
from analyses.projects.roles import Role
from analyses.projects.services import members


@require_safe
def member_list(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request))
    context = {
        "project": project,
        "memberships": project.memberships.select_related("user"),
        "invitations": members.open_invitations().filter(project=project, role__in=Role(project.user_role).may_invite),
        "roles": [(role.label, role.meaning) for role in Role],
    }
    return render(request, "projects/members.html", context)


@require_http_methods(FORM_METHODS)
def invite(request: HttpRequest, pk: int) -> HttpResponse:
    project = fetch(Project, pk, actor_of(request), Role.FACILITATOR)

    def save(form: RoleForm) -> HttpResponse:
        invitation, code = members.invite(project=project, actor=actor_of(request), values=form.values())
        link = public_link(request, reverse("join", args=[code]))
        return render_form(
            request,
            "common/secret.html",
            title=f"Link for {invitation.role}s",
            label="Invitation link",
            lead=f"Anyone with this link can join for {members.INVITATION_LIFE.days} days. It is shown only now.",
            secret=link,
            caution=caution_about(link),
        )

    form = RoleForm(posted(request), roles=Role(project.user_role).may_invite, role=Role.SCORER)
    return form_page(request, form, save, title="Invite colleagues", submit="Make a link")


@require_POST
def revoke_invitation(request: HttpRequest, pk: int) -> HttpResponse:
    invitation = fetch(Invitation, pk, actor_of(request))
    members.revoke_invitation(invitation=invitation, actor=actor_of(request))
    return stay(request, reverse("members", args=[invitation.project_id]))


@login_not_required
@require_http_methods(FORM_METHODS)
def join(request: HttpRequest, code: str) -> HttpResponse:
    invitation = members.find_invitation(code)
    signed_in = request.user.is_authenticated and not is_guest(request)

    def save(form: ServiceForm) -> HttpResponse:
        if not signed_in:
            user = members.sign_up(code=code, values=form.values()).user
            return enter(request, user, invitation.project.get_absolute_url())
        membership = members.accept_invitation(code=code, actor=actor_of(request))
        if membership.role != invitation.role:
            messages.info(request, f"You were already a member, and keep the {membership.role} role.")
        return redirect(invitation.project)

    return form_page(
        request,
        (ServiceForm if signed_in else AccountForm)(posted(request)),
        save,
        title=f"Join {quote(invitation.project.name)}",
        submit="Join" if signed_in else "Create account and join",
        template="projects/join.html",
        lead=f"{invitation.created_by} invites you, with the {invitation.role} role.",
        signed_in=signed_in,
        onward=request.path,
        **ways_in(),
    )


@require_http_methods(FORM_METHODS)
def change_role(request: HttpRequest, pk: int) -> HttpResponse:
    membership = fetch(Membership, pk, actor_of(request), Role.OWNER)

    def save(form: RoleForm) -> HttpResponse:
        if changes := form.changes():
            members.change_role(
                membership=membership, actor=actor_of(request), values=changes, precondition=form.precondition()
            )
        return stay(request, reverse("members", args=[membership.project_id]))

    form = RoleForm(posted(request), roles=list(Role), role=membership.role)
    lead = "A lower role also revokes the link they joined by."
    return form_page(request, form, save, title=f"Role of {membership}", lead=lead)


@require_http_methods(FORM_METHODS)
def remove_member(request: HttpRequest, pk: int) -> HttpResponse:
    user = actor_of(request)
    leaves = fetch(Membership, pk, user).user == user
    membership = fetch(Membership, pk, user, Role.VIEWER if leaves else Role.OWNER)

    def save(form: ServiceForm) -> HttpResponse:
        members.remove_member(membership=membership, actor=user)
        if leaves:
            return go_to(request, reverse("home"))
        return stay(request, reverse("members", args=[membership.project_id]))

    if leaves:
        title, lead = "Leave the project?", "Your votes and changes stay. To come back, you need an invitation."
    else:
        title = f"Remove {membership}?"
        lead = "Their votes and changes stay. The link they joined by, and any they made, stop working."
    submit = "Leave" if leaves else "Remove"
    return form_page(request, ServiceForm(posted(request)), save, title=title, submit=submit, lead=lead)
