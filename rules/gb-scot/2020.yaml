format: 1
id: gb-scot
edition: 2020
title: Scottish Building Standards Technical Handbook, non-domestic
short_title: Technical Handbook 2020
aliases: [Technical Handbook, Scottish Technical Handbook]
place: GB-SCT
in_force: [GB-SCT]
scope: >-
  Transformer rooms in non-domestic buildings in Scotland. One with an oil-immersed unit of more than 250 L, above 1 kV, is
  a place of special fire risk. Where only the units together pass 250 L, or the liquid is an ester or a silicone, a
  shortfall is for review. It is guidance to the building standards: a design that fails it must show another way to meet
  them. Later editions were not read.
source: Building Standards Technical Handbook 2020, non-domestic, read in a public copy of the government's web edition

rules:
  - id: enclosure
    clause: 2.1.8 enclosure
    covers: [Annex 2.D, 0.3.2 type 6]
    topic: separation
    basis: text
    says: The room must be enclosed as a compartment of medium duration, which is 60 min.
    note: The paragraph is headed "Paint spraying", but only its exception is about that.
    applies: oil_room
    require: room.fire_rating >= 60 min
    review: &doubtful
      when: open_to_doubt
      ask: >-
        Ask the verifier whether this applies. Either no one unit holds more than 250 L of mineral oil, or this is a detached
        plant building, which is exempt if it is visited only for upkeep and is more than 1 m from a boundary.

  - id: spillage
    clause: 2.1.8 spillage
    topic: containment
    basis: text
    says: Openings to the rest of the building must be built so that the room holds all the liquid, plus 10%.
    applies: oil_room
    require: room.containment_volume >= spill or common.each_holds(1.1)
    review: *doubtful
    terms:
      spill: {says: all the liquid plus 10%, means: 1.1 * sum(transformers.liquid_volume where common.liquid), unit: L}

  - id: doors
    clause: 2.1.14 doors
    topic: doors
    basis: text
    says: Interior doors must resist fire for the wall's 60 min, and close by themselves.
    applies: oil_room and room.interior_door
    require: room.door_rating >= 60 min and room.door_self_closing
    review: *doubtful

  - id: fire-stopping
    clause: 2.1.14 services
    topic: penetrations
    basis: text
    says: Openings for services must be fire-stopped for the wall's 60 min.
    note: The clause excuses well-spaced pipes and cables of up to 40 mm, and some larger pipes. Leave those out of the rating.
    applies: oil_room
    require: common.seals_rated(60 min)
    review: *doubtful

  - id: ventilation
    clause: 2.1.14 ventilation
    topic: ventilation
    basis: text
    says: Vents and ducts through the enclosure must have fire dampers, or resist fire themselves.
    note: The clause leaves the rating to BS 5588-9, which was not read, so the pack asks for the wall's 60 min.
    applies: oil_room and (room.vents_to_indoors or room.vent_ducts)
    require: common.dampers_rated(60 min) and (not room.vent_ducts or rated_ducts)
    review:
      when: open_to_doubt or not room.vents_to_indoors or room.damper_rating > 0 min or room.vent_ducts and rated_ducts
      ask: Judge whether the dampers and ducts keep the compartment's 60 min, where the room needs it.
    terms:
      rated_ducts: vault.duct_rating >= 60 min

  - id: travel-distance
    clause: 2.9.3
    topic: access
    basis: text
    says: In a place of special fire risk, the walk to an exit must be at most 9 m, or 18 m with a choice of exits.
    note: &directions Count two exits only if they lie in different directions.
    applies: oil_room
    require: vault.escape_distance <= 9 m or vault.exits >= 2 and vault.escape_distance <= 18 m
    review: *doubtful

  - id: plant-room-travel-distance
    clause: 2.9.3
    topic: access
    basis: text
    says: In any plant room, the walk to an exit must be at most 18 m, or 45 m with a choice of exits.
    note: *directions
    applies: indoors and not special_risk
    require: vault.escape_distance <= 18 m or vault.exits >= 2 and vault.escape_distance <= 45 m
    review: {when: plant_building, ask: Ask the verifier whether this detached plant building is exempt.}

  - id: inner-room
    clause: 2.9.10
    topic: access
    basis: text
    says: No other room's only way out may lead through this one.
    applies: oil_room
    require: not vault.access_room
    review: *doubtful

  - id: door-swing
    clause: 2.9.16
    topic: doors
    basis: text
    says: The doors must open toward the way out, however few people use the room.
    applies: oil_room
    require: room.door_opens_outward
    review: *doubtful

  - id: stair-lobby
    clause: 2.9.26
    topic: access
    basis: text
    says: From a protected zone, such as an escape stair, the room must be reached only through a protected lobby.
    note: A door into any protected zone counts as a door to an escape stair.
    applies: oil_room and room.interior_door
    require: not vault.opens_to_stair
    review: *doubtful

  - id: emergency-lighting
    clause: 2.10.3
    topic: access
    basis: text
    says: The room and the routes that serve it must have emergency lighting, unless it is entered only for maintenance.
    applies: oil_room
    require: firefighting.emergency_lighting
    review: Confirm that people enter the room only for maintenance.

  - id: basement-smoke-outlets
    clause: 2.14.9
    topic: ventilation
    basis: text
    says: A basement room must have its own smoke outlets, unless the storey is at most 200 m2 or at most 4.5 m deep.
    applies: oil_room and room.level in [basement, underground]
    require: building.floor_area <= 200 m2 or vault.depth <= 4.5 m
    review: >-
      Confirm that the room has its own high-level outlets, of 2.5% of its floor. Windows of 1% of the floor will do
      instead, and so will suppression with smoke fans that give 10 air changes an hour.

  - id: oil-switchgear
    clause: Appendix A
    topic: scope
    basis: text
    says: Oil in switchgear above 1 kV can make the room a place of special fire risk too.
    applies: indoors and not oil_plant and any(high_voltage) and room.switchgear is same room
    review: Confirm that the switchgear and transformers hold no more than 250 L of oil, or that the room is built as such a place.

  - id: on-a-roof
    clause: Appendix A
    topic: scope
    basis: text
    says: Oil-immersed plant on a building's roof is a place of special fire risk too.
    applies: location is outdoor and oil_plant and room.level is roof
    review: The guidance is worded for rooms. Agree the enclosure, containment and escape with the verifier.

terms:
  indoors: location is indoor
  high_voltage: transformers.primary_voltage > 1000 V
  oil_plant:
    says: more than 250 L of liquid that can burn, in units above 1 kV
    means: sum(transformers.liquid_volume where common.liquid_can_burn and high_voltage) > 250 L
  plant_building: claimed(building.dedicated)
  open_to_doubt: not special_risk or plant_building
  oil_room: indoors and oil_plant
  special_risk:
    says: a unit above 1 kV with more than 250 L of mineral oil
    means: any(transformers.insulation is mineral oil and high_voltage and transformers.liquid_volume > 250 L)

clauses: [0.3.2 type 6, Appendix A, 2.1.8 enclosure, 2.1.8 spraying, 2.1.8 spillage, 2.1.14 doors, 2.1.14 services,
  2.1.14 ventilation, The rest of 2.1.14, 2.1.15, Annex 2.D, 2.9.3, 2.9.10, 2.9.15, 2.9.16, 2.9.26, 2.10.3,
  2.14.9]

informative:
  2.1.8 spraying: It excuses small paint spray booths.

not_encoded:
  Appendix A:
    says: Outdoor plant that is attached to a building is a place of special fire risk too.
    why: The file does not say whether it is attached.
    when: not indoors
  The rest of 2.1.14:
    says: Hold-open devices, shutters, flues and the materials for fire-stopping.
    why: The file gives only ratings.
    when: oil_room
  2.1.15: {says: Fire does not get round the walls at their junctions., why: It needs the details., when: oil_room}
  2.9.15: {says: The way out is not by a fixed ladder., why: It needs the building's plans., when: oil_room}

contradictions:
  own-pan-without-the-margin:
    doubts: room.separate_containment
    when: room.separate_containment and
      any(common.liquid and transformers.own_bund_volume < min(1.1 * transformers.liquid_volume, room.containment_volume))
    says: One unit's own containment holds less than the stated volume, and less than its liquid plus 10%.
