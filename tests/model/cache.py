"""Answers kept in build/model/, for as long as the model's code stays the same."""
import ast
import functools
import hashlib
import json
from pathlib import Path

SOURCES = Path(__file__).parent
ROOT = SOURCES.parent.parent


def _digest(text):
    return hashlib.sha256(text.encode()).hexdigest()[:24]


@functools.cache
def _folder():
    code = "".join(ast.dump(ast.parse(path.read_text("utf8"))) for path in sorted(SOURCES.glob("*.py")))
    folder = ROOT / "build" / "model" / _digest(code)
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def on_disk(function):
    """Caches a function whose arguments and result are plain JSON."""
    @functools.wraps(function)
    def cached(*arguments):
        path = _folder() / f"{function.__name__}-{_digest(json.dumps(arguments, sort_keys=True))}.json"
        if not path.exists():
            draft = path.with_suffix(".draft")
            draft.write_text(json.dumps(function(*arguments)))
            draft.replace(path)
        return json.loads(path.read_text())

    return cached
