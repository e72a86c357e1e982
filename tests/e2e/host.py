"""A static host for the built site, under a sub-path, that can be made to misbehave."""

import threading

from build import DIST, SiteHandler

SUB_PATH = "/some/where/"
# The service worker gives a server three seconds, which a busy machine could miss.
PATIENT_TIMERS = "self.setTimeout = () => {};"


class Host:
    def __init__(self):
        self.url = ""
        self.folder = DIST
        self.is_down = False
        self.only_type = None
        self.missing = None  # each of these three is the end of a file's name
        self.garbled = None
        self.held = None
        self.release = threading.Event()
        self.instead = None  # from a request to (status, headers, text), or to None for the site
        self.asked = []
        self.is_patient = True  # whether the offline copy waits for this host however slow it is

    def handler(self, *arguments):
        host = self

        class Handler(SiteHandler):
            def do_GET(self):
                if host.is_down:
                    return self.connection.close()
                host.asked.append(self.path)
                if host.instead and (answer := host.instead(self)):
                    return self.send(*answer)
                if host.held and self.path.endswith(host.held):
                    host.release.wait()
                if not self.path.startswith(SUB_PATH) or self.path.endswith(host.missing or "\0"):
                    return self.send_error(404)
                self.path = (
                    "/"
                    if self.path.endswith(host.garbled or "\0")
                    else self.path[len(SUB_PATH) - 1 :]
                )
                if host.is_patient and self.path == "/service-worker.js":
                    code = (host.folder / "service-worker.js").read_text(encoding="utf-8")
                    kind = {"Content-Type": self.guess_type(self.path)}
                    return self.send(200, kind, PATIENT_TIMERS + code)
                return super().do_GET()

            def do_POST(self):
                self.send(*host.instead(self))

            def send(self, status, headers, text):
                self.send_response(status)
                for name, value in {"Content-Type": "text/html", **headers}.items():
                    self.send_header(name, value)
                self.end_headers()
                self.wfile.write(text.encode())

            def guess_type(self, path):
                is_code = str(path).endswith((".js", ".wasm", ".zip"))
                return (is_code and host.only_type) or super().guess_type(path)

        return Handler(*arguments, directory=str(self.folder))
