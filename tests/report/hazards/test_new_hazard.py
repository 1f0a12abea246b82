"""A hazard that is added to a copy of the program, just as docs/development.md says, shows everywhere."""

import json
import os
import shutil
import subprocess
import sys

from tests.report.support import text_of
from tests.support import ROOT

NEW_FILES = {
    "installation/flood.py": """
from checker.installation.fields.estimates import Amount
from checker.installation.fields.kinds import about
from checker.installation.fields.section import Section

class FloodAssumptions(Section):
    loss: Amount = about("cost of a wetting", "Money lost each time.", 1000)
""",
    "hazards/flood/defaults.yaml": "defaults: {}",
    "hazards/flood/model.py": """
from pathlib import Path
from checker.hazards.assumptions import Assumptions
from checker.hazards.results import HazardRisk, NotAssessed
from checker.probability.sampling import summarise

def assess_flood(installation, setting):
    if installation.risk.flood.loss is None:
        return NotAssessed("No river is described.", ("risk.flood.loss",))
    own = Assumptions(installation, Path(__file__).with_name("defaults.yaml"), "risk.flood.", setting.sampler)
    loss = summarise(0.01 * own.draw("loss"))
    return HazardRisk(summarise(0.01), loss, None, None, tuple(own.used.values()), ())
""",
    "report/hazards/flood.py": """
from checker.report.document import Paragraph

EVENT, LIMITS = "A flood", ["Tides are left out."]

def risk_blocks(risk, installation, currency, view):
    yield Paragraph("The river rises.")
""",
}
NAMED_IN = {
    "installation/assumptions/risk.py": {
        "class Risk(": "from checker.installation.flood import FloodAssumptions\n",
        "    fire: ": "    flood: FloodAssumptions = FloodAssumptions.model_construct()\n",
    },
    "hazards/assessment.py": {
        "HAZARDS: ": "from checker.hazards.flood.model import assess_flood\n",
        '    "fire": ': '    "flood": assess_flood,\n',
        "    fire: FireRisk\n": "    flood: HazardRisk\n",
    },
}
USE = """
import json, checker, polars
from checker.compliance.packs.library import open_library
from checker.web.start import opening

dry = {"format": 2, "id": "a", "options": [{"name": "raised", "set": {"risk.flood.loss": 0}, "initial_cost": 1}]}
wet = checker.load(dry | {"risk": {"flood": {"loss": 5000}}})
checker.report(checker.load(dry), "dry.html", samples=20)
checker.report(wet, "wet.html", samples=20)
fleet = checker.assess(polars.DataFrame({"id": ["a"], "risk.flood.loss": [5000]}), samples=20)
print(json.dumps([checker.compare(wet, samples=20).recommended, fleet.annual_loss, opening(open_library())["hazards"]]))
"""


def add_flood(folder):
    shutil.copytree(ROOT / "checker", package := folder / "checker")
    for name in ("rules", "examples"):
        shutil.copytree(ROOT / name, folder / name)
    (package / "hazards" / "flood").mkdir()
    for name, text in NEW_FILES.items():
        (package / name).write_text(text)
    for name, lines in NAMED_IN.items():
        text = (package / name).read_text("utf-8")
        for before, line in lines.items():
            text = text.replace(before, line + before, 1)
        (package / name).write_text(text, "utf-8")


def test_a_hazard_touches_only_its_inputs_its_model_and_its_presentation(tmp_path):
    add_flood(tmp_path)
    environment = os.environ | {"PYTHONPATH": str(tmp_path)}
    printed = subprocess.check_output([sys.executable, "-c", USE], cwd=tmp_path, env=environment)
    recommended, fleet_loss, links = json.loads(printed)
    assert (recommended, fleet_loss) == ("raised", 50)
    assert ["Flood", ["risk", "flood"]] in links
    assert "Not assessed, and so in no figure here: flood, transformer fire," in text_of(tmp_path / "dry.html")
    wet = text_of(tmp_path / "wet.html")
    for words in ("A flood is expected about once in 100 years.", "The river rises.", "Tides are left out."):
        assert words in wet
    assert "It changes this: cost of a wetting: 0." in wet
