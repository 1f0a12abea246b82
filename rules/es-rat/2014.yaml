format: 1
id: es-rat
edition: 2014
title: Spain, Royal Decree 337/2014 on high-voltage installations, ITC-RAT 14 and 15
short_title: ITC-RAT 14 and 15
aliases: [RAT, ITC-RAT, ITC-RAT 14, ITC-RAT 15, RD 337/2014]
place: ES
in_force: [ES]
scope: >-
  Fire safety and access of installations above 1 kV, indoors (ITC-RAT 14) and outdoors (ITC-RAT 15). It gives no
  outdoor distances. A unit in a kiosk or other enclosure counts as indoor. Esters and silicones are taken to have a
  fire point of 300 °C or more.
source: Real Decreto 337/2014, read in a public copy of the consolidated text BOE-A-2014-6084
applies: any(transformers.primary_voltage > 1 kV)

rules:
  - id: locked
    clause: RAT 14 §3.1.1
    topic: access
    basis: text
    says: The room must be kept shut against anyone who does not work there.
    applies: indoors
    require: room.qualified_access_only

  - id: doors
    clause: RAT 14 §3.1.3
    topic: doors
    basis: text
    says: Doors for people must open outward, and open readily from inside.
    applies: indoors
    require: room.door_opens_outward and vault.opens_from_inside
    review:
      when: room.door_opens_outward
      ask: A release from inside is needed only if people work with the doors shut. Judge whether they do.

  - id: pipes
    clause: RAT 14 §3.2
    topic: housekeeping
    basis: text
    says: >-
      Up to 30 kV, no water, heating or steam pipe may enter the room, but for its own fire system. Above that, water
      pipes must be kept well away from live parts.
    applies: indoors
    require: not room.foreign_services
    review: {when: above_30_kv, ask: The design must justify the distance from the pipes to live parts.}
    note: Any pipe or duct that does not serve the installation is taken to be such a pipe.

  - id: ventilation
    clause: RAT 14 §4.4.1
    covers: [RAT 14 §4.4.2]
    topic: ventilation
    basis: text
    says: The room must be ventilated through guarded openings, and any fans must stop by themselves in a fire.
    applies: indoors
    require:
      all:
        - room.ventilation is natural or room.ventilation is mechanical and vault.ventilation_stops
        - room.vents_covered

  - id: door-signs
    clause: RAT 14 §4.6(a)
    topic: doors
    basis: text
    says: Every door must carry the sign for electrical danger.
    applies: indoors
    require: guarding.danger_signs

  - id: pit
    clause: RAT 14 §5.1(a)
    topic: containment
    basis: text
    says: >-
      A unit with more than 50 L of liquid must have a tight pit for all of it, with a flame trap. A shared pit must
      hold the largest unit.
    applies: indoors and over_50 and common.liquid and not common.high_fire_point
    require: room.containment_volume >= transformers.liquid_volume and vault.liquid_tight and spills.flame_trap
    review:
      when: not common.liquid_can_burn
      ask: The text eases this for a fire point of 300 °C or more. Judge whether a liquid that does not burn counts.
    terms:
      over_50: transformers.liquid_volume > 50 L

  - id: spill-collection
    clause: RAT 14 §5.1(a)
    topic: containment
    basis: text
    says: More than 50 L of a liquid with a fire point of 300 °C or more must have a means to keep a spill from getting out.
    applies: indoors and any(over_50 and common.high_fire_point)
    require: common.holds_largest and vault.liquid_tight
    review:
      when: common.some_containment and vault.liquid_tight
      ask: No volume is given. Judge whether less than the largest unit's keeps a spill in.

  - id: extinguisher
    clause: RAT 14 §5.1(b.1)
    topic: suppression
    basis: text
    says: >-
      Where no fixed system is required, an extinguisher rated 89B must stand within 15 m; in a building with other
      uses, one rated 21A-113B. A roving crew may carry two rated 89B instead.
    applies: indoors and not needs_system
    require:
      all:
        - firefighting.extinguisher_distance <= 15 m
        - any:
            - firefighting.extinguisher_class_b >= 113 and firefighting.extinguisher_class_a >= 21
            - firefighting.extinguisher_class_b >= 89 and claimed(building.dedicated)
    exceptions:
      A roving crew: claimed(firefighting.crew_extinguishers)

  - id: fixed-system
    clause: RAT 14 §5.1(b.2)
    topic: suppression
    basis: text
    says: >-
      Mineral oil units above 1,000 kVA each or 4,000 kVA together must have automatic extinguishing, with a warning
      before it acts. In a place of public assembly that is entered from inside, the limits are 630 and 2,520 kVA.
    note: Only the mineral oil units count toward the total.
    applies: indoors and needs_system
    require: system and firefighting.discharge_warning
    terms:
      oil: transformers.insulation is mineral oil
      oil_rating: {says: rating of all the mineral oil units, means: sum(transformers.rating where oil), unit: kVA}
      above_general: any(oil and transformers.rating > 1000 kVA) or oil_rating > 4000 kVA
      above_public: any(oil and transformers.rating > 630 kVA) or oil_rating > 2520 kVA
      assembly: building.use is assembly
      needs_system:
        says: a need for a fixed extinguishing system
        means: above_general or above_public and room.interior_door and assembly
      system: room.suppression is not none

  - id: fixed-system-in-other-public-buildings
    clause: RAT 14 §5.1(b.2)
    topic: suppression
    basis: text
    says: >-
      If the building counts as a place of public assembly and the room is entered from inside, mineral oil units above
      630 kVA each or 2,520 kVA together must have automatic extinguishing.
    applies: indoors and above_public and room.interior_door and building.use in [hospital, retail, office]
    require: system and firefighting.discharge_warning
    review: The clause does not define pública concurrencia. Judge whether this building is such a place.

  - id: heat
    clause: RAT 14 §5.1(b.2)
    topic: clearance
    basis: text
    says: A unit whose liquid has a fire point of 300 °C or more must stand where its heat cannot ignite anything.
    applies: indoors and any(common.high_fire_point)
    require: room.surroundings is not combustible and not room.combustibles_stored
    review: No distance is given. Judge whether the units' heat endangers the combustibles near them.

  - id: own-compartment
    clause: RAT 14 §5.1(c)
    covers: [RAT 14 §4.4.3]
    topic: separation
    basis: secondary
    source: Real Decreto 337/2014 for the demand; for the ratings, a public transcription of CTE DB-SI 1, Tables 2.1 and 2.2
    says: In a building with other uses, the room must be a fire compartment of its own, which its ducts do not breach.
    note: >-
      The clause gives no rating. The room passes if it and its openings have what the building code asks of its walls:
      90 min, or with a liquid that flashes at 300 °C or less 120 min above 630 kVA each or 2,520 kVA together, and
      180 min above 1,000 or 4,000 kVA. That code goes by the flash point, so many esters are classed with mineral oil.
      The transcription leaves a rating of exactly these figures in no class; it takes the lower, as in §5.1(b.2).
      Above the lowest class, each interior door needs a lobby too, which the file does not describe.
    applies: indoors and other_uses
    require: compartment(class_rating) and not needs_lobby
    review:
      when: room.fire_rating > 0 min
      ask: Check the walls, doors and lobby against the building code (CTE DB-SI), which accepts lesser doors.
    terms:
      other_uses: {says: a building with other uses, means: not claimed(building.dedicated)}
      needs_lobby:
        says: an interior door to a room of medium or high risk
        means: room.interior_door and flashing_above(630 kVA, 2520 kVA)
      compartment:
        takes: [rating]
        means: room.fire_rating >= rating and common.closed(rating)
      class_rating:
        says: building code's rating for the room's class of risk
        means: 180 min if flashing_above(1000 kVA, 4000 kVA) else 120 min if flashing_above(630 kVA, 2520 kVA) else 90 min
        unit: min
      flashes: oil or common.high_fire_point and transformers.flash_point <= 300 degC
      flashing_above:
        takes: [each, together]
        means: any(flashes and transformers.rating > each) or sum(transformers.rating where flashes) > together

  - id: screens
    clause: RAT 14 §5.1(d)
    topic: separation
    basis: text
    says: Where several units stand together, a screen must keep each from the oil that the next could throw.
    applies: indoors and several and any(common.liquid)
    require: substation.units_screened
    terms:
      several: {says: several units, means: sum(1) >= 2}

  - id: urban-compartments
    clause: RAT 14 §5.1(d)(1)
    topic: separation
    basis: text
    says: >-
      In a town, each power transformer of an indoor substation above 30 kV must have its own 120 min compartment,
      apart from the switchgear.
    note: A substation of the transmission grid is bound at any voltage. An altered one need only comply as far as it can.
    applies: urban_substation
    require: rated_2h and common.closed(120 min)
    review: {when: rated_2h, ask: "No rating is given for doors, dampers or seals. Judge whether these keep the compartment's."}
    terms:
      urban_substation: indoors and above_30_kv and substation.urban
      rated_2h:
        all:
          - room.fire_rating >= 120 min and (not several or substation.unit_partition_rating >= 120 min)
          - room.switchgear is none or room.switchgear is separate room and room.switchgear_partition_rating >= 120 min

  - id: emergency-lighting
    clause: RAT 14 §5.2
    covers: [RAT 15 §6.2]
    topic: access
    basis: text
    says: An installation with permanent staff must have emergency lighting.
    note: So must any other whose importance calls for it, which is the designer's to judge.
    applies: substation.staffed
    require: firefighting.emergency_lighting

  - id: no-storage
    clause: RAT 14 §5.5
    topic: housekeeping
    basis: text
    says: Nothing may be stored in the room.
    applies: indoors
    require: not room.combustibles_stored and not room.noncombustibles_stored

  - id: aisle-width
    clause: RAT 14 §6.1.1
    topic: access
    basis: text
    says: >-
      An operating aisle must be 1 m wide, or 1.2 m with high voltage on both sides. An inspection aisle must be 0.8 m
      wide, or 1 m.
    applies: indoors
    require: substation.aisle_width >= aisles(substation.aisle_use)
    tables:
      aisles:
        says: aisle width for its use
        rows: {operating one side: 1 m, operating both sides: 1.2 m, inspection one side: 0.8 m, inspection both sides: 1 m}

  - id: aisle-height
    clause: RAT 14 §6.1.4
    topic: access
    basis: text
    says: Service aisles must be clear to a height of 2.3 m.
    applies: indoors
    require: substation.aisle_height >= 2.3 m

  - id: fence
    clause: RAT 15 §3.1
    covers: [RAT 15 §5.2.1]
    topic: access
    basis: text
    says: >-
      A yard must have a fence or wall 2.2 m high, with danger signs. A unit on a pole needs only the signs, if its tank
      is 3 m up and its live parts 5 m.
    applies: outdoors
    require:
      all:
        - guarding.danger_signs
        - guarding.barrier is not none and guarding.fence_height >= 2.2 m or all(on_pole)
    review:
      when: guarding.danger_signs and all(transformers.enclosed)
      ask: A unit in its own enclosure follows ITC-RAT 14 and needs no fence. If that is so here, describe it as indoor.
    terms:
      raised: claimed(transformers.enclosure_height >= 3 m)
      on_pole: raised and (transformers.enclosed or transformers.live_part_height >= 5 m)

  - id: outdoor-pit
    clause: RAT 15 §6.1(2)(d)
    topic: containment
    basis: text
    says: An outdoor unit above 250 kVA whose liquid can burn must have a pit for all of it. A shared pit must hold the largest.
    note: The pit is listed among measures to choose from, but its own paragraph demands it, with two exceptions.
    applies: outdoors and pit_wanted
    require: own_pit
    review:
      when: transformers.insulation in [natural ester, synthetic ester]
      ask: No pit is needed if the liquid is biodegradable and cannot reach surface water, groundwater, mains or drains. Is that so?
    terms:
      pit_wanted: common.liquid_can_burn and transformers.rating > 250 kVA
      own_pit:
        any:
          - room.containment_volume >= transformers.liquid_volume
          - claimed(transformers.own_bund_volume >= transformers.liquid_volume)

  - id: foot-of-pole
    clause: RAT 15 §6.1(2)(d)
    topic: containment
    basis: text
    says: An enclosed unit at the foot of a pole follows ITC-RAT 14, which asks for a pit above 50 L however small the unit.
    applies: >-
      outdoors and over_50 and common.liquid_can_burn and transformers.rating <= 250 kVA and transformers.enclosed
      and not raised
    require: own_pit
    review: The file does not say whether it stands at the foot of a pole. If it does, describe it as indoor.

  - id: outdoor-measures
    clause: RAT 15 §6.1(1)
    covers: [RAT 15 §6.1(2)(a), RAT 15 §6.1(2)(b), RAT 15 §6.1(2)(c), RAT 15 §6.1(2)(e)]
    topic: clearance
    basis: text
    says: >-
      Outdoor units whose liquid can burn must have one or more of these, as the case needs: fast tripping, distance or
      firewalls, screens between units, a pit, and extinguishing where a fire would be grave, as near homes.
    applies: outdoors and any(common.liquid_can_burn)
    review: The text gives no distance or rating. The designer must justify that the measures chosen are enough.

terms:
  indoors: location is indoor
  outdoors: location is outdoor
  above_30_kv: any(transformers.primary_voltage > 30 kV)
  maybe_on_pole: outdoors and guarding.barrier is none

clauses: [
  RAT 14 §1 and §2, RAT 14 §3.1.1, RAT 14 §3.1.2, RAT 14 §3.1.3, RAT 14 §3.1.4 to §3.1.10, RAT 14 §3.2,
  RAT 14 §3.3 to §3.6, RAT 14 §4.1 to §4.3, RAT 14 §4.4.1, RAT 14 §4.4.2, RAT 14 §4.4.3, RAT 14 §4.4.4, RAT 14 §4.5,
  RAT 14 §4.6(a), RAT 14 §4.6(b) to (f), RAT 14 §4.7 and §4.8, RAT 14 §5.1, RAT 14 §5.1(a), RAT 14 §5.1(b.1),
  RAT 14 §5.1(b.2), RAT 14 §5.1(c), RAT 14 §5.1(d), RAT 14 §5.1(d)(1), RAT 14 §5.1(d)(2) to (4), RAT 14 §5.2,
  RAT 14 §5.3 and §5.4, RAT 14 §5.5, RAT 14 §6.1.1, RAT 14 §6.1.2 and §6.1.3, RAT 14 §6.1.4, RAT 14 §6.2 to §6.4,
  RAT 14 §7, RAT 14 §8,
  RAT 15 §1 and §2, RAT 15 §3.1, RAT 15 §3.2, RAT 15 §3.3 to §3.16, RAT 15 §4, RAT 15 §5.1, RAT 15 §5.2.1,
  RAT 15 §5.2.2 to §5.2.6, RAT 15 §6.1(1), RAT 15 §6.1(2)(a), RAT 15 §6.1(2)(b), RAT 15 §6.1(2)(c), RAT 15 §6.1(2)(d),
  RAT 15 §6.1(2)(e), RAT 15 §6.1(2), RAT 15 §6.2, RAT 15 §6.3 to §6.5, RAT 15 §7, RAT 15 §8]

informative:
  RAT 14 §1 and §2: Its purpose, and the kinds of enclosure that it covers.
  RAT 14 §7: &mobile A mobile substation may depart from the rules on access and fire if its designer justifies that.
  RAT 15 §1 and §2: Its purpose, and the kinds of outdoor installation.
  RAT 15 §3.2: A yard may hold buildings, and units that walls or a roof partly shelter.
  RAT 15 §7: *mobile

not_encoded:
  RAT 14 §3.1.2: &plans {says: Entrances of its own for people and for equipment., why: It needs the plans., when: indoors}
  RAT 14 §3.1.3: {<<: *plans, says: Doors can be held open and fold back from a public way.}
  RAT 14 §3.1.4 to §3.1.10: {<<: *plans, says: "The number of exits, and stairs, passages and floors."}
  RAT 14 §3.3 to §3.6: {<<: *plans, says: "Other fluids, sewers, cable ways and communications."}
  RAT 14 §4.1 to §4.3:
    says: "Panels, switchgear cells and their partitions, and prefabricated centres."
    why: The file describes only the transformers.
    when: indoors
  RAT 14 §4.4.4: {says: Ventilation for SF6., why: The file describes only the transformers., when: indoors}
  RAT 14 §4.5: &electrical {says: Conductors through walls., why: It is a matter of electrical safety., when: indoors}
  RAT 14 §4.6(b) to (f): {<<: *electrical, says: "Labels, notices and diagrams."}
  RAT 14 §4.7 and §4.8: {says: Magnetic fields and noise., why: They need their own calculations., when: indoors}
  RAT 14 §5.1:
    says: "The building's materials, structure and escape routes."
    why: The building code (CTE) or the industrial fire regulations set them.
    when: indoors and (other_uses or above_30_kv)
  RAT 14 §5.1(b.2):
    says: A fixed system for other oil-filled equipment, and the system's drawings and instructions.
    why: The file describes only the transformers.
    when: indoors
  RAT 14 §5.1(d)(2) to (4):
    says: "Fire compartments for switchgear, cable galleries and equipment rooms."
    why: The file describes only the transformers' room.
    when: urban_substation
  RAT 14 §5.3 and §5.4: {<<: *electrical, says: Operating tools and first aid.}
  RAT 14 §6.1.1: {<<: *plans, says: Open equipment doors leave 0.5 m of the way out.}
  RAT 14 §6.1.2 and §6.1.3: {<<: *electrical, says: The height of live parts over aisles.}
  RAT 14 §6.2 to §6.4: {<<: *electrical, says: "Guards for open cells, and space for arc gases."}
  RAT 14 §8: &records {says: Operating and maintenance records., why: They are no part of the design., when: indoors}
  RAT 15 §3.3 to §3.16:
    says: "Ground, weather, services, surges, switchgear, magnetic fields and noise."
    why: They need their own designs.
    when: outdoors
  RAT 15 §4: {<<: *electrical, says: Aisles and clearances to live parts., when: outdoors}
  RAT 15 §5.1: {says: The strength of a pole., why: It needs a structural design., when: maybe_on_pole}
  RAT 15 §5.2.2 to §5.2.6: {<<: *electrical, says: "Earthing, switching and arresters at a pole.", when: maybe_on_pole}
  RAT 15 §6.1(2):
    says: Drawings of a fixed system, and the choice and place of extinguishers.
    why: It gives no figure.
    when: outdoors
  RAT 15 §6.3 to §6.5: {<<: *electrical, says: "Operating tools, first aid and overhead lines.", when: outdoors}
  RAT 15 §8: {<<: *records, when: outdoors}

contradictions:
  ventilated-too-little:
    doubts: room.ventilation
    when: room.ventilation is not none and not room.ventilation_adequate
    says: The room is said to be ventilated, yet not enough to carry off the losses.
  ducts-through-the-separation:
    doubts: room.vents_to_indoors
    when: indoors and other_uses and common.ducts_short_of(class_rating) or
      urban_substation and common.ducts_short_of(120 min)
    says: No vent is said to lead indoors, yet the ducts are not shown to have the rating that the separation needs.
  high-fire-point-but-unlisted:
    doubts: transformers.insulation
    when: common.high_fire_point and not transformers.liquid_listed
    says: Esters and silicones are taken to have a fire point of 300 °C or more, yet this one is said not to be listed so.
  nothing-to-ignite-yet-something-at-hand:
    doubts: room.surroundings
    when: indoors and room.surroundings is not combustible and not room.combustibles_stored and
      any(common.high_fire_point and common.combustible_at_hand)
    says: The room is said to hold nothing that burns, yet something combustible is right beside a unit.
  crew-for-a-staffed-site:
    doubts: firefighting.crew_extinguishers
    when: firefighting.crew_extinguishers and substation.staffed
    says: A roving crew is said to bring the extinguishers, yet the substation has permanent staff.
