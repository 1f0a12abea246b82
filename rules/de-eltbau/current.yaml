format: 1
id: de-eltbau
edition: current
title: German state ordinances on electrical operating rooms (EltBauVO)
short_title: EltBauVO
aliases: [EltBauV, EltBau]
place: DE
in_force: [DE]
scope: >-
  Rooms in buildings for transformers above 1 kV. Each state has its own ordinance and they differ. A detached building
  that holds only this plant needs no such room. Nor does a part that fire walls cut off and that holds nothing else,
  which the pack cannot tell. The ordinances rate in words; the pack reads feuerbeständig as 90 min and feuerhemmend as
  30 min, as a maker's sheet does.
source: >-
  Public copies of three states' texts, none of them whole: §§ 1 to 4(2) of Baden-Württemberg (2020), § 5(1) to (5) of
  Lower Saxony (2011), and SBauVO § 147(1) to (7) of North Rhine-Westphalia, which is cited as § 5.
applies: in_scope

rules:
  - id: own-room
    clause: § 3 sentence 1
    topic: location
    basis: text
    says: In a building, transformers and switchgear above 1 kV must have a room that serves nothing else.
    require: vault.equipment_only

  - id: way-out
    clause: § 4(1) sentence 1
    topic: access
    basis: text
    says: The doors must open outward and let people out at any time, and none may open straight into a required stairway.
    require: room.door_opens_outward and vault.opens_from_inside and not (room.interior_door and vault.opens_to_stair)

  - id: escape-distance
    clause: § 4(1) sentence 2
    topic: access
    basis: text
    says: The way to an exit inside the room must be no longer than 35 m.
    require: vault.escape_distance <= 35 m

  - id: height
    clause: § 4(2) sentence 1
    topic: access
    discipline: electrical
    basis: text
    says: The room must be at least 2 m high.
    require: room.height >= 2 m

  - id: aisle-height
    clause: § 4(2) sentence 2
    topic: access
    discipline: electrical
    basis: secondary
    source: &berlin An installer's account of Berlin's ordinance (kem-berlin.de)
    says: Operating and maintenance aisles must have 1.8 m of headroom.
    require: substation.aisle_height >= 1.8 m
    review: &only_berlin This rests on an account of Berlin's ordinance alone. Check your own state's.

  - id: foreign-services
    clause: The rest of § 4
    topic: housekeeping
    basis: secondary
    source: *berlin
    says: The room must hold no services that its plant does not need.
    require: not room.foreign_services
    review: *only_berlin

  - id: enclosure
    clause: § 5(1) sentence 1
    topic: separation
    basis: text
    says: The walls, ceiling and floor that part the room from others must resist fire for 90 min (feuerbeständig).
    note: External walls are excepted, so the rating is that of the others. No rating is given for seals.
    require: resistant and common.seals_rated(90 min)
    review: {when: resistant, ask: The clause gives no rating for seals. Judge whether these keep the enclosure's.}
    terms:
      resistant: room.fire_rating >= 90 min

  - id: arc-pressure
    clause: § 5(1) sentence 2
    topic: explosion
    basis: text
    says: The pressure of a short-circuit arc must not endanger the enclosure toward other rooms.
    require: room.explosion_protection is not none
    review: No pressure is given. Show by calculation that the enclosure holds an arc without relief.

  - id: interior-doors
    clause: § 5(2) sentence 1
    topic: doors
    basis: text
    says: Interior doors must resist fire for 30 min (feuerhemmend), close by themselves and be smoke-tight.
    applies: room.interior_door
    require: room.door_rating >= 30 min and room.door_self_closing and vault.doors_smoke_tight

  - id: signs
    clause: § 5(2) sentence 3
    topic: doors
    discipline: electrical
    basis: text
    says: Each door must carry a high-voltage warning on its outside.
    require: guarding.danger_signs

  - id: exit-to-outside
    clause: § 5(3) sentence 1
    covers: [§ 5(3) sentence 2]
    topic: access
    basis: text
    says: A room with mineral oil must have an exit to the outside, directly or through a lobby that joins only the switch room.
    note: &liquids >-
      The clause also reaches a synthetic liquid with a fire point of 300 °C or less. Esters and silicones are taken to
      be above that.
    applies: oil
    require: room.exterior_door or vault.exit_lobby

  - id: depth
    clause: § 5(4) sentence 1
    topic: location
    basis: text
    says: The floor of a room with mineral oil must lie no more than 4 m below the ground.
    note: *liquids
    applies: oil and room.level in [basement, underground]
    require: vault.depth <= 4 m

  - id: not-upstairs
    clause: § 5(4) sentence 2
    topic: location
    basis: text
    says: A room with mineral oil must not lie above the ground floor.
    note: *liquids
    applies: oil
    require: room.level not in [upper, roof]

  - id: ventilation
    clause: § 5(5) sentence 1
    covers: [§ 5(5) sentence 3]
    topic: ventilation
    basis: text
    says: Air must come from the outside and go back there, directly or by the room's own ducts, which must end in grilles.
    require:
      all:
        - room.ventilation is not none
        - room.exhaust_to_outside
        - not room.vents_to_indoors
        - not room.vent_ducts or vault.ventilation_separate and room.vents_covered

  - id: ducts
    clause: § 5(5) sentence 2
    topic: ventilation
    basis: text
    says: Air ducts that cross other rooms must resist fire for 90 min (feuerbeständig).
    applies: room.vent_ducts
    require: vault.duct_rating >= 90 min

  - id: floor
    clause: § 5(6)
    topic: separation
    basis: text
    says: The floor must be noncombustible, but for its covering.
    require: room.surroundings is not combustible and (solid_floor or building.construction_type in [I, II])
    review: Some of the structure may be combustible. Confirm that the floor is not.
    terms:
      solid_floor: common.solid_floor

  - id: catch-the-liquid
    clause: § 5(7) sentence 1
    covers: [§ 5(7) sentence 2]
    topic: containment
    basis: text
    says: >-
      Leaking liquid must be caught safely under the units. For up to three units of up to 1,000 L each, a tight floor
      and walls are enough.
    note: No volume is given, so the pack asks for that of the largest unit.
    applies: any(common.liquid)
    require:
      all:
        - common.holds_largest
        - vault.liquid_tight
        - sum(1 where common.liquid) <= 3 and common.largest_liquid <= 1000 L or vault.trapped_drain
    review:
      when: common.some_containment and vault.liquid_tight
      ask: >-
        Judge whether the liquid is caught safely. The containment holds less than the largest unit, or the units are
        too many or too large for a tight floor alone and need pans or a pit.

terms:
  in_scope:
    all:
      - location is indoor
      - any(transformers.primary_voltage > 1 kV)
      - not claimed(building.dedicated)
  oil: {says: a mineral oil unit, means: any(transformers.insulation is mineral oil)}

clauses: [§ 1, § 2, § 3 sentence 1, § 3 sentence 2, § 4(1) sentence 1, § 4(1) sentence 2, § 4(2) sentence 1,
  § 4(2) sentence 2, The rest of § 4, § 5(1) sentence 1, § 5(1) sentence 2, § 5(2) sentence 1, § 5(2) sentence 2,
  § 5(2) sentence 3, § 5(3) sentence 1, § 5(3) sentence 2, § 5(4) sentence 1, § 5(4) sentence 2, § 5(5) sentence 1,
  § 5(5) sentence 2, § 5(5) sentence 3, § 5(6), § 5(7) sentence 1, § 5(7) sentence 2, The rest]

informative:
  § 1: The scope. No rule applies outdoors, or at 1 kV or less.
  § 2: It defines the room, as one that holds nothing else.
  § 3 sentence 2: It excuses a detached building, or a part behind fire walls, that holds only this plant.

not_encoded:
  § 4(1) sentence 1:
    says: The room is easily and safely reached from common areas or from outside.
    why: It needs the building's plans.
    when: in_scope
  § 4(2) sentence 1: {says: Space enough to install and run the plant., why: It gives no figure., when: in_scope}
  § 5(2) sentence 1:
    says: Interior doors are essentially noncombustible.
    why: The file does not say what doors are made of.
    when: in_scope and room.interior_door
  § 5(2) sentence 2:
    says: Doors to the outside are self-closing and noncombustible.
    why: The file describes only interior doors in such detail.
    when: in_scope and room.exterior_door
  The rest: {says: Whatever follows § 5(7)., why: It was not seen., when: in_scope}

contradictions:
  only-this-plant-yet-more:
    doubts: building.dedicated
    when: building.dedicated and
      (not vault.equipment_only or room.combustibles_stored or room.noncombustibles_stored or
      any(equipment.kind is generator and equipment.indoors))
    says: >-
      § 3 excuses a detached building only if it holds nothing but transformers and switchgear, and this one holds more,
      such as stores or a generator.
  high-fire-point-but-unlisted:
    doubts: transformers.insulation
    when: common.high_fire_point and not transformers.liquid_listed
    says: Esters and silicones are taken to have a fire point above 300 °C, yet this one is said not to be listed so.
  ventilated-too-little:
    doubts: room.ventilation
    when: room.ventilation is not none and not room.ventilation_adequate
    says: The room is said to get its air from outside, yet not enough to carry off the losses.
