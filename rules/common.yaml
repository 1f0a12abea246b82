# What every pack can use. A term here is called as `common.NAME`.
format: 1
id: common
edition: 1
title: Terms that all packs share

terms:
  liquid: transformers.insulation is not dry
  liquid_can_burn: transformers.insulation in [mineral oil, silicone, natural ester, synthetic ester]
  high_fire_point:  # class K; a pack that relies on it doubts a liquid that is said not to be listed
    says: an ester or a silicone
    means: transformers.insulation in [silicone, natural ester, synthetic ester]

  # A rated enclosure means its doors, dampers and seals too. Where a code gives no figure for them, a pack asks
  # for `common.closed(the enclosure's rating)`, and sends a shortfall to review.
  doors_rated:
    takes: [rating]
    means: room.door_rating >= rating or not room.interior_door
  dampers_rated:
    takes: [rating]
    means: room.damper_rating >= rating or not room.vents_to_indoors
  seals_rated:
    takes: [rating]
    means: room.penetration_rating >= rating
  closed:
    takes: [rating]
    means: doors_rated(rating) and dampers_rated(rating) and seals_rated(rating)

  # For contradictions. Ducts that are said to have no rating at all are in excuses.yaml, for every code.
  undamped_ducts: not room.vents_to_indoors and room.vent_ducts and not claimed(room.damper_rating >= room.wall_rating.integrity)
  ducts_short_of:
    takes: [rating]
    means: undamped_ducts and not claimed(vault.duct_rating >= rating or vault.duct_rating <= 0 min)
  combustible_at_hand: # our own figure, for codes that limit a unit's heat and give no distance
    min(transformers.clearance_to_combustibles, transformers.vertical_clearance_to_combustibles) < 0.3 m
  floors_reach_above: # our own 30 m allows for the top storey, plant floors and a crown
    takes: [height]
    means: building.use in [residential, hospital, office] and building.height > height + 30 m

  # Where a code asks for containment and gives no volume, less than the largest unit is not shown to contain it.
  largest_liquid:
    says: liquid in the largest unit
    means: max(transformers.liquid_volume where liquid)
    unit: L
  some_containment: room.containment_volume > 0 L
  holds_largest: some_containment and room.containment_volume >= largest_liquid
  each_holds:  # the stated volume is that of each containment, so together they hold all the liquid
    says: a containment for each unit that holds enough
    takes: [share]
    means: claimed(room.separate_containment and room.containment_volume >= share * largest_liquid)

  # For rules over `exposures`.
  faces_away:
    says: a place in a wall that faces away from the unit
    means: exposures.kind is opening and claimed(exposures.faces_away)
  wall_shown:  # once the file shows a wall, it is asked whether that wall hides the exposure
    says: a wall between them
    means: claimed(exposures.screened or exposures.firewall_height > 0 m or exposures.firewall_clearance > 0 m or
      exposures.firewall_above != 0 m or exposures.firewall_beyond != 0 m)
  shielded:
    says: a noncombustible wall that hides it from the unit
    means: exposures.firewall_rating > 0 min or wall_shown and exposures.screened
  spill_width: 2 * spill_radius  # it may all run to one side
  clear_with_no_bund:
    takes: [distance]
    says: no bund, and room for all its liquid to spread besides
    means: claimed((room.containment_volume <= 0 L or transformers.own_bund_volume <= 0 L) and
      exposures.distance >= distance + spill_width)

  # For contradictions outdoors.
  containment_leaks: yard.open_drains or not (vault.liquid_tight and spills.containment_tight)
  liquid_escapes: liquid and (transformers.own_bund_volume < transformers.liquid_volume or containment_leaks or
    room.containment_volume < transformers.liquid_volume and not claimed(transformers.own_bund_volume > 0 L))
  spill_radius: (transformers.liquid_volume / (3.14 * 50 mm)) ** 0.5  # of all its liquid, at a depth of our own choosing
  overflow_may_come_within:  # an open drain can take it any distance
    takes: [distance]
    means: liquid_escapes and exposures.distance_from_containment > 0 m and (yard.open_drains or
      not claimed(filled(distance) and exposures.distance_from_containment >= distance + spill_width) and
      not (clear_with_no_bund(distance) and exposures.distance_from_containment < distance))
  spill_said_to_come_within:
    takes: [distance]
    means: liquid and clear_with_no_bund(0 m) and (yard.open_drains or exposures.distance_from_containment < distance)
  bund_around_it: liquid and not claimed(transformers.containment_margin <= 0 m) and
    (transformers.containment_area > 0 m2 or transformers.own_bund_volume > 0 L or some_containment)
  bund_reach: >-  # no square bund reaches past half its side; one of no stated area is taken to be no wider than a spill
    transformers.containment_area ** 0.5 / 2 if claimed(transformers.containment_area > 0 m2) else spill_radius
  bund_may_come_within:  # where the tank's distance is given for both
    takes: [distance]
    means:
      all:
        - bund_around_it
        - 0 m < exposures.distance <= exposures.distance_from_containment
        - exposures.distance < distance + bund_reach
  wall_rise:  # per metre, of the line from the unit's nearest top edge over a wall that is so much higher
    takes: [reach]
    means: reach / max(exposures.firewall_clearance, 0.01 m)
  shows_over:  # a wall whose top is this high, and so much higher than the unit
    takes: [top, reach]
    means: exposures.height > top + wall_rise(reach) * max(exposures.distance - exposures.firewall_clearance, 0 m) + 0.1 m
  wall_over_the_unit: exposures.firewall_height - transformers.height
  rises_over_its_wall:
    any:
      - shows_over(exposures.firewall_height, max(exposures.firewall_above, 0 m))
      - shows_over(transformers.height + exposures.firewall_above, max(exposures.firewall_above, 0 m))
      - shows_over(exposures.firewall_height, max(wall_over_the_unit, 0 m))
  is_a_part: claimed(exposures.past_firewall)
  parts_are_missing:  # it has no part of its own, or more pairs show over their walls than there are parts listed
    takes: [shows]
    means: shows and (not is_a_part and not claimed(exposures.parts_listed) or
      sum(1 where shows and not is_a_part) > sum(1 where is_a_part))
  unlisted_part_in_sight: parts_are_missing(rises_over_its_wall)

  noncombustible_structure:  # wallboard on timber resists fire too
    room.surroundings is noncombustible or room.surroundings is fire resistant and building.construction_type in [I, II]
  solid_floor: room.floor_on_earth or room.floor_thickness > 0 mm
  water_system: room.suppression in [sprinkler, water spray]
  shared_use: building.use in [residential, hospital, office, retail, assembly, data centre]
