"""A section that is built on demand behaves as one that is built with its parent."""

import json

import pytest
from pydantic import ValidationError, create_model

from checker.installation.fields.on_demand import OnDemand
from checker.installation.fields.section import Section, Size, YesNo
from checker.installation.model import Installation
from checker.storage.schemas import schema_of


def models(kind):
    inner = create_model("Inner", __base__=Section, width=(Size, None), open=(YesNo, None))
    held = kind(inner)
    return inner, create_model(
        "Outer", __base__=Section, one=(held, inner.model_construct()), many=(tuple[held, ...], ())
    )


@pytest.fixture
def pair():
    return [models(kind)[1] for kind in (lambda model: model, lambda model: OnDemand[model])]


@pytest.mark.parametrize("data", [{}, {"one": None}, {"one": {"width": "2 m"}, "many": [{"open": "no"}, {}]}])
@pytest.mark.parametrize(
    "how",
    [{}, {"mode": "json", "exclude_none": True}, {"exclude_defaults": True}, {"include": {"one": {"open"}}}],
)
def test_it_is_written_out_alike(pair, data, how):
    plain, lazy = (model.model_validate(data) for model in pair)
    assert lazy.model_dump(**how) == plain.model_dump(**how)
    assert lazy.model_dump_json() == plain.model_dump_json()


def test_its_faults_have_the_same_places(pair):
    faults = []
    for model in pair:
        with pytest.raises(ValidationError) as caught:
            model.model_validate({"one": {"width": "2", "wide": 1}, "many": [{}, "text", {"open": "ajar"}]})
        faults.append([(fault["loc"], fault["type"], fault["msg"]) for fault in caught.value.errors()])
    assert faults[0] == faults[1]
    assert len(faults[0]) == 4


def test_its_schema_is_the_same(pair):
    assert schema_of(pair[0]) == schema_of(pair[1])


def test_what_a_caller_asks_of_pydantic_reaches_it():
    data = {"format": 2, "id": "a", "building": {"storeys": 2, "own": 1, "survey": {"own": 1}}}
    assert Installation.model_validate(data, extra="ignore").building.storeys == 2
    assert Installation.model_validate_json(json.dumps(data), extra="ignore").building.storeys == 2
    with pytest.raises(ValidationError):
        Installation.model_validate(data)
