"""The file, or the pasted cells, of an import dialog."""

from dataclasses import dataclass

from django.http import HttpRequest

from analyses.core.errors import Refused
from analyses.core.fingerprints import digest
from analyses.core.validation import MAX_DOCUMENT_BYTES


@dataclass(frozen=True)
class Upload:
    content: bytes
    filename: str

    @classmethod
    def of(cls, request: HttpRequest) -> "Upload":
        file, pasted = request.FILES.get("file"), request.POST.get("pasted", "")
        if file and pasted.strip():
            raise Refused.because("Give a file or pasted cells, not both. Clear the pasted cells to use the file.")
        if file:
            return cls(file.read(MAX_DOCUMENT_BYTES + 1), file.name or "")
        if not pasted.strip():
            raise Refused.because("Choose a file, or paste cells from a spreadsheet.")
        return cls((f"sep=\t\n{pasted}" if "\t" in pasted else pasted).encode(), "Pasted")

    @property
    def digest(self) -> str:
        return digest(self.content)
