from django.urls import URLPattern, path

from analyses.projects.views import projects
from faulttrees.api import drives as drive_api
from faulttrees.api import event_data as data_api
from faulttrees.api import library as library_api
from faulttrees.api import trees as tree_api
from faulttrees.api.studies import plural_of, study_routes
from faulttrees.forms.drives import CostsForm, TrainSettingsForm
from faulttrees.forms.event_trees import EventTreeForm
from faulttrees.forms.trees import CauseGroupForm
from faulttrees.models import CauseGroup, DriveTrain, EventTree, FaultTree, Gate, LibraryEntry, ListedStudy
from faulttrees.views import drives, event_data, event_trees, items, library, modeller, nodes, trees
from faulttrees.views.items import ItemPage


def _item_pages(study: type[ListedStudy], *pages: ItemPage) -> list[URLPattern]:
    routes = []
    for page in pages:
        model, own = page.model, plural_of(page.model)
        view, new = page.new or items.new_item, {} if page.new else {"study_model": study, "page": page}
        routes += [
            path(f"{plural_of(study)}/<int:pk>/{own}/new/", view, new, name=model.route("new")),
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
    path("gates/<int:pk>/undo/", items.undo, {"model": Gate}, name=Gate.route("undo")),
    path("event-trees/<int:pk>/undo/", items.undo, {"model": EventTree}, name=EventTree.route("undo")),
    path("basic-events/<int:pk>/link/", nodes.link, name="event-link"),
    path("basic-events/<int:pk>/failure-data/", event_data.choose, name="event-data"),
    path("fault-trees/<int:pk>/failure-data/", event_data.review, name="fault-tree-data"),
    path("event-trees/<int:pk>/", event_trees.event_tree_page, name="event-tree"),
    path("event-trees/<int:pk>/barrier/", event_trees.barrier, name="event-tree-barrier"),
    path("event-trees/<int:pk>/path/", event_trees.path_page, name="event-tree-path"),
    *_item_pages(
        FaultTree,
        *nodes.NODE_PAGES.values(),
        ItemPage(CauseGroup, CauseGroupForm, initial={"model": "beta-factor", "factors": [0.1]}),
        ItemPage(EventTree, EventTreeForm),
    ),
    path("concepts/<int:pk>/drive-trains/new/", drives.new_train, name="drive-train-new"),
    path("drive-trains/<int:pk>/", drives.train_page, name="drive-train"),
    path(
        "drive-trains/<int:pk>/edit/",
        drives.edit,
        {"form": TrainSettingsForm, "title": "Cycle and settings"},
        name="drive-train-edit",
    ),
    path("drive-trains/<int:pk>/costs/", drives.edit, {"form": CostsForm, "title": "Costs"}, name="drive-train-costs"),
    path("drive-trains/<int:pk>/copy/", drives.copy, name="drive-train-copy"),
    path("drive-trains/<int:pk>/fault-tree/", drives.open_as_tree, name="drive-train-tree"),
    path("drive-trains/<int:pk>/open-psa/", drives.export, name="drive-train-export"),
    path("drive-trains/<int:pk>/library/", drives.take_over, name="drive-train-library"),
    path("drive-trains/<int:pk>/analysis/", items.analyse, {"model": DriveTrain}, name="drive-train-analyse"),
    path("drive-trains/<int:pk>/component/", modeller.edit_component, name="selected-component"),
    path("drive-trains/<int:pk>/component/remove/", modeller.remove_component, name="selected-component-remove"),
    path("drive-trains/<int:pk>/node/", modeller.change_node, name="selected-node"),
    path("drive-trains/<int:pk>/node/join/", modeller.change_node, {"joins": True}, name="selected-node-join"),
    *_item_pages(DriveTrain, modeller.COMPONENT_PAGE, modeller.FUNCTION_PAGE),
    path("projects/<int:pk>/library/", library.library_page, name="library"),
    path("projects/<int:pk>/library/new/", library.new_entry, name="libraryentry-new"),
    path("projects/<int:pk>/library/import/", library.import_sheet, name="library-import"),
    path("projects/<int:pk>/library/sheet/", library.export, name="library-export"),
    path("library-entries/<int:pk>/edit/", library.edit_entry, name="libraryentry"),
    path("library-entries/<int:pk>/delete/", library.delete_entry, name="libraryentry-delete"),
    path("library-entries/<int:pk>/restore/", projects.restore, {"model": LibraryEntry}, name="libraryentry-restore"),
]

api_urlpatterns = [
    *study_routes("fault-tree", FaultTree, tree_api.FaultTreeSerializer),
    path("concepts/<int:pk>/open-psa/", tree_api.OpenPsaImport.as_view(), name="open-psa-import"),
    path("fault-trees/<int:pk>/open-psa/", tree_api.OpenPsaExport.as_view(), name="open-psa-export"),
    path("basic-events/<int:pk>/link/", tree_api.Link.as_view(), name="event-link"),
    path("basic-events/<int:pk>/failure-data/", data_api.EventFigures.as_view(), name="event-data"),
    path("fault-trees/<int:pk>/failure-data/", data_api.TreeFigures.as_view(), name="fault-tree-data"),
    *study_routes("drive-train", DriveTrain, drive_api.DriveTrainSerializer),
    path("drive-trains/<int:pk>/copy/", drive_api.Copy.as_view(), name="drive-train-copy"),
    path("drive-trains/<int:pk>/node/", drive_api.RenameNode.as_view(), name="drive-train-node"),
    path("drive-trains/<int:pk>/library/", drive_api.TakeOverLibrary.as_view(), name="drive-train-library"),
    path("drive-trains/<int:pk>/fault-tree/", drive_api.OpenAsTree.as_view(), name="drive-train-tree"),
    path("drive-trains/<int:pk>/open-psa/", drive_api.OpenPsaExport.as_view(), name="drive-train-export"),
    path("projects/<int:pk>/drive-train-choice/", drive_api.Choice.as_view(), name="drive-train-choice"),
    path("projects/<int:pk>/library-entries/", library_api.Entries.as_view(), name="library-entries"),
    path("projects/<int:pk>/library/sheet/", library_api.Sheet.as_view(), name="library-sheet"),
    path("library-entries/<int:pk>/", library_api.EntryDetail.as_view(), name="libraryentry"),
    path("library-entries/<int:pk>/restore/", library_api.EntryRestore.as_view(), name="libraryentry-restore"),
]
