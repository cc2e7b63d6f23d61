"""The example models that come with osbridge."""

from pathlib import Path

from osbridge.description import yaml_source
from osbridge.description.compose import resolve_path
from osbridge.description.tree import Origin, YamlNode
from osbridge.errors import InputError, Problem, suggest
from osbridge.files.text import read_text

DEFAULT = "wall-building"
_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the examples inside the package; a checkout has them beside it.
_MODELS = (_PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent) / "models"


def names() -> list[str]:
    return sorted(path.stem for path in _MODELS.glob("*.yaml"))


def copy_example(name: str, folder: Path) -> list[Path]:
    """Copy an example and every file that it names, and return them, the model first. Nothing is overwritten."""
    name = name.removesuffix(".yaml")
    if name not in names():
        raise InputError(Problem(f"there is no example '{name}'; {suggest(name, names())}"))
    copies = {folder / source.relative_to(_MODELS): source.read_bytes() for source in _needed(_MODELS / f"{name}.yaml")}
    if taken := [
        path for path, data in copies.items() if path.exists() and (path.is_dir() or path.read_bytes() != data)
    ]:
        raise InputError(*(Problem("already exists; move it, or use another folder", path) for path in taken))
    for path, data in copies.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)
    return list(copies)


def _needed(path: Path) -> list[Path]:
    if path.suffix != ".yaml":
        return [path]
    named = [
        resolve_path(text, path.parent).resolve()
        for text in _scalars(yaml_source.parse(read_text(path), Origin(path), []))
    ]
    return [path, *(needed for file in named if file.is_file() for needed in _needed(file))]


def _scalars(node: YamlNode) -> list[str]:
    if isinstance(node.value, dict | list):
        return [
            text
            for child in (node.value.values() if isinstance(node.value, dict) else node.value)
            for text in _scalars(child)
        ]
    return [node.value] if isinstance(node.value, str) else []
