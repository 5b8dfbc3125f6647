from django.urls import path

from analyses.fmea import api, views

urlpatterns = [
    path("concepts/<int:pk>/worksheets/new/", views.new_worksheet, name="fmea-new"),
    path("worksheets/<int:pk>/", views.worksheet_page, name="fmea"),
    path("worksheets/<int:pk>/edit/", views.edit, name="fmea-edit"),
    path("worksheets/<int:pk>/scales/", views.edit_scales, name="fmea-scales"),
    path("worksheets/<int:pk>/scales/share/", views.share_scales, name="fmea-scales-share"),
    path("worksheets/<int:pk>/zones/", views.edit_zones, name="fmea-zones"),
    path("worksheets/<int:pk>/copy/", views.copy, name="fmea-copy"),
    path("worksheets/<int:pk>/identifiers/", views.give_identifiers, name="fmea-identifiers"),
    path("worksheets/<int:pk>/failure-modes/new/", views.add_failure_mode, name="failuremode-add"),
    path("failure-modes/<int:pk>/", views.failure_mode_page, name="failuremode"),
    path("failure-modes/<int:pk>/cell/", views.save_cell, name="failuremode-cell"),
    path("failure-modes/<int:pk>/source/", views.make_source, name="failuremode-source"),
    path("failure-modes/<int:pk>/delete/", views.delete, name="failuremode-delete"),
    path("failure-modes/<int:pk>/restore/", views.restore, name="failuremode-restore"),
]

api_urlpatterns = [
    path("concepts/<int:pk>/worksheets/", api.Worksheets.as_view(), name="worksheets"),
    path("worksheets/<int:pk>/", api.WorksheetDetail.as_view(), name="worksheet"),
    path("worksheets/<int:pk>/restore/", api.WorksheetRestore.as_view(), name="worksheet-restore"),
    path("worksheets/<int:pk>/document/", api.Document.as_view(), name="worksheet-document"),
    path("worksheets/<int:pk>/result/", api.Result.as_view(), name="worksheet-result"),
    path("worksheets/<int:pk>/copy/", api.CopyOfWorksheet.as_view(), name="worksheet-copy"),
    path("worksheets/<int:pk>/identifiers/", api.Identifiers.as_view(), name="worksheet-identifiers"),
    path("worksheets/<int:pk>/scales/share/", api.SharedScales.as_view(), name="worksheet-scales-share"),
    path("worksheets/<int:pk>/failure-modes/", api.FailureModes.as_view(), name="failure-modes"),
    path("failure-modes/<int:pk>/", api.FailureModeDetail.as_view(), name="failure-mode"),
    path("failure-modes/<int:pk>/restore/", api.FailureModeRestore.as_view(), name="failure-mode-restore"),
    path("failure-modes/<int:pk>/source/", api.MakeSource.as_view(), name="failure-mode-source"),
]
