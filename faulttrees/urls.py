from django.urls import URLPattern, path

from faulttrees.api import trees as tree_api
from faulttrees.api.studies import plural_of, study_routes
from faulttrees.forms.event_trees import EventTreeForm
from faulttrees.forms.trees import CauseGroupForm
from faulttrees.models import CauseGroup, EventTree, FaultTree, ListedStudy
from faulttrees.views import event_trees, items, nodes, trees
from faulttrees.views.items import ItemPage


def _item_pages(study: type[ListedStudy], *pages: ItemPage) -> list[URLPattern]:
    routes = []
    for page in pages:
        model, own = page.model, plural_of(page.model)
        new = {"study_model": study, "page": page}
        routes += [
            path(f"{plural_of(study)}/<int:pk>/{own}/new/", items.new_item, new, name=model.route("new")),
            path(f"{own}/<int:pk>/edit/", items.item_page, {"page": page}, name=model.route()),
            path(f"{own}/<int:pk>/delete/", items.delete, {"model": model}, name=model.route("delete")),
            path(f"{own}/<int:pk>/restore/", items.restore, {"model": model}, name=model.route("restore")),
        ]
    return routes


urlpatterns = [
    path("concepts/<int:pk>/fault-trees/new/", trees.new_tree, name="fault-tree-new"),
    path("fault-trees/<int:pk>/", trees.tree_page, name="fault-tree"),
    path("fault-trees/<int:pk>/lists/", trees.lists_page, name="fault-tree-lists"),
    path("fault-trees/<int:pk>/edit/", trees.edit, name="fault-tree-edit"),
    path("fault-trees/<int:pk>/open-psa/", trees.export, name="fault-tree-export"),
    path("fault-trees/<int:pk>/analysis/", items.analyse, {"model": FaultTree}, name="fault-tree-analyse"),
    path("fault-trees/<int:pk>/node/", nodes.edit, name="node-edit"),
    path("fault-trees/<int:pk>/node/add/", nodes.add_input, name="node-add"),
    path("fault-trees/<int:pk>/node/insert/", nodes.insert_gate, name="node-insert"),
    path("fault-trees/<int:pk>/node/develop/", nodes.develop, name="node-develop"),
    path("fault-trees/<int:pk>/node/remove/", nodes.remove, name="node-remove"),
    path("basic-events/<int:pk>/link/", nodes.link, name="event-link"),
    path("event-trees/<int:pk>/", event_trees.event_tree_page, name="event-tree"),
    path("event-trees/<int:pk>/barrier/", event_trees.barrier, name="event-tree-barrier"),
    path("event-trees/<int:pk>/path/", event_trees.path_page, name="event-tree-path"),
    *_item_pages(
        FaultTree,
        *nodes.NODE_PAGES.values(),
        ItemPage(CauseGroup, CauseGroupForm, initial={"model": "beta-factor", "factors": [0.1]}),
        ItemPage(EventTree, EventTreeForm),
    ),
]

api_urlpatterns = [
    *study_routes("fault-tree", FaultTree, tree_api.FaultTreeSerializer),
    path("concepts/<int:pk>/open-psa/", tree_api.OpenPsaImport.as_view(), name="open-psa-import"),
    path("fault-trees/<int:pk>/open-psa/", tree_api.OpenPsaExport.as_view(), name="open-psa-export"),
    path("basic-events/<int:pk>/link/", tree_api.Link.as_view(), name="event-link"),
]
