"""What every request must satisfy, and the headers that every response carries."""

from ipaddress import ip_address
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}


class LocalOnly:
    """Refuses a request that another site's page made, or that came by a name that is not the server's."""

    def __init__(self, app: ASGIApp, host: str) -> None:
        self.app, self.host = app, host.lower()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        """Pass a request on, or refuse it with status 403; either answer gets the security headers."""

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        headers, app = Headers(raw=scope.get("headers", [])), self.app
        host, origin = headers.get("host", "").lower(), headers.get("origin")
        if scope["type"] != "lifespan" and not (self.is_ours(host) and origin in (None, f"http://{host}")):
            app = JSONResponse({"detail": [{"path": "", "message": "the Host or Origin is not this server's"}]}, 403)
        await app(scope, receive, send_with_headers)

    def is_ours(self, host: str) -> bool:
        """Whether a Host header names this server."""
        try:
            name = urlsplit(f"//{host}").hostname or ""
            if "@" in host or "/" in host:
                return False
            return name in ("localhost", self.host) or ip_address(name).is_loopback or self.host in ("0.0.0.0", "::")
        except ValueError:  # any other name
            return False
