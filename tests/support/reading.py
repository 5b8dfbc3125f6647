import html
import io
import re

from django.utils.html import strip_tags
from pypdf import PdfReader


def _one_line(text):
    return " ".join(text.replace("\u200b", "").split())


def pdf_pages(content):
    return [_one_line(page.extract_text()) for page in PdfReader(io.BytesIO(content)).pages]


def pdf_text(content):
    return " ".join(pdf_pages(content))


def page_text(response):
    return _one_line(html.unescape(strip_tags(re.sub(r"</(td|th|dt|dd)>", " ", response.text))))


def hidden_value(response, name):
    return html.unescape(re.search(rf'name="{name}" value="([^"]*)"', response.text)[1])


def own_keys(result):
    """A stored study's result without its standing, which must be current: what its document alone gives."""
    assert (result["standing"], result["standing_reasons"], result["prospect"]) == ("current", [], None)
    return {key: result[key] for key in result.keys() - {"standing", "standing_reasons", "prospect", "provenance"}}


def upload(person, path, content, status=200, **headers):
    response = person.api.post(f"/api/v1/{path}", content, content_type="application/octet-stream", headers=headers)
    assert response.status_code == status, response.content
    return response


def differences_in(report):
    """Of an import: each subject with its changed field and new value, or with what happens to it."""
    return [
        (each["subject"], each["field"], each["new"]) if each["field"] else (each["subject"], each["action"])
        for each in report.json()["differences"]
    ]
