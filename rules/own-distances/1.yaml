format: 1
id: own-distances
edition: 1
title: Outdoor separation by the figures of your own standard
short_title: Your standard's distances, first form
scope: >-
  The first form of the table for an owned standard, which tables typed in that form build on. It has one
  firewall for every kind of exposure.
source: The pattern that public accounts of IEC 61936-1, NFPA 850, IEEE 979 and AS 2067 share. None of their tables was seen.
applies: location is outdoor and (common.liquid or has_own_row)

rules:
  - id: to-buildings
    clause: Distance to buildings
    topic: clearance
    basis: secondary
    says: An outdoor unit must stand as far from a building as the table asks, or behind a firewall.
    note: &between A volume between two rows of the table, or in both, takes the larger distance.
    applies: exposures.kind is building
    require: clear_of_building or firewall
    review:
      when:
        any:
          - other_means
          - not given(plain_wall)
          - noncombustible and not (filled(walls.rated_wall) and given(rated_wall)) and exposures.fire_rating > 0 min
      ask: &ask >-
        The table has no figure for this case, or does not say what fixed suppression or a hidden opening is worth.
        Judge it by your copy of the standard.
    terms:
      rated_wall: distances.rated_wall(transformers.insulation, transformers.liquid_volume)
      noncombustible_wall: distances.noncombustible_wall(transformers.insulation, transformers.liquid_volume)
      combustible_wall: distances.combustible_wall(transformers.insulation, transformers.liquid_volume)
      noncombustible: exposures.construction is noncombustible
      plain_wall:
        says: table's distance for its construction
        means: noncombustible_wall if noncombustible else combustible_wall
      clear_of_building:
        any:
          - beyond(plain_wall)
          - noncombustible and filled(walls.rated_wall) and exposures.fire_rating >= walls.rated_wall and beyond(rated_wall)

  - id: to-openings
    clause: Distance to openings
    topic: clearance
    basis: secondary
    says: An outdoor unit must stand as far from a door, window or vent as the table asks, or behind a firewall.
    note: *between
    applies: exposures.kind is opening
    require: beyond(opening) or firewall
    review: {when: other_means or not given(opening) or common.faces_away, ask: *ask}
    terms:
      opening: distances.opening(transformers.insulation, transformers.liquid_volume)

  - id: between-units
    clause: Distance between units
    topic: clearance
    basis: secondary
    says: An outdoor unit must stand as far from the next transformer as the table asks, or behind a firewall.
    note: *between
    applies: exposures.kind is transformer
    require: beyond(transformer) or firewall
    review: {when: other_means or not given(transformer), ask: *ask}
    terms:
      transformer: distances.transformer(transformers.insulation, transformers.liquid_volume)

  - id: to-other-plant
    clause: Distance to other plant
    topic: clearance
    basis: secondary
    says: An outdoor unit must stand as far from other plant as the table asks, or behind a firewall.
    note: *between
    applies: exposures.kind is equipment
    require: beyond(other_plant) or firewall
    review: {when: other_means or not given(other_plant), ask: *ask}
    terms:
      other_plant: distances.other_plant(transformers.insulation, transformers.liquid_volume)

  - id: liquid-past-the-firewall
    clause: Firewalls
    topic: clearance
    basis: secondary
    says: A firewall that stands in for distance must keep the fire from what is behind it.
    applies: common.liquid and exposures.bund_past_firewall and exposures.firewall_rating > 0 min and not far_enough
    review: The unit's containment runs past the wall. Judge whether burning liquid can get to the other side.
    terms:
      far_enough: # as a choice, so that it is settled for a thing of unknown kind that is clear of every column
        clear_of_building if exposures.kind is building
        else beyond(opening) if exposures.kind is opening
        else beyond(transformer) if exposures.kind is transformer
        else beyond(other_plant) if exposures.kind is equipment
        else beyond(boundary)

  - id: to-the-boundary
    clause: Distance to the boundary
    topic: clearance
    basis: secondary
    says: An outdoor unit must stand as far from the boundary as the table asks, or behind a firewall.
    note: *between
    applies: exposures.kind is boundary
    require: beyond(boundary) or firewall
    review: {when: other_means or not given(boundary), ask: *ask}
    terms:
      boundary: distances.boundary(transformers.insulation, transformers.liquid_volume)

terms:
  has_own_row: {says: a row for its insulation, means: distances.names(transformers.insulation)}
  clear_distance: exposures.distance_from_containment
  given: # a zero may have been typed for "no figure", so it passes nothing
    takes: [distance]
    means: filled(distance) and distance > 0 m
  beyond:
    takes: [distance]
    means: >-
      given(distance) and
      (clear_distance >= distance or common.clear_with_no_bund(distance) if common.liquid else exposures.distance >= distance)
  distance_for_its_kind: >-
    plain_wall if exposures.kind is building
    else opening if exposures.kind is opening
    else transformer if exposures.kind is transformer
    else other_plant if exposures.kind is equipment
    else boundary
  firewall_given: filled(walls.firewall) and filled(walls.above_the_unit) and filled(walls.past_each_side)
  firewall:
    all:
      - firewall_given
      - exposures.firewall_rating >= walls.firewall
      - exposures.firewall_above >= walls.above_the_unit
      - exposures.firewall_beyond >= walls.past_each_side
  other_means:
    any:
      - exposures.firewall_rating > 0 min and not firewall_given
      - claimed(room.suppression is not none)

tables:
  distances:
    says: table's distance
    grid: |
      Liquid | Volume | Rated wall (m) | Noncombustible wall (m) | Combustible wall (m) | Opening (m) | Transformer (m) | Other plant (m) | Boundary (m)
  walls:
    says: table's figure
    grid: |
      Rated wall (min) | Firewall (min) | Above the unit (m) | Past each side (m)

clauses: [Distance to buildings, Distance to openings, Distance between units, Distance to other plant,
  Distance to the boundary, Firewalls, The rest]

not_encoded:
  The rest: {says: The standard's other demands, why: Only its table of distances and its firewall are taken.}

contradictions:
  bund-that-overflows:
    doubts: exposures.distance_from_containment
    when: common.overflow_may_come_within(distance_for_its_kind)
    says: The containment cannot hold the unit's liquid, so its edge does not show how far that runs.
  spill-that-runs-further:
    doubts: exposures.distance
    when: common.spill_said_to_come_within(distance_for_its_kind)
    says: The unit has no bund, and its liquid is said to run further than an even pool would, so the tank's distance settles nothing.
  bund-measured-from-its-tank:
    doubts: exposures.distance_from_containment
    when: common.bund_may_come_within(distance_for_its_kind)
    says: >-
      The unit has a containment, yet that is said to be no nearer than the tank. Measure from its edge, or state a
      containment_margin of 0 m.
  firewall-that-it-shows-over:
    doubts: exposures.firewall_above
    when: common.unlisted_part_in_sight
    says: A wall is said to hide it, yet the heights leave a part in sight over the wall. List that part.
