"""A picture as reports print it: upright, of a bounded size, and without the file's other data."""

import base64
import io
from dataclasses import dataclass
from typing import Literal

from analyses.core.errors import Refused

MOST_PIXELS = 50_000_000
_LONGEST_SIDE = 2000  # 300 dots an inch across the page
_FORMATS = ("PNG", "JPEG", "GIF", "WEBP")


@dataclass(frozen=True)
class Bitmap:
    content: bytes
    format: Literal["png", "jpeg"]
    width: int
    height: int

    @property
    def address(self) -> str:
        return f"data:image/{self.format};base64,{base64.b64encode(self.content).decode()}"


def printable_picture(content: bytes) -> Bitmap:
    from PIL import Image, ImageOps  # few commands need it

    try:
        with Image.open(io.BytesIO(content), formats=_FORMATS) as opened:
            if opened.width * opened.height > MOST_PIXELS:
                raise Image.DecompressionBombError
            is_photo = opened.format in ("JPEG", "MPO")
            opened.draft(None, (_LONGEST_SIDE, _LONGEST_SIDE))
            picture = ImageOps.exif_transpose(opened)
        if picture.mode.startswith("I"):  # 16 bits of grey, which converting would clip to white
            picture = picture.point(lambda grey: grey / 256)
        picture = picture.convert("RGBA" if picture.has_transparency_data else "RGB")
    except Image.DecompressionBombError:
        raise Refused.because(f"A picture may have at most {MOST_PIXELS:,} pixels.") from None
    except (OSError, ValueError, SyntaxError):
        raise Refused.because("This is no PNG, JPEG, GIF or WebP picture, or it is damaged.") from None
    picture.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    picture.info.clear()
    written = io.BytesIO()
    picture.save(written, "JPEG" if is_photo else "PNG", quality=88)
    return Bitmap(written.getvalue(), "jpeg" if is_photo else "png", *picture.size)
