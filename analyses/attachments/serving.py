"""How an attached file leaves the server. Only a picture that we encoded ourselves is ever shown in a page."""

from django.http import HttpResponse
from django.utils.http import content_disposition_header

from analyses.attachments.models import Attachment, StoredFile
from analyses.common.errors import Missing
from analyses.core.attachments import safe_file_name


def file_download(file: StoredFile, name: str) -> HttpResponse:
    disposition = content_disposition_header(as_attachment=True, filename=safe_file_name(name)) or ""
    headers = {"Content-Disposition": disposition, "Content-Security-Policy": "sandbox; default-src 'none'"}
    return HttpResponse(file.read(), content_type="application/octet-stream", headers=headers)


def picture_reply(attachment: Attachment) -> HttpResponse:
    if not attachment.is_picture:
        raise Missing("This attachment is no picture. It can only be downloaded.")
    return HttpResponse(attachment.read(), content_type=f"image/{attachment.picture_format}")
