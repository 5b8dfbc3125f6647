"""Addresses that are handed to other people."""

from urllib.parse import urlsplit

from django.conf import settings
from django.http import HttpRequest


def public_link(request: HttpRequest, path: str) -> str:
    return settings.PUBLIC_URL + path if settings.PUBLIC_URL else request.build_absolute_uri(path)


def caution_about(link: str) -> str:
    if urlsplit(link).hostname not in ("localhost", "127.0.0.1", "::1"):
        return ""
    return "This address works only on this computer. For other computers and phones, start the server with --lan."
