from django.urls import path

from analyses.projects.api import members as members_api
from analyses.projects.api import projects as projects_api
from analyses.projects.api import results as results_api
from analyses.projects.forms import DecidedConceptForm, ProjectForm
from analyses.projects.models import Concept, Project, Study
from analyses.projects.views import history, members, projects

urlpatterns = [
    path("", projects.home, name="home"),
    path("projects/new/", projects.new_project, name="project-new"),
    path("projects/<int:pk>/", projects.overview, name="project"),
    path("projects/<int:pk>/edit/", projects.edit, {"model": Project, "form": ProjectForm}, name="project-edit"),
    path("projects/<int:pk>/delete/", projects.delete, {"model": Project}, name="project-delete"),
    path("projects/<int:pk>/restore/", projects.restore, {"model": Project}, name="project-restore"),
    path("projects/<int:pk>/events/", projects.events, name="project-events"),
    path("projects/<int:pk>/history/", history.project_history, name="project-history"),
    path("projects/<int:pk>/deleted/", history.deleted, name="project-deleted"),
    path("projects/<int:pk>/members/", members.member_list, name="members"),
    path("projects/<int:pk>/invite/", members.invite, name="invite"),
    path("projects/<int:pk>/concepts/new/", projects.new_concept, name="concept-new"),
    path("members/<int:pk>/role/", members.change_role, name="member-role"),
    path("members/<int:pk>/remove/", members.remove_member, name="member-remove"),
    path("invitations/<int:pk>/revoke/", members.revoke_invitation, name="invitation-revoke"),
    path("join/<str:code>/", members.join, name="join"),
    path("concepts/<int:pk>/edit/", projects.edit, {"model": Concept, "form": DecidedConceptForm}, name="concept-edit"),
    path("concepts/<int:pk>/delete/", projects.delete, {"model": Concept}, name="concept-delete"),
    path("concepts/<int:pk>/restore/", projects.restore, {"model": Concept}, name="concept-restore"),
    path("studies/<int:pk>/history/", history.study_history, name="study-history"),
    path("studies/<int:pk>/doubts/", projects.doubts, name="study-doubts"),
    path("studies/<int:pk>/delete/", projects.delete, {"model": Study}, name="study-delete"),
    path("studies/<int:pk>/restore/", projects.restore, {"model": Study}, name="study-restore"),
]

api_urlpatterns = [
    path("projects/", projects_api.Projects.as_view(), name="projects"),
    path("projects/<int:pk>/", projects_api.ProjectDetail.as_view(), name="project"),
    path("projects/<int:pk>/restore/", projects_api.ProjectRestore.as_view(), name="project-restore"),
    path("projects/<int:pk>/changes/", projects_api.Changes.as_view(), name="changes"),
    path("projects/<int:pk>/events/", projects_api.Events.as_view(), name="events"),
    path("projects/<int:pk>/concepts/", projects_api.Concepts.as_view(), name="concepts"),
    path("projects/<int:pk>/members/", members_api.Members.as_view(), name="members"),
    path("projects/<int:pk>/invitations/", members_api.Invitations.as_view(), name="invitations"),
    path("concepts/<int:pk>/", projects_api.ConceptDetail.as_view(), name="concept"),
    path("concepts/<int:pk>/restore/", projects_api.ConceptRestore.as_view(), name="concept-restore"),
    path("studies/<int:pk>/doubts/", results_api.CarriedDoubts.as_view(), name="study-doubts"),
    path("members/<int:pk>/", members_api.MemberDetail.as_view(), name="member"),
    path("invitations/accept/", members_api.Accept.as_view(), name="accept"),
    path("invitations/sign-up/", members_api.SignUp.as_view(), name="sign-up"),
    path("invitations/<int:pk>/", members_api.InvitationDetail.as_view(), name="invitation"),
]
