from django.urls import path

from analyses.projects.views.projects import restore
from analyses.structure import api, verification_api, verification_views, views
from analyses.structure.forms import ItemForm, LimitStateForm
from analyses.structure.models import Item, LimitState

urlpatterns = [
    path("search/", views.search_page, name="search"),
    path("projects/<int:pk>/glance/", views.glance, name="project-glance"),
    path("projects/<int:pk>/structure/", views.structure_page, name="structure"),
    path("projects/<int:pk>/structure/new/", views.new_items, name="item-new"),
    path("projects/<int:pk>/structure/suggestions/", views.accept_suggestions, name="suggestions-accept"),
    path("concepts/<int:pk>/copy/", views.copy, name="concept-copy"),
    path("studies/<int:pk>/place/", views.place, name="study-place"),
    path("failure-modes/<int:pk>/verification/", verification_views.verify, name="failuremode-verify"),
    path("failure-modes/<int:pk>/table/", verification_views.new_table, name="failuremode-table-new"),
    path("items/<int:pk>/edit/", views.edit, {"model": Item, "form": ItemForm}, name="item-edit"),
    path("items/<int:pk>/delete/", views.delete, {"model": Item}, name="item-delete"),
    path("items/<int:pk>/restore/", restore, {"model": Item}, name="item-restore"),
    path("items/<int:pk>/limit-states/new/", views.new_limit_state, name="limitstate-new"),
    path("limit-states/<int:pk>/", views.limit_state_page, name="limitstate"),
    path(
        "limit-states/<int:pk>/edit/", views.edit, {"model": LimitState, "form": LimitStateForm}, name="limitstate-edit"
    ),
    path("limit-states/<int:pk>/tables/<int:concept_id>/", views.new_table, name="limitstate-table-new"),
    path("limit-states/<int:pk>/delete/", views.delete, {"model": LimitState}, name="limitstate-delete"),
    path("limit-states/<int:pk>/restore/", restore, {"model": LimitState}, name="limitstate-restore"),
]

api_urlpatterns = [
    path("search/", api.Search.as_view(), name="search"),
    path("projects/<int:pk>/standing/", api.Standing.as_view(), name="project-standing"),
    path("projects/<int:pk>/items/", api.Items.as_view(), name="items"),
    path("projects/<int:pk>/limit-states/", api.LimitStates.as_view(), name="limit-states"),
    path("projects/<int:pk>/structure/", api.Outline.as_view(), name="structure"),
    path("projects/<int:pk>/structure/suggestions/", api.Suggestions.as_view(), name="suggestions"),
    path("concepts/<int:pk>/copy/", api.CopyOfConcept.as_view(), name="concept-copy"),
    path("studies/<int:pk>/place/", api.PlaceOfStudy.as_view(), name="study-place"),
    path("projects/<int:pk>/verification/", verification_api.OfProject.as_view(), name="project-verification"),
    path("worksheets/<int:pk>/verification/", verification_api.OfWorksheet.as_view(), name="worksheet-verification"),
    path("failure-modes/<int:pk>/verification/", verification_api.OfMode.as_view(), name="failure-mode-verification"),
    path("failure-modes/<int:pk>/table/", verification_api.TableOfMode.as_view(), name="failure-mode-table"),
    path("items/<int:pk>/", api.ItemDetail.as_view(), name="item"),
    path("items/<int:pk>/restore/", api.ItemRestore.as_view(), name="item-restore"),
    path("limit-states/<int:pk>/", api.LimitStateDetail.as_view(), name="limit-state"),
    path("limit-states/<int:pk>/restore/", api.LimitStateRestore.as_view(), name="limit-state-restore"),
]
