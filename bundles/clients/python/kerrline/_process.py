"""The Kerrline process, which stays warm between calls. It reads a line of JSON for each request, and answers in lines."""

import atexit
import collections
import contextlib
import json
import os
import shutil
import subprocess
import sys
import threading
from typing import Any

from ._errors import BadInput, Crashed, KerrlineError
from ._progress import ProgressLine

_PROTOCOL = 1
_POLL_SECONDS = 0.1
#: The first process of an installation makes a cache for later starts before it ends.
_CLOSING_SECONDS = 60


def _product() -> str:
    named = os.path.expanduser(os.environ.get("KERRLINE", ""))
    found = shutil.which("kerrline", path=named) if os.path.isdir(named) else shutil.which(named or "kerrline")
    if found is None:
        cause = f"KERRLINE names {named}, which is not Kerrline's start script" if named else "No kerrline is on the path"
        raise KerrlineError(f"{cause}. Point the variable KERRLINE at the product's folder.")
    return found


class _Process:
    def __init__(self) -> None:
        # In a group of its own, so that Ctrl+C reaches only the script.
        self._child = subprocess.Popen(
            [_product(), "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE, bufsize=0,
            start_new_session=True, creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0))
        self._replied = threading.Event()
        self._reply: dict[str, Any] = {}
        self._news: dict[str, Any] = {}
        self._complaints: collections.deque[str] = collections.deque(maxlen=10)
        self._readers = [threading.Thread(target=work, daemon=True) for work in (self._read_replies, self._pass_on_complaints)]
        for reader in self._readers:
            reader.start()

    def is_alive(self) -> bool:
        return self._child.poll() is None and self._readers[0].is_alive()

    def _read_replies(self) -> None:
        assert self._child.stdout
        with self._child.stdout, open(self._child.stdout.fileno(), "rb", closefd=False) as lines:
            for line in lines:
                # Java's own log may come this way too, and a crash may cut a line short.
                if line.startswith(b'{"progress"') and line.endswith(b"\n"):
                    self._news = json.loads(line)
                elif line.startswith(b'{"') and line.endswith(b"\n"):
                    self._reply = json.loads(line)
                    self._replied.set()

    def _pass_on_complaints(self) -> None:
        assert self._child.stderr
        with self._child.stderr, open(self._child.stderr.fileno(), errors="replace", closefd=False) as lines:
            for line in lines:
                self._complaints.append(line)
                print(line, end="", file=sys.stderr)

    def _send(self, line: str) -> None:
        assert self._child.stdin
        rest = memoryview(f"{line}\n".encode())
        # A process that has ended is noticed while its reply is awaited.
        with contextlib.suppress(OSError):
            while rest:
                rest = rest[self._child.stdin.write(rest):]

    def _wait(self, progress: ProgressLine) -> dict[str, Any]:
        while not self._replied.wait(_POLL_SECONDS):
            if not self._readers[0].is_alive() and not self._replied.is_set():
                status = self._child.wait()
                self._readers[1].join(1)
                raise Crashed(f"Kerrline ended with the status {status}. {''.join(self._complaints)}".strip())
            if self._news:
                progress.show(self._news["progress"], self._news["state"])
        return self._reply

    def ask(self, request: str) -> dict[str, Any]:
        """An interruption cancels the request. After a second one, or one that cuts the request short, the process is ended."""
        self._replied.clear()
        self._news = {}
        self._complaints.clear()
        progress = ProgressLine()
        try:
            self._send(request)
            try:
                return self._wait(progress)
            except KeyboardInterrupt:
                self._send("cancel")
                with contextlib.suppress(Crashed):
                    self._wait(progress)
                raise
        finally:
            if not self._replied.is_set():
                self._child.kill()
                self.close()
            progress.clear()

    def disown(self) -> None:
        """The end of its input ends the process."""
        assert self._child.stdin
        self._child.stdin.close()

    def close(self) -> None:
        self.disown()
        try:
            self._child.wait(_CLOSING_SECONDS)
        except subprocess.TimeoutExpired:
            self._child.kill()


_lock = threading.Lock()
_process: _Process | None = None


def call(name: str, **arguments: Any) -> Any:
    """Returns the answer to one request. Calls from several threads take turns."""
    global _process
    request = json.dumps({"protocol": _PROTOCOL, "call": name, **arguments})
    with _lock:
        if _process is not None and not _process.is_alive():
            _process.close()
            _process = None
        _process = _process or _Process()
        reply = _process.ask(request)
    if "error" in reply:
        raise (BadInput if reply.get("bad_input") else KerrlineError)(reply["error"])
    return reply["answer"]


@atexit.register
def close() -> None:
    """Ends the Kerrline process, and so frees its memory. The next call starts another."""
    global _process
    process, _process = _process, None
    if process is not None:
        process.close()


def _start_afresh() -> None:
    """A forked worker gets a process of its own, and must not keep its parent's alive."""
    global _lock, _process
    if _process is not None:
        _process.disown()
    _lock, _process = threading.Lock(), None


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_start_afresh)
