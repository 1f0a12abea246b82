format: 1
id: nfpa-850
edition: 2005
title: NFPA 850, fire protection for generating plants and HVDC converter stations
short_title: NFPA 850 (2005)
place: US
superseded: true
scope: >-
  A recommended practice for generating plants and converter stations; its recommendations count as
  requirements here. The pack covers indoor transformers, and small outdoor ones. Later editions were not read.
source: Ng (2007), section 3.5
paired_figures:
  governs: larger
  why: No source says that either figure will do, and the one pair here is a minimum, so the stricter is taken.

rules:
  - id: oil-barrier
    clause: 5.2.5
    topic: separation
    basis: secondary
    says: An indoor unit with more than 379 L of oil must be behind 3 h barriers, or 1 h with sprinklers.
    applies: barrier_required
    require:
      any:
        - room.fire_rating >= 3 h
        - room.fire_rating >= 1 h and sprinklers
    review:
      when: room.fire_rating >= 1 h and other_suppression
      ask: &other_system The source names only sprinklers for the 1 h route. Check the document for this system.
    terms:
      above_limit: transformers.liquid_volume > 379 L
      barrier_required:
        says: an indoor unit holding more than 379 L of mineral oil
        means: indoors and any(oil and above_limit)
      sprinklers: room.suppression is sprinkler
      other_suppression: room.suppression not in [none, sprinkler]

  - id: several-small-units
    clause: 5.2.5
    topic: separation
    basis: secondary
    says: Small oil units that together hold more than 379 L must have the same barriers, if the limit is for the room.
    note: Barriers that would serve one large unit meet either reading.
    applies:
      all:
        - indoors and several_oil_units and not any(oil and above_limit)
        - sum(transformers.liquid_volume where oil) > 379 L
    require: full_barrier
    review: The source does not say whether the limit is for each unit or for the room. Check the document.
    terms:
      several_oil_units: {says: several mineral oil units, means: sum(1 where oil) >= 2}
      full_barrier:
        any:
          - room.fire_rating >= 3 h and common.closed(3 h)
          - room.fire_rating >= 1 h and common.closed(1 h) and sprinklers

  - id: other-liquids
    clause: 5.2.5
    topic: separation
    basis: secondary
    says: An indoor unit above 35 kV with a liquid other than mineral oil must have whatever barriers the document asks.
    applies: indoors and transformers.insulation not in [mineral oil, dry] and transformers.primary_voltage > 35 kV
    review: The source covers oil only, and this provision is unconfirmed. Check the document.

  - id: unlisted-liquid
    clause: 5.2.5
    topic: equipment
    basis: secondary
    says: A liquid that can burn, and is not listed as less-flammable, must have the same barriers if it counts as oil.
    applies:
      all:
        - indoors and transformers.insulation in [silicone, natural ester, synthetic ester]
        - not transformers.liquid_listed
    require: full_barrier
    review: The source does not say which liquids count as oil. Check the document.

  - id: dry-preferred
    clause: 5.2.5
    topic: equipment
    level: advice
    basis: secondary
    says: Indoor units should be dry.
    applies: indoors
    require: transformers.insulation is dry

  - id: doors
    clause: 5.2.2
    topic: doors
    basis: secondary
    says: A door in the barrier must have a rating consistent with the barrier's.
    note: &consistent Consistent is read as no lower than the rating that the barrier needs.
    applies: barrier_required and room.interior_door
    require:
      any:
        - room.door_rating >= 3 h
        - room.door_rating >= 1 h and sprinklers
    review:
      when: room.door_rating >= 1 h and other_suppression
      ask: *other_system

  - id: penetration-seals
    clause: 5.2.2
    topic: penetrations
    basis: secondary
    says: Penetration seals in the barrier must have a rating consistent with the barrier's.
    note: *consistent
    applies: barrier_required
    require:
      any:
        - room.penetration_rating >= 3 h
        - room.penetration_rating >= 1 h and sprinklers
    review:
      when: room.penetration_rating >= 1 h and other_suppression
      ask: *other_system

  - id: dampers
    clause: 5.2.2
    topic: ventilation
    basis: secondary
    says: A vent through the barrier must have a fire damper with a rating consistent with the barrier's.
    note: *consistent
    applies: barrier_required and room.vents_to_indoors
    require:
      any:
        - room.damper_rating >= 3 h
        - room.damper_rating >= 1 h and sprinklers
    review:
      when: room.damper_rating >= 1 h and other_suppression
      ask: *other_system

  - id: smoke-detection
    clause: 7.8.4
    topic: detection
    basis: secondary
    says: An area that holds switchgear and relays must have smoke detectors.
    applies: indoors and room.switchgear is same room
    require: room.detection in [smoke, smoke and heat]

  - id: switchgear-room-detection
    clause: 7.8.4
    topic: detection
    basis: secondary
    says: A separate switchgear room must have smoke detectors.
    applies: indoors and room.switchgear is separate room
    require: electrical.switchgear_smoke_detection

  - id: outdoor-small-unit
    clause: 5.2.4.6
    topic: clearance
    basis: secondary
    source: &outdoors >-
      elegrow.com/is-transformer-firewall-protection-really-required, which names no edition; clause numbers from
      eng-tips.com, thread 359145
    says: An outdoor unit with less than 500 gal of oil must stand 1.5 m (5 ft) from structures and other units.
    applies: location is outdoor and small_outdoor_unit
    require: yard.distance_to_structures >= 1.5 m (5 ft)
    review:
      when: yard.firewall
      ask: A firewall may replace the distance. The document's demands on it were not available; check them there.
    terms:
      small_outdoor_unit: oil and transformers.liquid_volume < 500 gal

  - id: outdoor-separation
    clause: 5.2.4
    topic: clearance
    basis: secondary
    source: *outdoors
    says: >-
      An outdoor liquid unit must be separated from structures and other units by distance, a firewall or other means.
    governs: location is outdoor and transformers.insulation is not dry and not small_outdoor_unit
    review: The document's distances for this unit were not available. Check them there.

terms:
  indoors: location is indoor
  oil: transformers.insulation is mineral oil
  within_a_spill:
    takes: [gap]
    means: small_outdoor_unit and gap < 5 ft + common.spill_radius
  no_room_for_a_spill:
    takes: [clearance]
    means: within_a_spill(clearance) and clearance <= yard.distance_to_structures
  may_need_barrier: barrier_required or
    indoors and (several_oil_units or any(common.high_fire_point and not transformers.liquid_listed))

clauses: [5.2.2, 5.2.4, 5.2.4.6, 5.2.5, 7.8.4, The rest]

not_encoded:
  5.2.5:
    says: The density of the sprinklers that allow a 1 h barrier. That is checked under `nfpa-13`.
    when: barrier_required and sprinklers
  The rest: Only what the accounts report was read.

contradictions:
  ducts-through-the-separation:
    doubts: room.vents_to_indoors
    when: may_need_barrier and common.ducts_short_of(1 h if sprinklers else 3 h)
    says: No vent is said to lead indoors, yet the ducts are not shown to have the rating that the separation needs.
  clear-of-eaves-overhead:
    doubts: yard.distance_to_structures
    when: yard.distance_to_structures > 0 m and any(exposures.overhangs)
    says: The units are said to stand clear of every structure, yet one that is listed reaches over a unit.
  bund-that-overflows:
    doubts: exposures.distance_from_containment
    when: common.liquid_escapes and exposures.kind is not boundary and exposures.distance_from_containment > 0 m and
      within_a_spill(exposures.distance_from_containment)
    says: The containment cannot hold the unit's liquid, so its edge does not show how far that runs.
  bund-measured-from-its-tank:
    doubts: exposures.distance_from_containment
    when: small_outdoor_unit and exposures.kind is not boundary and common.bund_may_come_within(5 ft)
    says: >-
      The unit has a containment, yet that is said to be no nearer than the tank. Measure from its edge, or state a
      containment_margin of 0 m.
  yard-as-far-as-a-listed-tank:
    doubts: yard.distance_to_structures
    when: any(small_outdoor_unit and common.bund_around_it and exposures.kind is not boundary and
      0 m < exposures.distance <= yard.distance_to_structures and exposures.distance < 5 ft + common.bund_reach)
    says: >-
      The yard's distance runs from the spill, yet it is the tank's own distance to something listed or drawn. Measure
      from the containment's edge, or state a containment_margin of 0 m.
  spill-no-wider-than-its-tank:
    doubts: yard.distance_to_structures
    when: yard.distance_to_structures > 0 m and not claimed(yard.drains_away or common.some_containment) and
      any(not claimed(transformers.own_bund_volume > 0 L) and
      (exposures.kind is not boundary and no_room_for_a_spill(exposures.distance) or
      no_room_for_a_spill(transformers.clearance_to_units) or
      not yard.firewall and no_room_for_a_spill(transformers.clearance_to_walls)))
    says: The distance runs from the edge of the spill, yet it is the tank's own, and nothing is said to hold the spill back.
