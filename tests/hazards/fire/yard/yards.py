"""Random yards, typed or drawn, and the steps that make one worse."""

import copy

LIQUIDS = ["mineral oil", "mineral oil", "natural ester", "silicone", "dry"]
BUND = "distance_from_containment"


def unit(random, id):
    liquid, (rating, litres) = random.choice(LIQUIDS), random.choice([(0.5, 150), (2, 900), (20, 9000), (90, 40000)])
    return {"id": id, "insulation": liquid, "rating": f"{rating} MVA"} | (
        {} if liquid == "dry" else {"liquid_volume": f"{litres} L"}
    )


def face(random):
    return {
        "value": random.choice([None, 2e3, 3e6, 4e6, 5e8]),
        "construction": random.choice([None, "noncombustible"]),
        "fire_rating": random.choice([None, None, "2 h"]),
        "habitable": random.choice([None, False]),
    }


def exposure(random, id, unit, kind=None):
    gap = random.choice([0, 0.5, 2, 5, 9, 30])
    wall = {"firewall_rating": "2 h", "firewall_above": random.choice([None, "1 m"])}
    gaps = {"distance": f"{gap + 2} m", BUND: f"{gap} m"}
    gaps.pop(random.choice([*gaps, None]), None)
    return (
        {"id": id, "unit": unit, "height": random.choice([None, "2 m", "12 m"])}
        | {"kind": kind or random.choice(["building", "building", "opening", "equipment", "boundary", None])}
        | gaps
        | random.choice([{}, {}, wall, wall | {"firewall_clearance": "1.5 m"}])
        | (face(random) if kind is None else {})
    )


def setting(random):
    return {
        "format": 2,
        "id": "yard",
        "location": "outdoor",
        "economics": {"currency": "NZD"},
        "supply": {"role": random.choice([None, "sole supply", "sole supply", "firm network", "generator"])},
        "building": {"occupants": random.choice([0, 300])},
        "room": {"containment_volume": random.choice([None, "500 L", "12000 L"])},
    }


def typed(random):
    units = [unit(random, f"T{n}") for n in range(random.randint(1, 3))]
    for each in units:
        areas = [None, "8 m2", "25 m2" if each.get("liquid_volume") == "150 L" else "90 m2"]  # which its liquid covers
        each |= {"containment_area": random.choice(areas), "count": random.choice([1, 1, 1, 2])}
    names = [each["id"] for each in units]
    listed = [
        exposure(random, f"E{n}", random.choice([None, *names]) if n else None) for n in range(random.randint(1, 4))
    ]
    listed += [exposure(random, a, b, "transformer") for a in names for b in names if a < b and random.random() < 0.7]
    return setting(random) | {"transformers": units, "exposures": listed}


def box(id, x, y, length, width, **more):
    return {"id": id, "x": f"{x} m", "y": f"{y} m", "length": f"{length} m", "width": f"{width} m"} | more


def drawn(random):
    """Units in a row, with buildings to the south and to the north."""
    units, pitch = [unit(random, f"T{n}") for n in range(random.randint(1, 2))], random.choice([7, 14])
    gap = random.choice([2, 4, 9])
    plan = {
        "transformers": [box(u["id"], n * pitch, 0, 3, 3, height="3 m") for n, u in enumerate(units)],
        "bunds": [box(f"B{n}", n * pitch - 1, -1, 5, 5) for n in range(len(units)) if random.random() < 0.8],
        "buildings": [
            box("south", random.choice([-8, 1]), -gap - 5, 9, 5, height=random.choice(["3 m", "9 m"]), **face(random))
        ],
        "openings": [{"id": "door", "line": f"1 m, {-gap} m; 0.2 m, {-gap} m", "height": "2 m"}]
        * (random.random() < 0.5),
        "firewalls": [wall(random, "W1")] * (random.random() < 0.5),
    }
    return setting(random) | {"transformers": units, "plan": plan}


def wall(random, id):
    y, ends = random.choice([-1.2, -1.8]), random.choice([(-2, 5), (0.5, 2), (-9, 20)])
    line = random.choice(["; ".join(f"{x} m, {y} m" for x in ends), "5 m, -1 m; 5 m, 4 m"])
    return {"id": id, "line": line, "height": random.choice(["3.5 m", "7 m"]), "rating": "2 h"}


def plus(length, metres):
    return length and f"{float(length.split()[0]) + metres} m"


def steps(random, yard):
    """By name, a better yard and a worse one."""

    def change(name, better=False):
        other = copy.deepcopy(yard)
        found[name] = (other, yard) if better else (yard, other)
        return other

    found, at = {}, random.randrange(len(yard["transformers"]))
    own = yard["transformers"][at]
    change("spray", True)["room"]["suppression"] = "water spray"
    if yard["supply"]["role"] == "sole supply":  # in a firm network another unit is protection
        change("unit")["transformers"].insert(random.choice([0, 9]), unit(random, "new"))
    change("pit", True).update(yard={"base": "curbed stone"}, spills={"flame_trap": True})
    if own["insulation"] == "mineral oil":
        change("ester", True)["transformers"][at]["insulation"] = "natural ester"
    if "liquid_volume" in own:
        litres = float(own["liquid_volume"].split()[0]) * random.choice([1.05, 3])
        change("oil")["transformers"][at]["liquid_volume"] = f"{litres} L"
    if "plan" in yard:
        north = box("north", 0, random.choice([5, 30]), 6, 4, height="4 m", **face(random))
        change("exposure")["plan"]["buildings"].append(north)
        change("firewall", True)["plan"]["firewalls"].append(wall(random, "W2"))
        south = change("distance", True)["plan"]["buildings"][0]
        south["y"] = plus(south["y"], -random.choice([0.3, 4]))
        return found
    change("exposure")["exposures"].append(exposure(random, "new", random.choice([None, own["id"]])))
    if own["count"] == 1:
        change("transformer")["exposures"].append(exposure(random, "theirs", own["id"], "transformer"))
    at = random.randrange(len(yard["exposures"]))
    own, further, step = yard["exposures"][at], change("distance", True)["exposures"][at], random.choice([0.3, 4])
    further |= {key: plus(own.get(key), step) for key in ("distance", BUND)}
    if own.get("value"):
        change("value")["exposures"][at]["value"] *= 1.5
    if "firewall_rating" not in own:
        change("firewall", True)["exposures"][at]["firewall_rating"] = "2 h"
    return found
