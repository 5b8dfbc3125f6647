from django.http import HttpResponse
from django.utils.http import content_disposition_header
from django.utils.text import slugify

REPORT_TYPES = {
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
}


def download(content: bytes | str, *, name: str, extension: str, content_type: str) -> HttpResponse:
    filename = f"{slugify(name, allow_unicode=True)[:80] or 'vmea'}.{extension}"
    response = HttpResponse(content, content_type=content_type)
    response["Content-Disposition"] = content_disposition_header(as_attachment=True, filename=filename) or ""
    return response


def report_download(content: bytes, *, name: str, file: str) -> HttpResponse:
    return download(content, name=name, extension=file, content_type=REPORT_TYPES[file])
