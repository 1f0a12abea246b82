# These hold under every code that has a rule over `exposures`, besides those of common.yaml. No other code loads them.
format: 1
id: outdoors
edition: 1
title: Contradictions that all packs for yards share

terms:
  at_another_level: claimed(exposures.vertical_clearance > 0 m) or claimed(exposures.height < 0.1 m)
  outdoors: location is outdoor
  hung_on_a_wall: transformers.mounting_wall in [combustible, insulated, shielded] or
    transformers.mounting_wall is noncombustible and not any(claimed(exposures.firewall_clearance <= 1 m))
  vent_unlisted: outdoors and transformers.distance_to_fume_vents + 0.1 m < min(exposures.distance)
  wall_or_vent_unlisted: outdoors and hung_on_a_wall and min(exposures.distance) > 1 m or vent_unlisted
  # A unit may hang on the firewall itself, if that is not said to stand further off.
  unlisted_besides_the_firewall: vent_unlisted or wall_or_vent_unlisted and
    (transformers.mounting_wall is not noncombustible or exposures.firewall_clearance > 1 m)
  unlisted_shared_spill:
    all:
      - outdoors and common.liquid and sum(1) >= 2 and not room.separate_containment
      - not any(claimed(exposures.distance_from_containment <= 0 m or exposures.bund_past_firewall))
  spill_at_a_building: >-
    common.liquid and (transformers.on_roof or exposures.kind is building and
    exposures.distance_from_containment <= 0 m and not claimed(exposures.overhangs or exposures.vertical_clearance > 0 m))
  on_the_ground: common.liquid and not claimed(transformers.on_roof)
  opening_in_the_wall: exposures.kind is opening and exposures.distance < exposures.firewall_clearance + 0.1 m
  face_rated_alike: exposures.firewall_rating.integrity == exposures.fire_rating.integrity
  rated_as_an_open_building: >-
    exposures.kind is opening and exposures.firewall_rating.integrity ==
    max(exposures.fire_rating.integrity where claimed(exposures.kind is building and exposures.fire_rating > 0 min) and
    not claimed(exposures.firewall_rating > 0 min))
  no_separate_wall: not common.wall_shown or
    not claimed(exposures.screened) and exposures.distance < exposures.firewall_clearance + 0.1 m
  as_far_as_the_yard:  # from 50 m up, a clearance is taken to mean open ground
    takes: [clearance]
    means: 0 m < clearance < 50 m and clearance <= yard.distance_to_structures
  clear_of_the_bund:  # the most that a spill can lie from something at this clearance from its unit
    takes: [clearance]
    means: max(clearance - transformers.containment_margin, 0 m) + 0.1 m

contradictions:
  bund-behind-its-unit:
    doubts: exposures.distance_from_containment
    when: exposures.distance_from_containment > exposures.distance
    says: The containment is said to be further from it than the unit is.
  margin-past-the-bund:
    doubts: transformers.containment_margin
    when: any(transformers.containment_margin > 0 m and
      exposures.distance_from_containment > clear_of_the_bund(exposures.distance))
    says: A containment is said to reach further past its unit than the two distances of an exposure show.
  margin-with-no-room:
    doubts: transformers.containment_margin
    when: outdoors and (3.14 * transformers.containment_margin ** 2 > transformers.containment_area or
      exposures.kind is building and not at_another_level and not claimed(exposures.overhangs) and
      exposures.distance + 0.1 m < transformers.containment_margin)
    says: A containment is said to reach further past its unit than a building, or its own area, leaves room for.
  listed-unit-inside-the-clearance:
    doubts: transformers.clearance_to_units
    when: any(exposures.kind is transformer and not at_another_level and
      exposures.distance + 0.1 m < transformers.clearance_to_units)
    says: A transformer is listed nearer to a unit than its clearance to other units.
  firewall-behind-what-it-hides:
    doubts: exposures.firewall_rating
    when: exposures.firewall_clearance > exposures.distance or opening_in_the_wall
    says: The firewall is said to hide it, yet stands no nearer to the unit than it does.
  screen-behind-what-it-hides:
    doubts: exposures.screened
    when: exposures.screened and (exposures.firewall_clearance > exposures.distance or opening_in_the_wall)
    says: The screen is said to hide it, yet stands no nearer to the unit than it does.
  firewall-that-is-its-own-wall:
    doubts: exposures.firewall_rating
    when: exposures.firewall_rating > 0 min and no_separate_wall and (face_rated_alike or rated_as_an_open_building)
    says: >-
      The firewall has the rating of the building's own wall, and nothing shows a separate one. If there is one, give its
      clearance from the unit, or state that the exposure is screened.
  shared-bund-behind-a-wall:
    doubts: exposures.bund_past_firewall
    when: not exposures.bund_past_firewall and exposures.firewall_rating > 0 min and
      exposures.distance_from_containment <= 0 m
    says: The bund is said to stop at the firewall, yet it reaches what is behind it.
  wall-by-a-bund-that-overflows:
    doubts: exposures.bund_past_firewall
    when: outdoors and common.liquid_escapes and not exposures.bund_past_firewall
    says: The containment cannot hold the unit's liquid, so its edge does not show how far that runs.
  wall-inside-the-bund:
    doubts: exposures.bund_past_firewall
    # The wall may be the bund's edge, so 0.5 m is allowed for its thickness.
    when: not exposures.bund_past_firewall and exposures.firewall_clearance + 0.5 m < transformers.containment_margin
    says: The bund is said to stop at the firewall, yet its containment_margin takes it further than the wall.
  barrier-higher-than-it-is:
    doubts: exposures.firewall_height
    when: exposures.firewall_height > transformers.height + exposures.firewall_above + 0.1 m
    says: The firewall is said to be higher than the unit's height and its reach above the unit allow.
  wall-clear-of-a-wider-bund:
    doubts: exposures.firewall_from_containment
    when: exposures.firewall_from_containment > clear_of_the_bund(exposures.firewall_clearance)
    says: The firewall is said to be further from the containment than its clearance and the containment_margin allow.
  wall-past-a-wider-bund:
    doubts: exposures.firewall_past_containment
    when: exposures.firewall_past_containment > exposures.firewall_beyond - transformers.containment_margin + 0.1 m
    says: The firewall is said to reach further past the containment than its reach past the unit and the containment_margin allow.
  wall-behind-what-it-hides-from-the-bund:
    doubts: exposures.firewall_from_containment
    when: exposures.firewall_from_containment > exposures.distance_from_containment + 0.1 m
    says: The firewall is said to be further from the containment than what it hides.
  own-bund-that-leaks:
    doubts: transformers.own_bund_volume
    when: transformers.own_bund_volume > 0 L and common.containment_leaks
    says: Its own bund is given a volume, yet the containment is said to leak, or to have an open drain.
  combustible-nearer-than-the-yard-says:
    doubts: yard.distance_to_structures
    # From 3 m up, a vertical clearance is taken to mean open sky, as it is where exposures are listed.
    when: outdoors and any(transformers.clearance_to_combustibles + 0.1 m < yard.distance_to_structures or
      transformers.vertical_clearance_to_combustibles < 3 m and yard.distance_to_structures > 0 m)
    says: Something combustible is said to be over a unit, or nearer than the yard's distance to the nearest structure.
  yard-measured-from-the-tank:
    doubts: yard.distance_to_structures
    when: outdoors and any(common.liquid and transformers.containment_margin > 0 m and
      (yard.distance_to_structures > clear_of_the_bund(transformers.clearance_to_units) or
      not yard.firewall and yard.distance_to_structures > clear_of_the_bund(transformers.clearance_to_walls) or
      exposures.kind is not boundary and yard.distance_to_structures > clear_of_the_bund(exposures.distance)))
    says: The yard's distance runs from the spill, yet a containment_margin takes that nearer to a structure or a unit.
  yard-as-far-as-the-tank:
    doubts: yard.distance_to_structures
    when: outdoors and any(common.bund_around_it and (as_far_as_the_yard(transformers.clearance_to_units) or
      not yard.firewall and as_far_as_the_yard(transformers.clearance_to_walls)))
    says: >-
      The yard's distance runs from the spill, yet it is the tank's own clearance. Measure from the containment's edge, or
      state a containment_margin of 0 m.
  clear-of-a-shared-spill:
    doubts: exposures.distance_from_containment
    when: unlisted_shared_spill and exposures.kind is transformer and exposures.distance_from_containment > 0 m
    says: &shared_spill A unit's spill is said not to be kept from the others, yet nothing is listed that it reaches.
  wall-across-a-shared-spill:
    doubts: exposures.bund_past_firewall
    when: unlisted_shared_spill and exposures.kind is transformer and not exposures.bund_past_firewall
    says: *shared_spill
  yard-clear-of-a-shared-spill:
    doubts: yard.distance_to_structures
    when: any(unlisted_shared_spill) and yard.distance_to_structures > 0 m
    says: *shared_spill
  spill-that-reaches-a-building:
    doubts: yard.drains_away
    when: yard.drains_away and any(spill_at_a_building)
    says: &reaches Leaking liquid is said to run away from every building, yet a unit stands on one or its containment reaches one.
  pad-that-reaches-a-building:
    doubts: yard.base
    # Where only some units are on a roof, the pad is that of the others.
    when: yard.base is draining pad and
      (any(spill_at_a_building and on_the_ground) or any(spill_at_a_building) and not any(on_the_ground))
    says: *reaches
  raised-by-its-own-height:
    doubts: transformers.enclosure_height
    when: outdoors and transformers.enclosure_height >= 3 m and transformers.enclosure_height == transformers.height and
      not claimed(transformers.raised)
    says: >-
      The unit's underside is said to be exactly as high as the unit is tall. If its platform is as high as that, draw it
      with a base or state that it is raised.
  spray-that-misses-a-unit:
    doubts: room.suppression
    when: outdoors and room.suppression is water spray and
      any(common.liquid_can_burn and transformers.sprayed_area <= 0 m2)
    says: The units are said to have water spray, yet one has no sprayed surface.
  far-off-yet-on-a-wall-or-by-a-vent:
    doubts: exposures.distance
    when: wall_or_vent_unlisted
    says: &wall_or_vent The unit is said to hang on a wall or to stand near a vent, yet nothing so near is listed. List it.
  bund-far-off-yet-on-a-wall-or-by-a-vent:
    doubts: exposures.distance_from_containment
    when: wall_or_vent_unlisted
    says: *wall_or_vent
  behind-a-firewall-yet-on-a-wall-or-by-a-vent:
    doubts: exposures.firewall_rating
    when: exposures.firewall_rating > 0 min and unlisted_besides_the_firewall
    says: *wall_or_vent
  screened-yet-on-a-wall-or-by-a-vent:
    doubts: exposures.screened
    when: exposures.screened and unlisted_besides_the_firewall
    says: *wall_or_vent
  yard-clear-yet-on-a-wall-or-by-a-vent:
    doubts: yard.distance_to_structures
    when: any(wall_or_vent_unlisted)
    says: *wall_or_vent
  bund-far-off-beside-stores:
    doubts: exposures.distance_from_containment
    when: outdoors and pcb.distance_to_stores + 0.1 m < min(exposures.distance)
    says: Combustibles are said to be stored nearer to a unit than anything that is listed. List them.
  rated-wall-that-does-not-hide:
    doubts: exposures.firewall_rating
    when: exposures.firewall_rating > 0 min and not exposures.screened
    says: A firewall is said to hide it, yet no noncombustible wall is said to.
  clear-of-what-overhangs:
    doubts: exposures.distance
    when: exposures.overhangs and exposures.distance > 0 m
    says: &overhangs >-
      It is said to reach over the unit, yet to stand clear of it. Measure to its eaves, or draw them with a base.
  bund-clear-of-what-overhangs:
    doubts: exposures.distance_from_containment
    when: exposures.overhangs and exposures.distance_from_containment > 0 m
    says: *overhangs
  clear-of-its-own-roof:
    doubts: yard.distance_to_structures
    when: (room.level is roof or any(transformers.on_roof)) and yard.distance_to_structures > 0 m
    says: The units are said to stand clear of every structure, yet they are on a roof.
  drawn-on-a-roof:
    doubts: room.level
    when: room.level is not roof and any(transformers.on_roof)
    says: A unit stands on a roof, yet the level is said to be another.
  containment-that-misses-a-unit:
    doubts: room.containment_volume
    when: any(transformers.insulation is not dry and transformers.own_bund_volume < room.containment_volume and
      (transformers.own_bund_volume <= 0 L or transformers.own_bund_volume < transformers.liquid_volume))
    says: A unit is not wholly within a bund, or its own bund holds less than its liquid.
  margin-of-no-bund:
    doubts: transformers.containment_margin
    when: transformers.containment_margin > 0 m and transformers.own_bund_volume <= 0 L
    says: A containment is said to reach past the unit, yet the unit is not wholly within a bund.
  measured-from-no-bund:
    doubts: exposures.distance_from_containment
    when: transformers.insulation is not dry and transformers.own_bund_volume <= 0 L and
      exposures.distance_from_containment > 0 m
    says: &not_within The unit is not wholly within a bund, so a bund's edge does not show how far its liquid runs.
  stopped-by-no-bund:
    doubts: exposures.bund_past_firewall
    when: transformers.insulation is not dry and transformers.own_bund_volume <= 0 L and not exposures.bund_past_firewall
    says: *not_within
  curb-that-misses-a-unit:
    doubts: yard.base
    when: yard.base is curbed stone and any(transformers.insulation is not dry and transformers.own_bund_volume <= 0 L)
    says: The units are said to stand in a curbed area, yet one is not wholly within a bund.
  starts-above-its-own-top:
    doubts: exposures.vertical_clearance
    when: exposures.vertical_clearance > exposures.height or
      exposures.vertical_clearance > 0 m and transformers.height + exposures.vertical_clearance > exposures.height + 0.1 m
    says: It is said to start further above the unit than its own height allows.

unbelied:
  measured-on-site:
    why: A plan gives it. Where it is typed, no other fact shows the same line of sight.
    facts: [exposures.past_firewall]
  bounded-by-the-distance:
    why: The rule that reads it also asks that the distance leaves as much beyond the firewall's clearance.
    facts: [exposures.firewall_to_exposure]
