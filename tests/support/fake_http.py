"""The fake Bot API's HTTP side."""

import json
from contextlib import suppress
from email import policy
from email.parser import BytesParser
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, unquote

from tests.support.bot_api_rules import Refusal


class Hangup(Exception):
    """The connection closes with no answer; `done` if the call took effect all the same."""

    def __init__(self, done=False):
        self.done = done


class Server(ThreadingHTTPServer):
    request_queue_size = 256

    def __init__(self, fake):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.fake = fake

    def handle_error(self, request, client_address):
        with suppress(ConnectionError):
            raise


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    wbufsize = -1

    def log_message(self, *_):
        pass

    def do_GET(self):
        content = self.server.fake.served_at(unquote(self.path))
        self._respond(404 if content is None else 200, content or b"")

    def do_POST(self):
        length = int(self.headers.get("Content-Length", 0))
        body = self.rfile.read(length)
        token, _, method = self.path.removeprefix("/bot").partition("/")
        try:
            if len(body) < length:
                raise Hangup
            if token != self.server.fake.token:
                raise Refusal("Unauthorized", 401)
            status, answer = (
                200,
                {"ok": True, "result": self.server.fake.answer(method, self._parameters(body))},
            )
        except Hangup:
            self.close_connection = True
            return
        except Refusal as refusal:
            status, answer = refusal.status, {"ok": False, "description": refusal.description}
            answer |= {"error_code": status, "parameters": refusal.parameters}
        self._respond(
            status, b"<html>Bad Gateway</html>" if status == 502 else json.dumps(answer).encode()
        )

    def _parameters(self, body):
        kind = self.headers.get("Content-Type", "")
        if not kind.startswith("multipart/"):
            return dict(parse_qsl(body.decode()))
        form = BytesParser(policy=policy.HTTP).parsebytes(
            f"Content-Type: {kind}\r\n\r\n".encode() + body
        )
        parameters = {}
        for part in form.iter_parts():
            name, content = (
                part.get_param("name", header="content-disposition"),
                part.get_payload(decode=True),
            )
            parameters[name] = (
                (part.get_filename(), content) if part.get_filename() else content.decode()
            )
        return parameters

    def _respond(self, status, body):
        self.send_response(status)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)
