format: 1
id: own-distances
edition: 2
title: Outdoor separation by the figures of your own standard
short_title: Your standard's distances
scope: >-
  IEC 61936-1, NFPA 850, IEEE 979 and AS 2067 each set an outdoor unit's distance by its insulation, its volume and
  what it exposes. This is that pattern with its tables blank, so every finding is a review. A typed table supplies the
  figures.
source: The pattern that public accounts of those standards share. None of their tables was seen.
applies: location is outdoor

rules:
  - id: distance
    clause: Distances
    topic: clearance
    basis: secondary
    says: An outdoor unit must stand as far from what it exposes as the table asks, or behind a firewall.
    note: A volume between two rows of the table, or in both, takes the larger distance.
    applies: asked(plain_distance)
    require: far_enough or firewall
    review:
      when:
        any:
          - not given(plain_distance)
          - noncombustible_building and exposures.fire_rating > 0 min and not rated_wall_settled
          - exposures.firewall_rating > 0 min and not firewall_given
          - added_protection and not given(protected_distance)
          - claimed(room.suppression is not none)
          - common.faces_away or claimed(exposures.past_firewall)
      ask: >-
        The table has no figure for this case, or does not say what fixed suppression, a hidden opening or a wall that
        leaves a part in sight is worth. Judge it by your copy of the standard.

  - id: clearance-above
    clause: Vertical clearance
    topic: clearance
    basis: secondary
    says: Whatever reaches over an outdoor unit must be as high above it as the table asks.
    applies: exposures.kind in [building, equipment] and exposures.distance <= 0 m and exposures.overhangs and asked(above)
    require: high_enough
    review:
      when: not given(above) or added_protection and not given(protected_above)
      ask: The table has no vertical clearance for this case. Judge it by your copy of the standard.

  - id: liquid-past-the-firewall
    clause: Firewalls
    topic: clearance
    basis: secondary
    says: A firewall that stands in for distance must keep the fire from what is behind it.
    applies: common.liquid and exposures.bund_past_firewall and wall_may_count and not far_enough
    review: The unit's containment runs past the wall. Judge whether burning liquid can get to the other side.
    terms:
      wall_may_count:
        says: a rated wall, or a table that accepts a plain screen
        means: exposures.firewall_rating > 0 min or firewall_given and firewalls.rating(exposures.kind) <= 0 min

terms:
  # A typed table may redefine these two.
  clear_distance: exposures.distance_from_containment
  added_protection: claimed(room.suppression is water spray)

  asked:  # "no requirement" is below every figure
    takes: [figure]
    says: a requirement in the table
    means: not filled(figure) or figure >= 0 m
  given:  # a zero may have been typed for "no figure", so it passes nothing
    takes: [distance]
    means: filled(distance) and distance != 0 m
  beyond:
    takes: [distance]
    means: >-
      given(distance) and
      (clear_distance >= distance or common.clear_with_no_bund(distance) if common.liquid else exposures.distance >= distance)
  noncombustible: exposures.construction is noncombustible
  noncombustible_building: exposures.kind is building and noncombustible
  plain_distance:
    says: table's distance
    means: >-
      distances.boundary(transformers.insulation, transformers.liquid_volume) if exposures.kind is boundary
      else distances.opening(transformers.insulation, transformers.liquid_volume) if exposures.kind is opening
      else distances.transformer(transformers.insulation, transformers.liquid_volume) if exposures.kind is transformer
      else distances.other_plant(transformers.insulation, transformers.liquid_volume) if exposures.kind is equipment
      else distances.noncombustible_wall(transformers.insulation, transformers.liquid_volume) if noncombustible
      else distances.combustible_wall(transformers.insulation, transformers.liquid_volume)
  protected_distance:
    says: distance with added protection
    means: >-
      protected.boundary(transformers.insulation, transformers.liquid_volume) if exposures.kind is boundary
      else protected.opening(transformers.insulation, transformers.liquid_volume) if exposures.kind is opening
      else protected.transformer(transformers.insulation, transformers.liquid_volume) if exposures.kind is transformer
      else protected.other_plant(transformers.insulation, transformers.liquid_volume) if exposures.kind is equipment
      else protected.noncombustible_wall(transformers.insulation, transformers.liquid_volume) if noncombustible
      else protected.combustible_wall(transformers.insulation, transformers.liquid_volume)
  rated_distance:
    says: table's distance to a rated wall
    means: distances.rated_wall(transformers.insulation, transformers.liquid_volume)
  protected_rated_distance:
    says: distance to a rated wall with added protection
    means: protected.rated_wall(transformers.insulation, transformers.liquid_volume)
  rated_building: >-
    filled(walls.rated_wall) and walls.rated_wall > 0 min and noncombustible_building and
    exposures.fire_rating >= walls.rated_wall
  rated_wall_settled: >-
    filled(walls.rated_wall) and
    (walls.rated_wall < 0 min or walls.rated_wall > 0 min and given(rated_distance))
  above:
    says: table's vertical clearance
    means: distances.above(transformers.insulation, transformers.liquid_volume)
  protected_above:
    says: vertical clearance with added protection
    means: protected.above(transformers.insulation, transformers.liquid_volume)
  high_enough:
    any:
      - given(above) and exposures.vertical_clearance >= above
      - added_protection and given(protected_above) and exposures.vertical_clearance >= protected_above
  far_enough:
    any:
      - beyond(plain_distance)
      - rated_building and beyond(rated_distance)
      - added_protection and beyond(protected_distance)
      - added_protection and rated_building and beyond(protected_rated_distance)
      - claimed(exposures.vertical_clearance > 0 m) and exposures.kind is not boundary and over_the_unit
  over_the_unit:  # what is wholly above a unit has no horizontal distance to keep, if it is high enough
    says: the table's vertical clearance
    means: >-
      given(above) and above > 0 m and exposures.vertical_clearance >= above or
      added_protection and given(protected_above) and protected_above > 0 m and exposures.vertical_clearance >= protected_above
  unlisted_overhang:
    all:
      - given(above) and transformers.vertical_clearance_to_combustibles < above
      - not (added_protection and given(protected_above) and transformers.vertical_clearance_to_combustibles >= protected_above)
      - not any(claimed(exposures.overhangs and exposures.vertical_clearance < above))
  firewall_given:
    all:
      - filled(firewalls.rating(exposures.kind))
      - filled(firewalls.above_the_unit(exposures.kind))
      - filled(firewalls.past_the_unit(exposures.kind))
      - filled(firewalls.past_the_containment(exposures.kind))
  firewall:
    all:
      - firewall_given
      - exposures.firewall_rating >= firewalls.rating(exposures.kind)
      - firewalls.rating(exposures.kind) > 0 min or common.shielded
      - exposures.firewall_above >= firewalls.above_the_unit(exposures.kind)
      - exposures.firewall_beyond >= firewalls.past_the_unit(exposures.kind)
      - exposures.firewall_past_containment >= firewalls.past_the_containment(exposures.kind) if common.liquid else true

tables:
  distances:
    says: table
    grid: &blank |
      Insulation | Volume | Rated wall (m) | Noncombustible wall (m) | Combustible wall (m) | Opening (m) | Transformer (m) | Other plant (m) | Boundary (m) | Above (m)
  protected:
    says: table for added protection
    grid: *blank
  walls:
    says: table
    grid: |
      Rated wall (min)
  firewalls:
    says: table of firewalls
    grid: |
      Exposure | Rating (min) | Above the unit (m) | Past the unit (m) | Past the containment (m)

clauses: [Distances, Vertical clearance, Firewalls, The rest]

not_encoded:
  The rest: {says: The standard's other demands, why: Only its distances and its firewalls are taken.}

follows:
  no-reach-past-the-containment:
    fact: exposures.bund_past_firewall
    value: false
    when:
      all:
        - not asked(firewalls.past_the_containment(exposures.kind))
        - not claimed(exposures.bund_past_firewall or transformers.own_bund_volume <= 0 L)
        - not claimed(common.containment_leaks or transformers.own_bund_volume < transformers.liquid_volume or
          room.containment_volume < transformers.liquid_volume)
        - not claimed(exposures.distance_from_containment <= 0 m)
        - not claimed(exposures.firewall_clearance + 0.5 m < transformers.containment_margin)
    says: The table asks nothing of where a firewall stands to the containment.

contradictions:
  bund-that-overflows:
    doubts: exposures.distance_from_containment
    when: common.overflow_may_come_within(plain_distance)
    says: The containment cannot hold the unit's liquid, so its edge does not show how far that runs.
  bund-measured-from-its-tank:
    doubts: exposures.distance_from_containment
    when: common.bund_may_come_within(plain_distance)
    says: >-
      The unit has a containment, yet that is said to be no nearer than the tank. Measure from its edge, or state a
      containment_margin of 0 m.
  spill-that-runs-further:
    doubts: exposures.distance
    when: common.spill_said_to_come_within(plain_distance)
    says: The unit has no bund, and its liquid is said to run further than an even pool would, so the tank's distance settles nothing.
  clear-yet-under-a-combustible:
    doubts: exposures.distance
    when: unlisted_overhang
    says: &unlisted_overhang >-
      The unit's vertical clearance to combustibles is less than the table asks, yet nothing so low is listed over it.
  bund-clear-yet-under-a-combustible:
    doubts: exposures.distance_from_containment
    when: unlisted_overhang
    says: *unlisted_overhang
  nothing-over-yet-under-a-combustible:
    doubts: exposures.overhangs
    when: not exposures.overhangs and unlisted_overhang
    says: *unlisted_overhang
  behind-a-firewall-yet-under-a-combustible:
    doubts: exposures.firewall_rating
    when: exposures.firewall_rating > 0 min and unlisted_overhang
    says: *unlisted_overhang
  screened-yet-under-a-combustible:
    doubts: exposures.screened
    when: exposures.screened and unlisted_overhang
    says: *unlisted_overhang
  firewall-longer-than-it-is:
    doubts: exposures.firewall_past_containment
    when: exposures.firewall_past_containment > exposures.firewall_beyond + 0.1 m
    says: The firewall is said to reach further past the containment than past the unit.
  straight-above-but-not-over:
    doubts: exposures.overhangs
    when: not exposures.overhangs and exposures.distance <= 0 m and exposures.vertical_clearance > 0 m
    says: It is said not to reach over the unit, yet it starts above the unit at no distance from it.
  firewall-that-it-shows-over:
    doubts: exposures.firewall_above
    when: common.unlisted_part_in_sight
    says: A wall is said to hide it, yet the heights leave a part in sight over the wall. List that part.
  less-flammable-but-unlisted:
    doubts: transformers.insulation
    when: common.high_fire_point and not transformers.liquid_listed
    says: A row for an ester or a silicone is taken to be for a listed less-flammable liquid, yet this one is said not to be listed.
