format: 1
id: pcb
edition: current
title: 40 CFR 761.30(a)(1), use of PCB transformers
short_title: US PCB rule
aliases: [40 CFR 761, TSCA]
place: US
in_force: [US]
on_request: true
discipline: environmental
scope: >-
  The use and marking in the US of transformers whose liquid holds 500 ppm or more of PCBs. Askarel is taken to do so.
  Railway and mining units, storage and disposal have rules of their own. The regulation has no editions.
source: 40 CFR 761.2, 761.3, 761.30(a) and 761.40, read in a public copy of the eCFR
uses: {spcc: "spcc:current"}

rules:
  - id: food
    clause: 761.30(a)(1)(i)
    topic: location
    basis: text
    says: A PCB transformer must not stand where a release could reach food or animal feed.
    applies: pcb_unit
    require: not pcb.food_at_risk

  - id: higher-voltage-network
    clause: 761.30(a)(1)(ii)
    topic: location
    basis: text
    says: In or near a commercial building, a network unit with a secondary of 480 V or more must hold under 500 ppm of PCBs.
    applies: near and higher_voltage
    require: radial
    terms:
      # The clause names 480/277 V systems, whose single-phase units are rated 277 V.
      higher_voltage: transformers.secondary_voltage >= 480 V or transformers.secondary_voltage == 277 V
      radial: {says: &way_out "a refill to under 500 ppm, or a new unit", means: not transformers.networked}

  - id: new-installation
    clause: 761.30(a)(1)(iii)
    covers: [761.30(a)(1)(iii)(A)]
    topic: location
    basis: text
    says: >-
      Since October 1985, a PCB transformer must not be installed in or near a commercial building, unless it is a mineral
      oil unit refilled to be reclassified.
    applies: near
    require: in_place
    terms:
      in_place: {says: *way_out, means: not pcb.moved_here}

  - id: high-current-faults
    clause: 761.30(a)(1)(iv)
    covers: [761.30(a)(1)(iv)(A), 761.30(a)(1)(iv)(B), 761.30(a)(1)(iv)(E)]
    topic: electrical
    discipline: environmental
    basis: text
    says: >-
      In or near a commercial building, a PCB transformer must be protected against rupture by a high-current fault, as by
      current-limiting fuses.
    note: Network units that are banned outright fail their own clauses too.
    applies: near
    require: pcb.high_current_protection

  - id: sidewalk-network
    clause: 761.30(a)(1)(iv)(D)
    topic: location
    basis: text
    says: Near a commercial building, a network PCB transformer with a secondary below 480 V must not be in a sidewalk vault.
    applies: near and transformers.networked and not higher_voltage
    require: off_the_sidewalk
    terms:
      off_the_sidewalk: {says: *way_out, means: not pcb.sidewalk_vault}

  - id: low-current-faults
    clause: 761.30(a)(1)(v)
    topic: electrical
    discipline: environmental
    basis: text
    says: >-
      In or near a commercial building, a radial PCB transformer with a secondary of 480 V or more must also have sensors
      that find a sustained low-current fault, and be cut off within a minute of one.
    applies: near and not transformers.networked and higher_voltage
    require: pcb.low_current_protection

  - id: registration
    clause: 761.30(a)(1)(vi)
    topic: housekeeping
    basis: text
    says: A PCB transformer must be registered with the Environmental Protection Agency.
    applies: pcb_unit
    require: pcb.registered_with_regulator

  - id: building-owners
    clause: 761.30(a)(1)(vii)
    topic: housekeeping
    basis: text
    says: >-
      A PCB transformer in a commercial building must be registered with its owner. One near such a building must be
      registered with the owner of every building within 30 m.
    applies: near
    require: pcb.registered_with_owners

  - id: combustibles
    clause: 761.30(a)(1)(viii)
    topic: housekeeping
    basis: text
    says: >-
      Combustibles must not be stored in a PCB transformer's enclosure or within 5 m of it, nor within 5 m of a unit that
      has none.
    note: Exactly 5 m is taken to be within it. A unit's room is taken as its enclosure.
    applies: pcb_unit
    require: not room.combustibles_stored and pcb.distance_to_stores > 5 m

  - id: inspection
    clause: 761.30(a)(1)(ix)
    covers: [761.30(a)(1)(xiii)]
    topic: housekeeping
    basis: text
    says: >-
      A PCB transformer must be inspected for leaks each quarter. Once a year will do below 60,000 ppm, or with impervious,
      undrained containment for the liquid of all the units.
    applies: pcb_unit
    require: pcb.inspections >= inspections_due or pcb.inspections >= 1 and common.each_holds(1) and sealed_containment
    terms:
      sealed_containment: common.some_containment and spills.containment_tight and not room.drain
      fully_contained:
        all:
          - sealed_containment
          - room.containment_volume >= sum(transformers.liquid_volume where common.liquid)
      inspections_due: {says: inspections due in a year, means: 1 if fully_contained or transformers.pcb_content < 60000 ppm else 4}

  - id: leaks
    clause: 761.30(a)(1)(x)
    topic: containment
    basis: text
    says: A PCB transformer that leaks must be repaired or replaced.
    applies: pcb_unit
    require: not pcb.leaking

  - id: weekly-inspection
    clause: 761.30(a)(1)(xiv)
    topic: housekeeping
    basis: text
    says: A PCB transformer that puts food or feed at risk must be inspected each week.
    applies: pcb_unit and pcb.food_at_risk
    require: pcb.inspections >= 52

  - id: marks
    clause: 761.40(c)(1)
    covers: [761.40(j)]
    topic: access
    basis: text
    says: A PCB transformer must carry the PCB mark, and so must the door, fence or passage that leads to it.
    note: On the way in, another mark that the regulator approved under 761.40(j)(2) counts as the PCB mark.
    applies: pcb_unit
    require: pcb.units_marked and pcb.access_marked

terms:
  over_the_limit: transformers.pcb_content >= 500 ppm
  assumed_below:
    any:
      - claimed(transformers.made_after_pcb_ban)
      - claimed(transformers.pcb_untested) and transformers.insulation is mineral oil
  assumed_above: # 761.2(a)(3)
    all:
      - transformers.pcb_untested and not transformers.made_after_pcb_ban and transformers.insulation is not mineral oil
      - not claimed(not over_the_limit)
  pcb_unit:
    says: a PCB transformer, of 500 ppm or more
    means: transformers.insulation is askarel or common.liquid and (over_the_limit or assumed_above) and not assumed_below
  in_commercial_building: location is indoor and common.shared_use
  by_commercial_building:
    all:
      - common.shared_use
      - any:
          - room.level is roof or any(transformers.on_roof or transformers.mounting_wall is not none)
          - any(exposures.distance <= 30 m where exposures.kind in [building, opening])
          - nearest_structure <= 30 m and not claimed(yard.firewall or guarding.barrier in [wall, screen])
  nearest_structure: # beside a second unit, the yard's distance may be to that
    min(min(transformers.clearance_to_walls), yard.distance_to_structures) if sum(1) == 1 else min(transformers.clearance_to_walls)
  near: pcb_unit and pcb.near_commercial_building

clauses: [
  "761.2", "761.3", 761.30(a)(1)(i), 761.30(a)(1)(ii), 761.30(a)(1)(iii), 761.30(a)(1)(iii)(A), 761.30(a)(1)(iii)(B),
  761.30(a)(1)(iv), 761.30(a)(1)(iv)(A), 761.30(a)(1)(iv)(B), 761.30(a)(1)(iv)(C), 761.30(a)(1)(iv)(D),
  761.30(a)(1)(iv)(E), 761.30(a)(1)(v), 761.30(a)(1)(vi), 761.30(a)(1)(vii), 761.30(a)(1)(viii), 761.30(a)(1)(ix),
  761.30(a)(1)(x), 761.30(a)(1)(xi), 761.30(a)(1)(xii), 761.30(a)(1)(xiii), 761.30(a)(1)(xiv), 761.30(a)(1)(xv),
  761.30(a)(2), 761.40(c)(1), 761.40(j)]

informative:
  "761.2": >-
    An untested unit is taken to be under 500 ppm if it holds mineral oil or was made after 2 July 1979. Any other is taken
    to hold 3 lb of liquid or more, and so to be a PCB transformer.
  "761.3": It defines a PCB transformer, a commercial building and a risk to food.
  761.30(a)(1)(iv)(C): It is for unprotected network units, which had to go by 1993.

not_encoded:
  761.30(a)(1)(iii)(B): &practice
    says: Testing of a refilled unit after 3 months.
    why: It is a working practice.
    when: any(pcb_unit)
  761.30(a)(1)(x): {<<: *practice, says: "Clean-up of a leak, begun within 48 h."}
  761.30(a)(1)(xi): {<<: *practice, says: Reporting a fire and holding its run-off.}
  761.30(a)(1)(xii): {<<: *practice, says: Records of inspection and maintenance.}
  761.30(a)(1)(xv):
    says: Time to comply after an oil unit is found to hold 500 ppm.
    why: The file holds no history, so no time is allowed.
    when: any(pcb_unit and transformers.insulation is mineral oil)
  761.30(a)(2): {<<: *practice, says: Servicing and reclassification., when: any(common.liquid)}

contradictions:
  untested-with-a-result:
    doubts: transformers.pcb_untested
    when: transformers.pcb_untested and over_the_limit
    says: The unit is said to be untested, yet it is said to hold 500 ppm or more.
  result-with-no-test:
    doubts: transformers.pcb_content
    when: transformers.pcb_untested
    says: The unit is given a PCB content, yet it is said that no test or record shows one.
  newer-yet-over-the-limit:
    doubts: transformers.made_after_pcb_ban
    when: transformers.made_after_pcb_ban and over_the_limit
    says: The unit is said to be newer than the ban, yet it holds 500 ppm or more, and that governs.
  askarel-with-little:
    doubts: transformers.pcb_content
    when: transformers.insulation is askarel and transformers.pcb_content < 60000 ppm
    says: The unit is said to hold little PCB, yet its liquid is askarel. Describe a refilled unit by its present liquid.
  secondary-on-the-high-side:
    doubts: transformers.secondary_voltage
    when: transformers.step_up and not higher_voltage and transformers.primary_voltage >= 480 V
    says: The unit steps up, so its secondary is not the low side, and is of 480 V or more.
  tight-yet-leaking:
    doubts: spills.containment_tight
    when: spcc.tight_yet_leaking
    says: The containment is said to be oil-tight, yet its floor does not hold liquid, or an open drain carries it off.
  not-commercial-yet-shared:
    doubts: pcb.near_commercial_building
    when: not pcb.near_commercial_building and (in_commercial_building or by_commercial_building or building.sleeping_above)
    says: No commercial building is said to be near, yet the units are in or on one, or within 30 m of it.
  protected-with-no-device:
    doubts: pcb.high_current_protection
    when: pcb.high_current_protection and any(pcb_unit and transformers.primary_device is none and
      not claimed(transformers.current_limiting_fuse))
    says: A high-current fault is said to be cleared, yet a unit has no primary device.
  cut-off-with-no-switch:
    doubts: pcb.low_current_protection
    when: pcb.low_current_protection and any(pcb_unit and transformers.primary_device is none and transformers.disconnect is none)
    says: A faulty unit is said to be cut off within a minute, yet one has neither a primary device nor a disconnect.
