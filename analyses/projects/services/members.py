"""Who belongs to a project, and the links they join by."""

from collections.abc import Mapping
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.db.models import Q, QuerySet
from django.utils import timezone

from analyses.accounts.codes import digest, new_secret
from analyses.accounts.models import User
from analyses.accounts.services.users import create_account
from analyses.common.errors import Forbidden, Missing, WrongState
from analyses.common.preconditions import UNCONDITIONAL, Precondition
from analyses.core.validation import validate
from analyses.live.models import Event
from analyses.projects.inputs import RoleChoice
from analyses.projects.journal import Journal, lock, refuse_unseen, writing
from analyses.projects.models import Invitation, Membership, Project
from analyses.projects.roles import Role

INVITATION_LIFE = timedelta(days=7)


def open_invitations() -> QuerySet[Invitation]:
    return Invitation.objects.filter(expires_at__gt=timezone.now(), project__deleted_at=None).select_related(
        "project", "created_by"
    )


def invite(*, project: Project, actor: User, values: Mapping[str, Any]) -> tuple[Invitation, str]:
    """The invitation and its code, which cannot be shown again."""
    with writing(project, actor, Role.FACILITATOR) as (project, journal):
        role = Role(validate(RoleChoice, values).role)
        _require_power_to_invite(project.user_role, role)
        code = new_secret()
        invitation = Invitation.objects.create(
            project=project, role=role, digest=digest(code), created_by=actor, expires_at=journal.now + INVITATION_LIFE
        )
        journal.log(invitation, "created")
    return invitation, code


def revoke_invitation(*, invitation: Invitation, actor: User) -> None:
    with writing(invitation, actor, Role.FACILITATOR) as (invitation, journal):
        _require_power_to_invite(invitation.user_role, Role(invitation.role))
        _revoke(journal, Q(pk=invitation.pk))


def find_invitation(code: str) -> Invitation:
    invitation = open_invitations().filter(digest=digest(code)).first()
    if invitation is None:
        raise Missing("This invitation has expired or has been revoked. Ask for a new link.")
    return invitation


@transaction.atomic
def accept_invitation(*, code: str, actor: User) -> Membership:
    """A member keeps the role they have, so that an old link cannot undo an owner's decision."""
    lock(find_invitation(code).project)
    invitation = find_invitation(code)
    membership, joined = Membership.objects.get_or_create(
        project=invitation.project, user=actor, defaults={"role": invitation.role, "invitation": invitation}
    )
    if joined:
        journal = Journal(invitation.project, actor)
        journal.log(membership, "added", new={"role": membership.role})
        journal.close()
    return membership


@transaction.atomic
def sign_up(*, code: str, values: Mapping[str, Any]) -> Membership:
    find_invitation(code)
    return accept_invitation(code=code, actor=create_account(values=values))


def change_role(
    *, membership: Membership, actor: User, values: Mapping[str, Any], precondition: Precondition = UNCONDITIONAL
) -> Membership:
    with writing(membership, actor, Role.OWNER) as (membership, journal):
        role = Role(validate(RoleChoice, values).role)
        refuse_unseen("role", membership.role, role, precondition, deed=f"changed the role to {membership.role}")
        if role != membership.role:
            _keep_an_owner(membership)
            journal.log(membership, "changed", field="role", old=membership.role, new=role.value)
            _revoke(journal, Q(created_by=membership.user) & ~Q(role__in=role.may_invite))
            if not role.covers(Role(membership.role)):
                # Or they could leave, and come back in their old role.
                _revoke(journal, Q(memberships=membership))
            membership.role = role
            membership.save(update_fields=["role"])  # its invitation may have just been deleted
    return membership


def remove_member(*, membership: Membership, actor: User) -> None:
    """An owner removes anyone, and anyone may leave. What they wrote and voted stays."""
    leaves = membership.user_id == actor.pk
    with writing(membership, actor, Role.VIEWER if leaves else Role.OWNER) as (membership, journal):
        _keep_an_owner(membership)
        _revoke(journal, Q(created_by=membership.user))
        if not leaves:
            _revoke(journal, Q(memberships=membership))
        journal.log(membership, "removed", old={"role": membership.role})
        journal.announce(Event.Kind.ACCESS)
        membership.delete()


def _require_power_to_invite(own: str, role: Role) -> None:
    if role not in Role(own).may_invite:
        raise Forbidden(f"Only an owner can make or revoke a link for {role}s.")


def _keep_an_owner(leaving: Membership) -> None:
    if not leaving.project.memberships.filter(role=Role.OWNER).exclude(pk=leaving.pk).exists():
        raise WrongState("A project needs an owner. Make someone else an owner first.")


def _revoke(journal: Journal, which: Q) -> None:
    for invitation in open_invitations().filter(which, project=journal.project):
        journal.log(invitation, "revoked")
        invitation.delete()
