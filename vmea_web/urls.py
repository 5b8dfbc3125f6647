from django.urls import include, path
from drf_spectacular.views import SpectacularJSONAPIView, SpectacularSwaggerSplitView

from analyses.accounts import urls as accounts
from analyses.actions import urls as actions
from analyses.attachments import urls as attachments
from analyses.common.api.schema import KeptSchema
from analyses.evidence import urls as evidence
from analyses.examples import urls as examples
from analyses.files import urls as files
from analyses.fmea import urls as fmea
from analyses.improvement import urls as improvement
from analyses.jobs import urls as jobs
from analyses.library import urls as library
from analyses.notices import urls as notices
from analyses.projects import urls as projects
from analyses.readings import urls as readings
from analyses.reports import urls as reports
from analyses.review import urls as review
from analyses.revisions import urls as revisions
from analyses.sharing import urls as sharing
from analyses.structure import urls as structure
from analyses.tables import urls as tables
from analyses.workshops import urls as workshops
from faulttrees import urls as faulttrees
from gears import urls as gears
from vmea_web import views

# Django tries routes one by one, so those that take votes come first.
_APPS = (
    workshops,
    accounts,
    projects,
    jobs,
    readings,
    notices,
    actions,
    review,
    attachments,
    structure,
    sharing,
    tables,
    fmea,
    evidence,
    improvement,
    revisions,
    files,
    reports,
    examples,
    gears,
    faulttrees,
    library,
)

api_urlpatterns = [
    *(route for app in _APPS for route in app.api_urlpatterns),
    path("evaluate/", views.Evaluate.as_view(), name="evaluate"),
    path("schema/", SpectacularJSONAPIView.as_view(generator_class=KeptSchema), name="schema"),
    path("docs/", SpectacularSwaggerSplitView.as_view(url_name="api:schema"), name="docs"),
]

urlpatterns = [
    path("api/v1/", include((api_urlpatterns, "api"))),
    *(route for app in _APPS for route in app.urlpatterns),
    path("healthz", views.health, name="health"),
    path("readyz", views.ready, name="ready"),
]

handler400 = "analyses.common.failures.bad_request"
handler404 = "analyses.common.failures.not_found"
handler500 = "analyses.common.failures.server_error"
