"""Remember each installed file's content, so that one which the user changed is never lost."""

import hashlib
import json
from dataclasses import dataclass, field
from pathlib import Path

from xlfrp.excel.settings import settings_path
from xlfrp.headless.files import FileError, read_file, write_file


@dataclass
class Record:
    templates: str = ""  # the folder
    digests: dict[str, str] = field(default_factory=dict)  # by path

    @classmethod
    def load(cls) -> "Record":
        """A lost or damaged record is an empty one: every file then counts as the user's."""
        try:
            stored = json.loads(_path().read_bytes())
            return cls(str(stored["templates"]), dict(stored["digests"]))
        except (OSError, ValueError, LookupError, TypeError):
            return cls()

    @property
    def files(self) -> list[Path]:
        """Those that are still there."""
        return [path for path in map(Path, self.digests) if path.is_file()]

    def write(self, path: Path, content: bytes) -> bool:
        """False if the user's own file is in the way."""
        found = _digest(read_file(path)) if path.exists() else None
        if found not in (None, _digest(content), self.digests.get(str(path))):
            return False
        if found != _digest(content):
            _make_folder(path.parent)
            write_file(path, content)
        self.digests[str(path)] = _digest(content)
        _make_folder(_path().parent)
        write_file(_path(), json.dumps(vars(self), indent=2).encode())
        return True

    def remove(self, path: Path) -> bool:
        """False if the user has changed the file."""
        unchanged = _digest(read_file(path)) == self.digests[str(path)]
        if unchanged:
            _delete(path)
        return unchanged

    def forget(self) -> None:
        _delete(_path())


def _path() -> Path:
    return settings_path().with_name("installed.json")


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise FileError(f"cannot create the folder {folder}: {error.strerror}") from None


def _delete(path: Path) -> None:
    try:
        path.unlink(missing_ok=True)
    except OSError as error:
        raise FileError(f"cannot remove {path}: {error.strerror}; close Excel first") from None
