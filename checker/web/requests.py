"""Reading a request, within limits that keep one from holding up the rest."""

import json
from collections.abc import Callable
from typing import Annotated, Any, Literal, TypeVar

from anyio import to_thread
from fastapi import Depends, HTTPException, Query, Request
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, ValidationError

from checker.errors import InputError
from checker.installation.model import Installation
from checker.reading.installation import installation_in
from checker.storage.files import MAX_WITH_ATTACHMENTS, decode, too_large
from checker.storage.tree import parse_document

MAX_FLEET_BYTES = 20_000_000
MAX_SAMPLES = 100_000
MAX_OPTIONS = 60
MAX_ENTRIES = {"transformers": 50, "compartments": 400, "equipment": 500}

Answer = TypeVar("Answer")
Model = TypeVar("Model", bound=BaseModel)
System = Literal["si", "us"] | None  # of units; without one, those of the jurisdiction
Codes = Annotated[list[str] | None, Query(alias="code", max_length=50, description="In place of the body's codes.")]
Seed = Annotated[int, Query(ge=0, lt=2**63)]
Samples = Annotated[int, Query(ge=2, le=MAX_SAMPLES)]


def _too_large(message: str) -> HTTPException:
    return HTTPException(413, [{"path": "", "message": f"the body {message}"}])


async def read_body(request: Request, most: int) -> bytes:
    """Read a request's body, and refuse it with status 413 once it is past `most` bytes."""
    refusal = _too_large(f"is larger than the limit of {most // 10**6} MB")
    if int(request.headers.get("content-length", 0)) > most:
        raise refusal
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > most:
            raise refusal
    return bytes(body)


async def _body(request: Request) -> bytes:
    """Read a body within the size limits of an installation file and its attachments."""
    body = await read_body(request, MAX_WITH_ATTACHMENTS)
    if fault := too_large(body):
        raise _too_large(fault)
    return body


Body = Annotated[bytes, Depends(_body)]


def parsed(model: type[Model], body: bytes) -> Model:
    """Read the body of one of the page's own requests."""
    try:
        return model.model_validate_json(body)
    except ValidationError as error:
        raise RequestValidationError([{"loc": ("body",), "msg": fault["msg"]} for fault in error.errors()]) from error


def installation_of(data: dict[str, Any]) -> Installation:
    """Read plain data as an installation, just as if it had been posted."""
    return _installation(json.dumps(data).encode())


def _installation(body: Body) -> Installation:
    """Read a posted installation within the server's limits. It comes from no file, so it can name none."""
    installation = installation_in(parse_document(decode(body), is_json=True))
    sizes = {key: len(installation.entries(key)) for key in MAX_ENTRIES}
    limits = MAX_ENTRIES | {"options": MAX_OPTIONS}
    if over := [key for key, size in (sizes | {"options": len(installation.options)}).items() if size > limits[key]]:
        message = "has more than {} entries, which is the server's limit; use the command line"
        raise InputError(*(installation.problem((key,), message.format(limits[key])) for key in over))
    return installation


Posted = Annotated[Installation, Depends(_installation)]


async def in_turn(request: Request, work: Callable[[], Answer]) -> Answer:
    """Run slow work on one of a few threads, so that checks never queue behind it."""
    return await to_thread.run_sync(work, limiter=request.app.state.slow_lane)
