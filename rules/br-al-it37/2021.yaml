format: 1
id: br-al-it37
edition: 2021
title: Alagoas Military Fire Brigade, Technical Instruction 37, Electrical substations
short_title: Alagoas IT 37
aliases: [IT 37, IT37, CBMAL, CBMAL IT 37]
place: BR-AL
in_force: [BR-AL]
scope: >-
  Fire safety of liquid and dry substations in the Brazilian state of Alagoas, indoors and out. It takes ABNT NBR 13231
  as its complement, which was not seen. Whether a later edition exists was not checked.
source: >-
  CBMAL Instrução Técnica 37/2021, read in a public copy of its text. That copy numbers section 5 as 4.1 to 4.10; the
  pack uses 5, as the text's own cross-references do.

rules:
  - id: oil-to-buildings
    clause: Table 1
    covers: [5.4.4.1, 5.4.4.1(a), 5.4.4.1(b), 5.4.4.1(d), 5.4.4.2, 5.4.4.3, 5.5.1.2, 5.5.2.2, 5.5.4.2, 5.6.1.2, 5.6.2.2,
      5.6.4.2]
    topic: clearance
    basis: text
    says: A mineral oil unit's containment must stand as far from a building as Table 1 asks, or behind a 2 h firewall.
    note: >-
      Exactly 2,000 L and 20,000 L fall in no row, and take the stricter one. The table has no column for a door or
      window, so a listed opening is judged by its own construction and rating, unless it faces away from the unit.
    applies: outdoors and oil and building
    require:
      any:
        - bund_clear_of_wall
        - bund_clear_of_rated_wall
        - firewall
    review:
      when: bund_past_15 and not bund_clear_of_wall or in_sight
      ask: &conflict >-
        The table asks for more distance than this. But 5.4.4.3 asks for no firewall beyond 15 m, and 5.4.4.1 sets no
        test of sight for a part that shows past a firewall. Ask the fire brigade which governs.
    terms:
      rated_face: exposures.fire_rating >= 2 h
      to_rated_wall:
        says: Table 1 distance to a 2 h wall
        means: to_buildings.rated_wall(transformers.insulation, transformers.liquid_volume)
        unit: m
      to_wall:
        says: Table 1 distance for its construction
        means: >-
          to_buildings.noncombustible_wall(transformers.insulation, transformers.liquid_volume)
          if exposures.construction is noncombustible
          else to_buildings.combustible_wall(transformers.insulation, transformers.liquid_volume)
        unit: m
      bund_clear_of_wall: exposures.distance_from_containment >= to_wall
      bund_clear_of_rated_wall: rated_face and exposures.distance_from_containment >= to_rated_wall
      firewall:
        all:
          - exposures.firewall_rating >= 2 h
          - exposures.firewall_above >= 0.3 m
          - exposures.firewall_beyond >= 0.6 m
          - exposures.firewall_clearance >= 0.5 m
      bund_past_15: exposures.distance_from_containment > 15 m
    tables:
      to_buildings:
        says: Table 1
        grid: |
          Liquid                                   | Volume                 | Rated wall (m) | Noncombustible wall (m) | Combustible wall (m)
          mineral oil                              | < 2000 L               | 1.5            | 4.6                     | 7.6
          mineral oil                              | > 2000 L and < 20000 L | 4.6            | 7.6                     | 15.2
          mineral oil                              | > 20000 L              | 7.6            | 15.2                    | 30.5
          silicone, natural ester, synthetic ester | < 38000 L              | 1.5            | 7.6                     | 7.6
          silicone, natural ester, synthetic ester | > 38000 L              | 4.6            | 15.2                    | 15.2

  - id: class-k-to-buildings
    clause: Table 1
    topic: clearance
    basis: text
    says: A unit of class K liquid must stand as far from a building as Table 1 asks, or behind a 2 h firewall.
    note: >-
      Esters and silicones are taken to be class K, which is measured from the unit itself. Exactly 38,000 L takes the
      stricter row. As printed, a small class K unit needs more distance from a noncombustible building than a small
      mineral oil unit does.
    applies: outdoors and class_k and building
    require:
      any:
        - unit_clear_of_wall
        - rated_face and exposures.distance >= to_rated_wall
        - firewall
    review: {when: unit_past_15 and not unit_clear_of_wall or in_sight, ask: *conflict}
    terms:
      unit_clear_of_wall: exposures.distance >= to_wall
      unit_past_15: exposures.distance > 15 m

  - id: oil-to-equipment
    clause: Table 2
    topic: clearance
    basis: text
    says: >-
      A mineral oil unit's containment must stand as far from the next transformer or other equipment as Table 2 asks,
      or behind a 2 h firewall.
    note: >-
      Exactly 20,000 L falls in no row, and takes the stricter one. 5.4.4.1(b) keeps the wall 0.5 m from the equipment,
      which is taken to mean on both sides.
    applies: outdoors and oil and plant
    require: bund_clear_of_plant or firewall and clear_behind
    review: {when: bund_past_15 and not bund_clear_of_plant or in_sight, ask: *conflict}
    terms:
      to_plant:
        says: Table 2 distance
        means: to_equipment.equipment(transformers.insulation, transformers.liquid_volume)
        unit: m
      clear_behind: exposures.firewall_to_exposure >= 0.5 m and exposures.distance >= exposures.firewall_clearance + 0.5 m
      bund_clear_of_plant: exposures.distance_from_containment >= to_plant
    tables:
      to_equipment:
        says: Table 2
        grid: |
          Liquid                                   | Volume                  | Equipment (m)
          mineral oil                              | < 2000 L                | 1.5
          mineral oil                              | >= 2000 L and < 20000 L | 7.6
          mineral oil                              | > 20000 L               | 15.2
          silicone, natural ester, synthetic ester | < 38000 L               | 1.5
          silicone, natural ester, synthetic ester | > 38000 L               | 7.6

  - id: oil-past-the-firewall
    clause: 5.4.4.1(d)
    topic: clearance
    basis: text
    says: A firewall that stands in for distance must keep heat and flame from what is behind it.
    applies: outdoors and oil and exposures.bund_past_firewall and firewall and (building or plant)
    require:
      if: plant
      then: bund_clear_of_plant
      else: bund_clear_of_wall or bund_clear_of_rated_wall
    review: >-
      The unit's containment runs past the wall, or is in sight past it. Judge whether burning oil or its heat can get to
      the other side.

  - id: class-k-to-equipment
    clause: Table 2
    topic: clearance
    basis: text
    says: >-
      A unit of class K liquid must stand as far from the next transformer or other equipment as Table 2 asks, or
      behind a 2 h firewall.
    note: Exactly 38,000 L falls in no row, and takes the stricter one.
    applies: outdoors and class_k and plant
    require: exposures.distance >= to_plant or firewall and clear_behind
    review:
      when: in_sight
      ask: 5.4.4.1 sets no test of sight for a part that shows past a firewall. Judge whether heat and flame can reach it.

  - id: other-units-firewall
    clause: 5.7.2
    topic: clearance
    basis: text
    says: A dry unit, or one whose liquid does not burn, must have a 2 h firewall toward anything within 15 m.
    applies: outdoors and not common.liquid_can_burn and (building or plant)
    require: unit_past_15 or firewall and (clear_behind or not plant)
    review: The text asks for a firewall, but its tables have no row for such a unit. Ask the fire brigade what distance serves.

  - id: multi-use-distance
    clause: 5.5.2.3
    covers: [5.6.2.3]
    topic: clearance
    basis: text
    says: In a multi-use substation, a mineral oil unit must stand 15 m from buildings and other equipment.
    note: It is measured from the containment, as in 5.4.4. The clause offers no firewall in its place.
    applies: outdoors and substation.kind is "multi-use" and oil and (building or plant)
    require: exposures.distance_from_containment >= 15 m
    review:
      when: exposures.kind is transformer
      ask: The clause may not mean the distance between two transformers. Ask the fire brigade.

  - id: third-parties
    clause: 5.5.5.2
    covers: [5.6.5.2]
    topic: clearance
    basis: text
    says: In a shared substation, mineral oil units must be parted from others' premises by fire barriers and 15 m.
    applies: shared_kind and any(oil)
    review: The file does not say whose each building is. Confirm the barriers and the 15 m.
    terms:
      shared_kind: substation.kind is shared

  - id: separator
    clause: 5.4.5.1
    covers: [5.4.5.3, 5.4.5.4, 5.5.1.3, 5.5.2.5, 5.5.3.3, 5.5.4.3, 5.5.5.3, 5.6.1.3, 5.6.2.5, 5.6.3.3, 5.6.4.3, 5.6.5.3]
    topic: containment
    basis: text
    says: Each liquid unit must stand over a basin that drains to a holding tank and an oil and water separator.
    applies: wet
    require: spills.oil_separator
    review:
      when: not any(oil)
      ask: >-
        The clause names only mineral oil, and 5.4.5.4 lets a biodegradable vegetable oil use plain dikes if that is
        approved. Ask the fire brigade.

  - id: containment-volume
    clause: 5.4.5.2(e)
    topic: containment
    basis: text
    says: The containment must hold the largest unit's liquid, with the rain, any fire water and the separator's own volume.
    note: The text gives no storm and no duration, so the allowance for water is the designer's own.
    applies: wet
    require: common.holds_largest and room.containment_volume >= needed_volume or outdoors and own_bunds_hold
    terms:
      own_bunds_hold: {says: a bund of its own for each unit that holds as much, means: claimed(all(own_bund_holds))}
      own_bund_holds: not common.liquid or transformers.own_bund_volume >= own_volume
      own_volume:
        says: its liquid and the allowance for water
        means: transformers.liquid_volume + firefighting.water_allowance
        unit: L
      needed_volume:
        says: largest unit's liquid and the allowance for water
        means: common.largest_liquid + firefighting.water_allowance
        unit: L

  - id: extinguishers
    clause: 5.4.1.1
    covers: [5.5.1.4, 5.5.2.4, 5.5.3.4, 5.5.4.4, 5.5.5.4, 5.6.1.4, 5.6.2.4, 5.6.3.4, 5.6.4.4, 5.6.5.4, 5.7.3]
    topic: suppression
    basis: text
    says: The units must have wheeled powder extinguishers rated 80-B:C, and the substation portable ones too.
    require: firefighting.wheeled_extinguisher >= 80 and firefighting.portable_extinguishers

  - id: vehicle-access
    clause: 5.5.1.1
    covers: [5.5.2.1, 5.5.3.1, 5.5.4.1, 5.5.5.1, 5.6.1.1, 5.6.2.1, 5.6.3.1, 5.6.4.1, 5.6.5.1, 5.7.1]
    topic: access
    basis: text
    says: Every kind of substation must have a road for emergency vehicles.
    require: firefighting.vehicle_access

  - id: signs
    clause: 5.5.1.5
    covers: [5.5.2.6, 5.5.3.9, 5.5.4.7, 5.5.5.5, 5.6.1.5, 5.6.2.6, 5.6.3.9, 5.6.4.7, 5.6.5.6, 5.7.4]
    topic: access
    basis: text
    says: Every kind of substation must have fire signs.
    require: firefighting.signs

  - id: cooling
    clause: 5.6.1.6
    covers: [5.6.1.6.1, 5.6.2.7, 5.6.2.7.1, 5.6.4.8, 5.6.4.8.1, 5.6.5.5, 5.6.5.5.1]
    topic: suppression
    basis: text
    says: Above 20 m³ of mineral oil or 38 m³ of class K liquid, a unit must be cooled by hose lines or a fixed water system.
    applies: large and not enclosed_kind
    require: firefighting.hose_cooling or water_system
    terms:
      water_system: room.suppression in [sprinkler, water spray, water mist]

  - id: foam
    clause: 5.6.1.7
    covers: [5.6.2.8, 5.6.3.10, 5.6.4.9, 5.6.5.8]
    topic: suppression
    basis: text
    says: Above 20 m³ of mineral oil or 38 m³ of class K liquid, foam must protect the tank or its basin.
    applies: large
    require: firefighting.foam or room.suppression is foam

  - id: gas-flooding
    clause: 5.5.3.5
    covers: [5.5.4.6, 5.6.3.5, 5.6.3.5.1, 5.6.4.6]
    topic: suppression
    basis: text
    says: >-
      A compact substation's liquid units must have total flooding by gas, where that is feasible. A large enclosed one
      may have a fixed water system instead.
    applies: wet and compact_kind
    require: gas_system or large and enclosed_kind and water_system
    review: Judge whether total flooding is technically feasible here.
    terms:
      gas_system: room.suppression in [co2, halon, clean agent]

  - id: emergency-lighting
    clause: 5.5.3.6
    covers: [5.5.4.5, 5.6.3.6, 5.6.4.5]
    topic: access
    basis: text
    says: A compact substation with liquid units must have emergency lighting.
    applies: wet and compact_kind
    require: firefighting.emergency_lighting

  - id: alarm-and-exits
    clause: 5.5.3.7
    covers: [5.5.3.8, 5.6.3.7, 5.6.3.8]
    topic: detection
    basis: text
    says: An enclosed or underground substation with liquid units must have a fire alarm and an emergency exit.
    applies: wet and enclosed_kind
    require: firefighting.alarm and vault.exits >= 1

  - id: shared-detection
    clause: 5.6.5.7
    topic: detection
    basis: text
    says: A shared substation with a large unit must have fire detection and an alarm.
    applies: large and shared_kind
    require: room.detection is not none and firefighting.alarm

  - id: small-oil-room
    clause: Table 3
    covers: [5.5.3.2, 5.6.3.2]
    topic: separation
    basis: text
    says: A room whose largest unit holds less than 400 L of mineral oil must resist fire for 1 h.
    note: &table3 >-
      The table is headed as minimum recommendations, and is applied to every indoor unit. 5.5.3.2 calls up Table 3 of
      NBR 13231 and 5.6.3.2 this instruction's Table 2; both are read as meaning this table.
    applies: indoors and first_row
    require: rated_1h and closed_1h
    review:
      when: rated_1h
      ask: &openings The table gives no rating for doors, dampers or seals. Judge whether these keep the room's rating.
    terms:
      first_row:
        says: less than 400 L of mineral oil in the largest unit
        means: any(oil and not from_400) and not any(oil and from_400)
      rated_1h: room.fire_rating >= 1 h
      closed_1h: common.closed(1 h)

  - id: one-oil-unit-room
    clause: Table 3
    topic: separation
    basis: text
    says: >-
      The room of one mineral oil unit must resist fire for 3 h, or for 1 h with a fixed water or gas system. Exactly
      400 L falls in no row, and takes this stricter one.
    note: *table3
    applies: indoors and middle_row and not several
    require: rated_3h and closed_3h or rated_1h and closed_1h and fixed_system
    review: {when: rated_3h or rated_1h and fixed_system, ask: *openings}
    terms:
      fixed_system: room.suppression in [sprinkler, water spray, water mist, co2, halon, clean agent]
      from_400: transformers.liquid_volume >= 400 L
      several: {says: several units, means: sum(1) >= 2}
      middle_row:
        says: from 400 L up to 20,000 L of mineral oil in the largest unit
        means: any(oil and from_400 and not from_20000) and not last_row
      rated_3h: room.fire_rating >= 3 h
      closed_3h: common.closed(3 h)

  - id: several-oil-units-room
    clause: Table 3
    topic: separation
    basis: text
    says: >-
      A room of several units with mineral oil must resist fire for 3 h, and be divided between them or have a fixed
      water or gas system. Exactly 400 L falls in no row, and takes this stricter one.
    note: *table3
    applies: indoors and middle_row and several
    require: rated_3h and closed_3h and (subdivided or fixed_system)
    review: {when: rated_3h and (subdivided or fixed_system), ask: *openings}
    terms:
      subdivided: substation.unit_partition_rating >= 3 h

  - id: large-oil-room
    clause: Table 3
    topic: separation
    basis: text
    says: >-
      Above 20,000 L of mineral oil in one unit, the room must resist fire for 3 h and have a fixed water or gas system.
      Exactly 20,000 L falls in no row, and takes this stricter one.
    note: *table3
    applies: indoors and last_row
    require: rated_3h and closed_3h and fixed_system
    review: {when: rated_3h and fixed_system, ask: *openings}
    terms:
      from_20000: transformers.liquid_volume >= 20000 L
      last_row: {says: "20,000 L of mineral oil or more in one unit", means: any(oil and from_20000)}

  - id: class-k-room
    clause: Table 3
    topic: separation
    basis: text
    says: A room with class K liquid must resist fire for 1 h, or be noncombustible with a fixed water or gas system.
    note: *table3
    applies: indoors and any(class_k)
    require: rated_1h and closed_1h or noncombustible and fixed_system
    review: {when: rated_1h, ask: *openings}
    terms:
      noncombustible: common.noncombustible_structure or
        room.surroundings is fire resistant and room.construction in [concrete, masonry]

  - id: dry-room
    clause: Table 3
    topic: separation
    basis: text
    says: A dry unit's room must be noncombustible.
    note: The row is for a unit with no oil-filled bushing, tap changer or other part.
    applies: indoors and any(transformers.insulation is dry)
    require: noncombustible

  - id: other-liquid-room
    clause: Table 3
    topic: separation
    basis: text
    says: A room must be protected as Table 3 asks for its liquid.
    applies: indoors and any(transformers.insulation in [nonflammable, askarel])
    review: The table has no row for a liquid that does not burn. Ask the fire brigade.

terms:
  indoors: location is indoor
  outdoors: location is outdoor
  oil: transformers.insulation is mineral oil
  class_k: {says: a class K liquid, means: common.high_fire_point}
  building: exposures.kind is building or exposures.kind is opening and not claimed(exposures.faces_away)
  plant: exposures.kind in [transformer, equipment]
  in_sight: {says: a part in sight past a firewall, means: claimed(exposures.past_firewall)}
  dry_weather: outdoors and firefighting.water_allowance <= 0 L
  large:
    says: a unit with more than 20 m³ of mineral oil, or 38 m³ of class K liquid
    means: any(oil and transformers.liquid_volume > 20000 L or class_k and transformers.liquid_volume > 38000 L)
  wet: {says: a liquid-filled unit, means: any(common.liquid)}
  enclosed_kind: substation.kind is compact enclosed
  compact_kind: substation.kind in [compact enclosed, "compact multi-use"]

clauses: [
  1 to 4, 5.1.1, 5.1.2, 5.2.1, 5.2.2, 5.3.1, 5.4.1.1, 5.4.1.2, 5.4.2.1, 5.4.3.1, 5.4.4.1, 5.4.4.1(a), 5.4.4.1(b),
  5.4.4.1(c), 5.4.4.1(d), 5.4.4.2, 5.4.4.3, Table 1, Table 2, 5.4.5.1, 5.4.5.2(a) to (d), 5.4.5.2(e), 5.4.5.3, 5.4.5.4,
  5.4.5.5.1, 5.4.5.5.2, 5.4.6.1, 5.4.7.1, 5.4.8.1, 5.4.9,
  5.5.1.1, 5.5.1.2, 5.5.1.3, 5.5.1.4, 5.5.1.5, 5.5.2.1, 5.5.2.2, 5.5.2.3, 5.5.2.4, 5.5.2.5, 5.5.2.6,
  5.5.3.1, 5.5.3.2, 5.5.3.3, 5.5.3.4, 5.5.3.5, 5.5.3.6, 5.5.3.7, 5.5.3.8, 5.5.3.9,
  5.5.4.1, 5.5.4.2, 5.5.4.3, 5.5.4.4, 5.5.4.5, 5.5.4.6, 5.5.4.7, 5.5.5.1, 5.5.5.2, 5.5.5.3, 5.5.5.4, 5.5.5.5,
  5.6.1.1, 5.6.1.2, 5.6.1.3, 5.6.1.4, 5.6.1.5, 5.6.1.6, 5.6.1.6.1, 5.6.1.7,
  5.6.2.1, 5.6.2.2, 5.6.2.3, 5.6.2.4, 5.6.2.5, 5.6.2.6, 5.6.2.7, 5.6.2.7.1, 5.6.2.8, Table 3, Table 3 note 3,
  5.6.3.1, 5.6.3.2, 5.6.3.3, 5.6.3.4, 5.6.3.5, 5.6.3.5.1, 5.6.3.6, 5.6.3.7, 5.6.3.8, 5.6.3.9, 5.6.3.10,
  5.6.4.1, 5.6.4.2, 5.6.4.3, 5.6.4.4, 5.6.4.5, 5.6.4.6, 5.6.4.7, 5.6.4.8, 5.6.4.8.1, 5.6.4.9,
  5.6.5.1, 5.6.5.2, 5.6.5.3, 5.6.5.4, 5.6.5.5, 5.6.5.5.1, 5.6.5.6, 5.6.5.7, 5.6.5.8,
  5.7.1, 5.7.2, 5.7.3, 5.7.4, "5.8", 5.9.1 to 5.9.3, 5.9.3.1, "5.10", Annex A]

informative:
  1 to 4: Its purpose, scope, references and definitions.
  5.1.2: A risk analysis may add further systems.
  5.4.3.1: Barriers part one fire risk from another. 5.4.4 says where and how.
  5.4.5.5.2: It points to examples of fixed systems.
  5.9.1 to 5.9.3: They say which kind of application goes to the fire brigade.
  5.9.3.1: >-
    A remotely run conventional substation may ask a technical commission to waive the fixed systems, on a risk
    analysis. Record such a waiver as a departure.
  Annex A: Figures that illustrate the text.

not_encoded:
  5.1.1: &buildings {says: Fire protection of the control house and other buildings., why: Other instructions set it.}
  5.2.1: {says: The place and signals of a fixed system's panel., why: It is a detail of that system., when: fixed_system}
  5.2.2: {says: The sizing of a gas system., why: NBR 12232 sets it., when: gas_system}
  5.3.1: {says: Leak detection for hydrogen-cooled synchronous condensers., why: The file describes none.}
  5.4.1.2: {says: "The wheels, charge and siting of wheeled extinguishers.", why: They are details of the product.}
  5.4.2.1: {says: The type and spacing of portable extinguishers., why: IT 21 and IT 25 set them.}
  5.4.4.1(c): {says: A falling firewall must hit nothing and block no escape., why: It needs a structural design.}
  5.4.5.2(a) to (d):
    says: "The separator's emptying, drainage, corrosion resistance and inspection."
    why: They are details of the product.
    when: any(common.liquid)
  5.4.5.5.1: {says: The design of a fixed system., why: NBR 13231 sets it., when: fixed_system}
  5.4.6.1: &it25 {says: The design of the hose lines., why: IT 25 sets it., when: large}
  5.4.7.1: {says: The design of detection and alarms., why: IT 19 sets it., when: enclosed_kind or shared_kind}
  5.4.8.1: {<<: *it25, says: The design of the foam system.}
  5.4.9: {<<: *it25, says: The class of liquid for which foam and cooling are sized.}
  5.5.4.2:
    says: Firewalls between units indoors.
    why: Indoors the pack checks Table 3.
    when: indoors and substation.kind is not compact enclosed
  Table 3 note 3:
    says: Exposed structural steel is protected for 3 h where the room must be.
    why: The file does not describe the frame.
    when: indoors and any(oil and from_400)
  "5.8": {<<: *buildings, says: Fire protection of adjoining buildings.}
  "5.10": {<<: *buildings, says: Fire protection of communication centres.}

contradictions:
  ducts-through-the-separation:
    doubts: room.vents_to_indoors
    when: indoors and any(common.liquid_can_burn) and
      common.ducts_short_of(3 h if last_row or middle_row and (several or not fixed_system) else 1 h)
    says: No vent is said to lead indoors, yet the ducts are not shown to have the rating that the separation needs.
  class-k-but-unlisted:
    doubts: transformers.insulation
    when: class_k and not transformers.liquid_listed
    says: Esters and silicones are taken to be class K, yet this one is said not to be listed with a fire point of 300 °C.
  own-bund-without-room-for-water:
    doubts: room.containment_volume
    when: any(common.liquid and transformers.own_bund_volume < min(own_volume, room.containment_volume) and
      transformers.own_bund_volume >= transformers.liquid_volume)
    says: A unit's own bund holds less than its liquid and the allowance for water.
  bund-measured-from-its-tank:
    doubts: exposures.distance_from_containment
    when: outdoors and oil and (building or plant) and common.bund_may_come_within(to_plant if plant else to_wall)
    says: >-
      The unit has a containment, yet that is said to be no nearer than the tank. Measure from its edge, or state a
      containment_margin of 0 m.
  separator-with-no-basin:
    doubts: spills.oil_separator
    when: spills.oil_separator and (not room.drain or any(common.liquid and transformers.own_bund_volume <= 0 L))
    says: The units are said to drain to a separator, yet there is no drain, or one is not wholly within a bund.
  firewall-that-it-shows-over:
    doubts: exposures.firewall_above
    when: common.unlisted_part_in_sight
    says: A wall is said to hide it, yet the heights leave a part in sight over the wall. List that part.
  no-rain-outdoors:
    doubts: firefighting.water_allowance
    when: dry_weather
    says: The containment is outdoors, yet nothing is allowed for rain.
  no-room-for-the-spray:
    doubts: firefighting.water_allowance
    # The bound is our own.
    when: (water_system or room.suppression is foam) and
      firefighting.water_allowance < 2 min * max(max(firefighting.spray_flow, room.firefighting_flow), 20 L/min)
    says: The units have a fixed water or foam system, yet the containment allows for next to none of its water.
  conventional-yard-of-another-use:
    doubts: substation.kind
    when: substation.kind is conventional and common.shared_use
    says: The substation is said to be only a yard, yet its building has another use, which makes it multi-use or shared.
