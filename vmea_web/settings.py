"""Settings. Everything that differs between installations comes from the environment; see docs/settings.md."""

import hashlib
import os
import re
import sqlite3
from functools import partial
from typing import Any
from urllib.parse import unquote, urlsplit

import dj_database_url

from analyses.core.errors import Refused
from analyses.core.validation import MAX_DOCUMENT_BYTES
from vmea_web import __version__, environment

VERSION = __version__
DATA_DIR = environment.data_folder()
SECRET_KEY = os.environ.get("VMEA_SECRET_KEY") or environment.secret_key(DATA_DIR)
DEBUG = environment.switch("VMEA_DEBUG")
PUBLIC_URL = os.environ.get("VMEA_PUBLIC_URL", "").rstrip("/")
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *environment.words("VMEA_ALLOWED_HOSTS")]
if PUBLIC_URL:
    ALLOWED_HOSTS.append(environment.address("VMEA_PUBLIC_URL", ("http", "https")).hostname or "")
    CSRF_TRUSTED_ORIGINS = [PUBLIC_URL]
REDIS_URL = os.environ.get("REDIS_URL", "")
WEB_PROCESSES = environment.whole_number("VMEA_WEB_PROCESSES", 1) or 1
TRUSTED_PROXIES = environment.words("VMEA_TRUSTED_PROXIES") or ["127.0.0.1", "::1"]
KEEP_DAYS = environment.whole_number("VMEA_KEEP_DAYS", 7) or 1

SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = PUBLIC_URL.startswith("https://")
if SECURE_SSL_REDIRECT:
    SECURE_SSL_HOST = urlsplit(PUBLIC_URL).netloc
    SECURE_REDIRECT_EXEMPT = ["^healthz$", "^readyz$"]  # these are asked from behind the proxy
    # Browsers preload only a year or more, so this commits no domain for good.
    SECURE_HSTS_SECONDS = 180 * 86_400
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

OIDC_ISSUER = os.environ.get("VMEA_OIDC_ISSUER", "")
OIDC_CLIENT_ID = environment.required("VMEA_OIDC_CLIENT_ID", by="VMEA_OIDC_ISSUER")
OIDC_CLIENT_SECRET = os.environ.get("VMEA_OIDC_CLIENT_SECRET", "")
OIDC_NAME = os.environ.get("VMEA_OIDC_NAME") or "your company account"
if OIDC_ONLY := environment.switch("VMEA_OIDC_ONLY"):
    environment.required("VMEA_OIDC_ISSUER", by="VMEA_OIDC_ONLY")

DEFAULT_FROM_EMAIL = environment.required("VMEA_EMAIL_FROM", by="VMEA_EMAIL_URL")
if SENDS_EMAIL := bool(os.environ.get("VMEA_EMAIL_URL")):
    # A link that is mailed must not take its host from the request, which anyone can forge.
    environment.required("VMEA_PUBLIC_URL", by="VMEA_EMAIL_URL")
    _mail = environment.address("VMEA_EMAIL_URL", ("smtp", "smtp+tls", "smtps"))
    EMAIL_USE_TLS, EMAIL_USE_SSL = _mail.scheme == "smtp+tls", _mail.scheme == "smtps"
    EMAIL_HOST, EMAIL_PORT = _mail.hostname, _mail.port or (587 if EMAIL_USE_TLS else 465 if EMAIL_USE_SSL else 25)
    EMAIL_HOST_USER, EMAIL_HOST_PASSWORD = unquote(_mail.username or ""), unquote(_mail.password or "")
    EMAIL_TIMEOUT = 20
PASSWORD_RESET_TIMEOUT = 86_400
MAIL_PAUSE_SECONDS = environment.whole_number("VMEA_MAIL_PAUSE_SECONDS", 180)
WEBHOOK_HOSTS = environment.hosts("VMEA_WEBHOOK_HOSTS")

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django_filters",
    "django_htmx",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "analyses.common",
    "analyses.accounts",
    "analyses.live",
    "analyses.projects",
    "analyses.jobs",
    "analyses.readings",
    "analyses.notices",
    "analyses.actions",
    "analyses.review",
    "analyses.attachments",
    "analyses.tables",
    "analyses.fmea",
    "analyses.workshops",
    "analyses.evidence",
    "analyses.structure",
    "analyses.sharing",
    "analyses.improvement",
    "analyses.revisions",
    "analyses.files",
    "analyses.reports",
    "analyses.examples",
    "gears",
    "faulttrees",
    "analyses.library",  # last: an archive restores its links after all that can hold an entry
    "vmea_web.operations",
]

MIDDLEWARE = [
    "analyses.common.logs.RequestLogMiddleware",
    "django.middleware.security.SecurityMiddleware",
    "analyses.common.middleware.PolicyHeadersMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "analyses.common.middleware.SignInRequiredMiddleware",
    "analyses.accounts.guests.GuestMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "analyses.common.middleware.FailureMiddleware",
]

ROOT_URLCONF = "vmea_web.urls"
REQUEST_THREADS = 8  # for votes on PostgreSQL
LIVE_THREADS = 3
SILENCE_SECONDS = environment.whole_number("VMEA_SILENCE_SECONDS", 30) or 1
ASGI_APPLICATION = "vmea_web.asgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [environment.ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": ["django.templatetags.static", "analyses.common.templatetags.display"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]

_database: dict[str, Any] = {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "vmea.sqlite3"}
if _url := os.environ.get("DATABASE_URL"):
    if not re.match(r"(postgres|postgresql|sqlite)://", _url):
        raise Refused.because("Give an address such as postgresql://user:password@host/vmea.", "DATABASE_URL")
    try:
        _database = dict(dj_database_url.parse(_url))
    except ValueError:
        raise Refused.because("This cannot be read. Percent-encode any sign in its password.", "DATABASE_URL") from None
if "sqlite" in _database["ENGINE"]:
    _database |= {"ENGINE": "vmea_web.sqlite", "CONN_MAX_AGE": None}
    # With SQLite's defaults, concurrent writers fail instead of waiting their turn.
    _options: dict[str, Any] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",  # a commit outlasts a power cut
    }
else:
    # More for the threads that read events and sweep jobs.
    # It soon gives up on a server that is down, so that it is as soon back once that is up.
    _pool = {"min_size": 1, "max_size": REQUEST_THREADS + LIVE_THREADS + 4, "timeout": 5, "reconnect_timeout": 2}
    _options = {"pool": _pool, "connect_timeout": 5}
    _database["CONN_HEALTH_CHECKS"] = True
DATABASES = {"default": {**_database, "OPTIONS": {**_options, **_database.get("OPTIONS", {})}}}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

DOCUMENT_KINDS = "vmea_web.kinds.DOCUMENT_KINDS"
JOB_SECONDS = environment.whole_number("VMEA_JOB_SECONDS", 1800)
JOB_MEGABYTES = environment.whole_number("VMEA_JOB_MEGABYTES", 2000)
REQUEST_SECONDS = environment.whole_number("VMEA_REQUEST_SECONDS", 1800)
REQUEST_MEGABYTES = environment.whole_number("VMEA_REQUEST_MEGABYTES", 2000)
# A long job keeps only so many parts in the queue, so that other jobs get their turn in between.
JOB_PARTS_AT_A_TIME = environment.whole_number("VMEA_JOB_WORKERS", 8 if REDIS_URL else 2) or 1

CELERY_BROKER_URL = REDIS_URL or "sqla+sqlite:///queue"
# Installations that share a Redis must not take each other's messages.
CELERY_TASK_DEFAULT_QUEUE = f"vmea-{hashlib.sha256(str(_database['NAME']).encode()).hexdigest()[:12]}"
CELERY_IMPORTS = ["analyses.notices.tasks"]
CELERY_TASK_IGNORE_RESULT = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_WORKER_CANCEL_LONG_RUNNING_TASKS_ON_CONNECTION_LOSS = False
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
CELERY_BROKER_TRANSPORT_OPTIONS: dict[str, Any]
if REDIS_URL:
    CELERY_BROKER_TRANSPORT_OPTIONS = {"max_retries": 0, "socket_connect_timeout": 1, "socket_timeout": 5}
    # An acknowledgement that cannot reach Redis keeps the worker's one slot for good. The sweep does their job.
    CELERY_BROKER_TRANSPORT_OPTIONS["ack_emulation"] = False
    CELERY_WORKER_PREFETCH_MULTIPLIER = 1
else:
    # The file is opened here, since its path may not fit in a URL.
    _open_queue = partial(sqlite3.connect, DATA_DIR / "queue.sqlite3", timeout=10, check_same_thread=False)
    CELERY_BROKER_TRANSPORT_OPTIONS = {"max_retries": 0, "creator": _open_queue}
    # With a limit, this transport's worker pauses for two seconds each time it is reached.
    CELERY_WORKER_PREFETCH_MULTIPLIER = 0

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["analyses.accounts.sessions.Backend"]
SESSION_ENGINE = "analyses.accounts.sessions"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
LOGIN_URL = "sign-in"
LOGIN_REDIRECT_URL = "home"
LOGOUT_REDIRECT_URL = "sign-in"
# Cookies ignore ports, so Django's default names would clash with other tools on localhost.
SESSION_COOKIE_NAME = "vmea_session"
CSRF_COOKIE_NAME = "vmea_csrf"
CSRF_FAILURE_VIEW = "analyses.common.failures.csrf_failure"

DATA_UPLOAD_MAX_MEMORY_SIZE = MAX_DOCUMENT_BYTES
ARCHIVE_BYTES = 10**6 * environment.whole_number("VMEA_ARCHIVE_MEGABYTES", 2000)
DATA_UPLOAD_MAX_NUMBER_FILES = 501  # one more than the dialog takes, so that it can say why
DATA_UPLOAD_MAX_NUMBER_FIELDS = 12_000  # the correlation form at its limit

LANGUAGE_CODE = "en-gb"
USE_I18N = False
TIME_ZONE = "UTC"

_fingerprint = environment.static_fingerprint()
STATIC_URL = f"/static/{_fingerprint}/"
STATIC_ROOT = DATA_DIR / "static" / _fingerprint
STATICFILES_DIRS = [environment.ASSETS / "static", ("plotly", environment.plotly_folder())]
STORAGES = {
    "default": {"BACKEND": "django.core.files.storage.FileSystemStorage"},
    "staticfiles": {"BACKEND": "servestatic.storage.CompressedStaticFilesStorage"},
}
SERVESTATIC_USE_BROTLI = False  # it would add many seconds to the first start

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "analyses.accounts.authentication.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["analyses.accounts.guests.SignedIn"],
    "DEFAULT_PARSER_CLASSES": ["analyses.common.api.protocol.StrictJSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "analyses.common.api.protocol.OneFormatNegotiation",
    "DEFAULT_PAGINATION_CLASS": "analyses.common.api.protocol.Pagination",
    "DEFAULT_FILTER_BACKENDS": ["django_filters.rest_framework.DjangoFilterBackend"],
    "DEFAULT_SCHEMA_CLASS": "analyses.common.api.schema.Schema",
    "EXCEPTION_HANDLER": "analyses.common.api.protocol.handle_exception",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "VMEA Web API",
    "DESCRIPTION": "Everything the pages can do. Send a token from your account page as `Authorization: Bearer …`.",
    "VERSION": "1",
    "OAS_VERSION": "3.1.0",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_INCLUDE_SCHEMA": False,
    "COMPONENT_SPLIT_PATCH": False,
    "POSTPROCESSING_HOOKS": [],
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "SWAGGER_UI_SETTINGS": {"validatorUrl": None},
}

LOG_LEVEL = environment.one_of("VMEA_LOG_LEVEL", ("warning", "info", "error")).upper()
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"()": "analyses.common.logs.Formatter"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": "ERROR" if LOG_LEVEL == "ERROR" else "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "WARNING"},
        "django.request": {"level": "ERROR"},  # a refused request is no fault of the server
        **{name: {"level": LOG_LEVEL} for name in ("analyses", "vmea_web")},
    },
}
