from django.urls import path

from analyses.files.api import ImportOver
from analyses.files.views import import_over
from analyses.reports.views import Report
from gears.api import gearboxes as gearbox_api
from gears.api import teeth as tooth_api
from gears.models import Gearbox, ToothStudy
from gears.views import gearboxes, parts, teeth

urlpatterns = [
    path("concepts/<int:pk>/tooth-studies/new/", teeth.new_study, name="gear-tooth-new"),
    path("concepts/<int:pk>/tooth-studies/preview/", teeth.preview, name="gear-tooth-preview"),
    path("tooth-studies/<int:pk>/", teeth.study_page, name="gear-tooth"),
    path("tooth-studies/<int:pk>/edit/", teeth.edit, name="gear-tooth-edit"),
    path("tooth-studies/<int:pk>/reset-table/", teeth.reset_table, name="gear-tooth-reset"),
    path("concepts/<int:pk>/gearboxes/new/", gearboxes.new_gearbox, name="gearbox-new"),
    path("gearboxes/<int:pk>/", gearboxes.gearbox_page, name="gearbox"),
    path("gearboxes/<int:pk>/edit/", gearboxes.edit, name="gearbox-edit"),
    path("gearboxes/<int:pk>/import/", import_over, {"model": Gearbox}, name="gearbox-import"),
    path("gearboxes/<int:pk>/spectrum/", gearboxes.edit_spectrum, name="gearbox-spectrum"),
    path("gearboxes/<int:pk>/curve/", gearboxes.edit_curve, name="gearbox-curve"),
    path("gearboxes/<int:pk>/parts/new/", parts.add, name="gearboxpart-add"),
    path("gearbox-parts/<int:pk>/", parts.part_page, name="gearboxpart"),
    path("gearbox-parts/<int:pk>/cell/", parts.save_cell, name="gearboxpart-cell"),
    path("gearbox-parts/<int:pk>/move/", parts.move, name="gearboxpart-move"),
    path("gearbox-parts/<int:pk>/life/", parts.link_life, name="gearboxpart-life"),
    path("gearbox-parts/<int:pk>/delete/", parts.delete, name="gearboxpart-delete"),
    path("gearbox-parts/<int:pk>/restore/", parts.restore, name="gearboxpart-restore"),
]

api_urlpatterns = [
    path("concepts/<int:pk>/tooth-studies/", tooth_api.ToothStudies.as_view(), name="tooth-studies"),
    path("tooth-studies/<int:pk>/", tooth_api.ToothDetail.as_view(), name="tooth-study"),
    path("tooth-studies/<int:pk>/restore/", tooth_api.ToothRestore.as_view(), name="tooth-study-restore"),
    path("tooth-studies/<int:pk>/document/", tooth_api.Document.as_view(), name="tooth-study-document"),
    path("tooth-studies/<int:pk>/result/", tooth_api.Result.as_view(), name="tooth-study-result"),
    path("tooth-studies/<int:pk>/charts/", tooth_api.ToothCharts.as_view(), name="tooth-study-charts"),
    path("tooth-studies/<int:pk>/reset-table/", tooth_api.ResetTable.as_view(), name="tooth-study-reset"),
    path("tooth-studies/<int:pk>/report/", Report.as_view(model=ToothStudy), name="tooth-study-report"),
    path("gearboxes/<int:pk>/report/", Report.as_view(model=Gearbox), name="gearbox-report"),
    path("concepts/<int:pk>/gearboxes/", gearbox_api.Gearboxes.as_view(), name="gearboxes"),
    path("gearboxes/<int:pk>/", gearbox_api.GearboxDetail.as_view(), name="gearbox"),
    path("gearboxes/<int:pk>/restore/", gearbox_api.GearboxRestore.as_view(), name="gearbox-restore"),
    path("gearboxes/<int:pk>/document/", gearbox_api.Document.as_view(), name="gearbox-document"),
    path("gearboxes/<int:pk>/import/", ImportOver.as_view(model=Gearbox), name="gearbox-import"),
    path("gearboxes/<int:pk>/result/", gearbox_api.Result.as_view(), name="gearbox-result"),
    path("gearboxes/<int:pk>/charts/", gearbox_api.GearboxCharts.as_view(), name="gearbox-charts"),
    path("gearboxes/<int:pk>/parts/", gearbox_api.Parts.as_view(), name="gearbox-parts"),
    path("gearbox-parts/<int:pk>/", gearbox_api.PartDetail.as_view(), name="gearbox-part"),
    path("gearbox-parts/<int:pk>/restore/", gearbox_api.PartRestore.as_view(), name="gearbox-part-restore"),
    path("gearbox-parts/<int:pk>/move/", gearbox_api.MovePart.as_view(), name="gearbox-part-move"),
    path("gearbox-parts/<int:pk>/life/", gearbox_api.PartLife.as_view(), name="gearbox-part-life"),
]
