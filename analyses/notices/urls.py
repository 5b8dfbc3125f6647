from django.urls import path

from analyses.notices import api, views

urlpatterns = [
    path("notices/", views.notice_list, name="notices"),
    path("notices/read/", views.read_notices, name="notices-read"),
    path("notices/settings/", views.notice_settings, name="notice-settings"),
    path("notices/<int:pk>/open/", views.open_notice, name="notice-open"),
    path("projects/<int:pk>/webhooks/", views.webhook_list, name="webhooks"),
    path("projects/<int:pk>/webhooks/new/", views.new_webhook, name="webhook-new"),
    path("webhooks/<int:pk>/", views.webhook_page, name="webhook"),
    path("webhooks/<int:pk>/switch/", views.switch_webhook, name="webhook-switch"),
    path("webhooks/<int:pk>/test/", views.send_test, name="webhook-test"),
    path("webhooks/<int:pk>/delete/", views.remove_webhook, name="webhook-delete"),
    path("deliveries/<int:pk>/retry/", views.send_again, name="delivery-retry"),
]

api_urlpatterns = [
    path("notices/", api.Notices.as_view(), name="notices"),
    path("notices/read/", api.ReadNotices.as_view(), name="notices-read"),
    path("notices/settings/", api.Settings.as_view(), name="notice-settings"),
    path("notices/<int:pk>/", api.NoticeDetail.as_view(), name="notice"),
    path("projects/<int:pk>/webhooks/", api.Webhooks.as_view(), name="webhooks"),
    path("webhooks/<int:pk>/", api.WebhookDetail.as_view(), name="webhook"),
    path("webhooks/<int:pk>/test/", api.WebhookTest.as_view(), name="webhook-test"),
    path("webhooks/<int:pk>/deliveries/", api.Deliveries.as_view(), name="deliveries"),
    path("deliveries/<int:pk>/retry/", api.DeliveryRetry.as_view(), name="delivery-retry"),
]
