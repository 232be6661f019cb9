"""The pictures that families name. Each is drawn again as plain pixels, so nothing else in its file gets out."""

import base64
import io
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from configurator.errors import CatalogError, WriteError
from configurator.knowledge.family import Family
from configurator.knowledge.figures import alternatives
from configurator.knowledge.loading.files import suggestion
from configurator.language.text import Text
from configurator.model.fields import Configuration
from configurator.temporary import folder_holding
from configurator.yamlfile import Place

MOST_BYTES = 10_000_000
MOST_PIXELS = 40_000_000
LONGEST_SIDE = 1200  # pixels: over 300 dpi on the sheet
_SUFFIXES = (".png", ".jpg", ".jpeg", ".svg")
_SVG_PAGE = f"""#set page(width: auto, height: auto, margin: 0pt, fill: white)
#context {{
  let size = measure(image("picture.svg"))
  let side = {LONGEST_SIDE}pt / calc.max(size.width, size.height)
  image("picture.svg", width: size.width * side, height: size.height * side)
}}"""


class Pixels(NamedTuple):
    uri: str
    width: int
    height: int


class Picture:
    """With an `option`, it is shown for its `values` only. The file is decoded on first use."""

    def __init__(self, path: Path, place: Place, option: str = "", values: Sequence[str] = ()) -> None:
        self.path, self.place, self.option, self.values = path, place, option, values

    def caption(self, family: Family, options: Configuration) -> Text | str:
        if not self.option:
            return family.name
        option = family.options[self.option]
        value = options.get(self.option, self.values[0])
        return Text("{{ name }}: {{ text }}", name=option.label, text=option.labels[value])

    @cached_property
    def pixels(self) -> Pixels:
        from PIL import Image, ImageOps, UnidentifiedImageError  # slow to import

        try:
            data = self.path.read_bytes()
            if self.path.suffix.lower() == ".svg":
                data = _svg_as_png(data)
            opened = Image.open(io.BytesIO(data), formats=("PNG", "JPEG"))
            if opened.width * opened.height > MOST_PIXELS:
                raise ValueError(f"it has over {MOST_PIXELS // 10**6} million pixels")
            upright = ImageOps.exif_transpose(opened) or opened
            if upright.mode.startswith("I"):  # 16 bits of grey, which converting would clip to white
                upright = upright.point(lambda level: level / 256)
            picture = upright.convert("RGBA")
        except WriteError:
            raise  # no fault of the picture
        except UnidentifiedImageError:
            raise self._broken("it is neither a PNG nor a JPEG") from None
        except (OSError, ValueError, SyntaxError, Image.DecompressionBombError) as error:
            raise self._broken(str(error)) from None
        picture.thumbnail((LONGEST_SIDE, LONGEST_SIDE))
        on_paper = Image.new("RGB", picture.size, "white")
        on_paper.paste(picture, mask=picture)
        kind = "png" if opened.format == "PNG" else "jpeg"
        written = io.BytesIO()
        on_paper.save(written, kind, quality=88)
        return Pixels(f"data:image/{kind};base64,{base64.b64encode(written.getvalue()).decode()}", *picture.size)

    def _broken(self, cause: str) -> CatalogError:
        return CatalogError(f"{self.place}: the picture {self.path.name} cannot be shown: {cause}")


def _svg_as_png(data: bytes) -> bytes:
    """Typst runs no script, and reads nothing outside a folder that holds the picture alone."""
    import font_source_sans_pro
    import typst

    with folder_holding({"picture.svg": data, "main.typ": _SVG_PAGE.encode()}) as folder:
        root, main = str(folder), folder / "main.typ"
        try:
            png = typst.compile(
                str(main), root=root, font_paths=[font_source_sans_pro.font_directory], format="png", ppi=72
            )
        except typst.TypstError as error:
            raise ValueError(str(error).replace(root, "").splitlines()[0]) from None
    assert isinstance(png, bytes)
    return png


def pictures_of(family: Family, folders: Sequence[Path]) -> Iterator[Picture]:
    """Lists a family's pictures. Each file must lie in one of the catalog's `folders`."""
    if family.spec.picture:
        place = family.place("picture")
        yield Picture(_checked_path(family.spec.picture, place, folders), place)
    for name, offer in family.spec.options.items():
        for key, file in offer.pictures.items():
            place = family.place("options", name, "pictures", key)
            known = family.options[name].known
            for value in set(alternatives(key)).difference(known):
                raise CatalogError(f"{place}: {value} is not a value of {name}{suggestion(value, known)}")
            if values := [value for value in alternatives(key) if value in offer.values]:
                yield Picture(_checked_path(file, place, folders), place, name, values)


def _checked_path(name: str, place: Place, folders: Sequence[Path]) -> Path:
    """A file is named relative to the YAML file that names it."""
    beside = Path(place.file).parent
    try:
        path = (beside / name).resolve()
        if not any(beside.is_relative_to(folder) and path.is_relative_to(folder.resolve()) for folder in folders):
            cause = "is outside the catalog's folder"
        elif path.suffix.lower() not in _SUFFIXES:
            cause = "is no .png, .jpg or .svg file"
        elif not path.is_file():
            cause = f"is not there{suggestion(name, (file.name for file in beside.iterdir()))}"
        elif path.stat().st_size > MOST_BYTES:
            cause = f"is over {MOST_BYTES // 10**6} MB"
        else:
            return path
    except (OSError, ValueError, RuntimeError):
        cause = "cannot be opened"
    raise CatalogError(f"{place}: the picture {name} {cause}")
