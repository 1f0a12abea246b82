format: 1
id: hydro-quebec
edition: 2001
title: Hydro-Québec's seismic risk index
short_title: Hydro-Québec's index
place: CA
scope: >-
  The critical levels of one utility's screening index for its substations, control buildings and circuit breakers. It
  is not a code. Clause numbers are the sections of the source.
source: Jaigirdar (2005), after Hydro-Québec (2001). Topography's weight is inferred from table 4.5

# Each fact under `survey` stands for its score, from 1 to 10, and a strategic importance for its consequence.
rules:
  - id: substation-vulnerability
    clause: "3.3.1"
    topic: seismic
    basis: secondary
    says: The substation's vulnerability must not be above the critical 4.
    require: substation_vulnerability <= 4
    terms:
      substation_score:
        says: weighted mean score
        means: >-
          (4 * site.survey.geology + 1.5 * site.survey.topography
          + 3 * site.survey.liquefaction + 5 * site.survey.equipment_year
          + 3 * site.survey.equipment_class + 5 * site.survey.anchoring
          + 2 * site.survey.foundations + 2 * site.survey.steel_frames
          + 2 * site.survey.conductor_crossings + 3.5 * building.survey.design_year
          + 6 * building.survey.structure + 3 * site.survey.control_panels
          + 1 * site.survey.generator + 1 * site.survey.protection_redundancy
          + 1.5 * site.survey.relay_year) / 43.5
      substation_vulnerability:
        says: substation vulnerability
        means: exposure(site.acceleration_zone) * substation_score

  - id: substation-risk
    clause: "4.6"
    topic: seismic
    basis: secondary
    says: The substation's risk must not be high, which is above 40.
    require: substation_risk <= 40
    terms:
      substation_risk: {says: substation risk, means: substation_vulnerability * site.survey.strategic_importance}

  - id: substation-moderate-risk
    clause: "4.6"
    topic: seismic
    level: advice
    basis: secondary
    says: The substation's risk should not be moderate, which is above 20.
    require: substation_risk <= 20

  - id: building-vulnerability
    clause: "6.4"
    topic: seismic
    basis: secondary
    says: The control building's vulnerability must not be above the critical 4.
    require: building_vulnerability <= 4
    terms:
      building_score:
        says: weighted mean score
        means: >-
          (4 * site.survey.geology + 5 * building.survey.design_year
          + 6 * building.survey.structure + 1.5 * building.survey.irregularity
          + 4 * building.survey.roof_and_floor + 1 * building.survey.condition) / 21.5
      building_vulnerability:
        says: building vulnerability
        means: exposure(site.acceleration_zone) * building_score

  - id: building-risk
    clause: "6.4"
    topic: seismic
    basis: secondary
    says: The control building's risk must not be high, which is above 40.
    require: building_risk <= 40
    terms:
      building_risk: {says: building risk, means: building_vulnerability * building.survey.strategic_importance}

  - id: breaker-risk
    clause: "5.4"
    topic: seismic
    basis: secondary
    says: The circuit breaker's risk must not be high, which is above 40.
    applies: equipment.kind is circuit breaker
    require: breaker_risk <= 40
    terms:
      breaker_score:
        says: weighted mean score
        means: >-
          (4 * site.survey.geology + 3 * equipment.survey.voltage_class
          + 8 * equipment.survey.design_year + 3 * equipment.survey.support
          + 3 * equipment.survey.mass + 2 * equipment.survey.conductor_slack
          + 1.5 * equipment.survey.rigid_span) / 24.5
      breaker_vulnerability:
        says: breaker vulnerability
        means: exposure(site.acceleration_zone) * breaker_score
      breaker_risk: {says: breaker risk, means: breaker_vulnerability * site.survey.strategic_importance}

terms:
  best_class_score: least_class_score(max(transformers.primary_voltage))

tables:
  exposure:
    says: exposure
    between: interpolate # zones are whole numbers, so each takes its own row
    rows: {0.0: 0.05, 1.0: 0.25, 2.0: 0.4, 3.0: 0.55, 4.0: 0.7, 5.0: 0.9, 6.0: 1.0}
  least_class_score: # the best that the survey's scale gives equipment from each voltage up
    rows: {120 kV: 5, 315 kV: 7.5, 735 kV: 10}

clauses: ["3.3.1", "4.6", "5.4", "6.4", The utility's own documents]

not_encoded:
  The utility's own documents: They were not read. The index is encoded as the thesis reports it.

contradictions:
  all-anchored-but-one:
    doubts: site.survey.anchoring
    when: site.survey.anchoring <= 1 and (any(not transformers.anchored) or
      any(equipment.kind in [circuit breaker, switchgear] and not equipment.anchored))
    says: All the heavy equipment is said to be anchored, yet a transformer, a breaker or some switchgear is not.
  anchored-but-a-panel:
    doubts: site.survey.control_panels
    when: site.survey.control_panels <= 1 and any(equipment.kind is control panel and not equipment.anchored)
    says: &listed_loose The survey scores it as anchored, yet it is listed with the equipment as not anchored.
  anchored-but-a-generator:
    doubts: site.survey.generator
    when: site.survey.generator <= 1 and any(equipment.kind is generator and not equipment.anchored)
    says: *listed_loose
  class-below-its-voltage:
    doubts: site.survey.equipment_class
    # At every voltage, the scale for breakers is no higher than that for the substation.
    when: site.survey.equipment_class < best_class_score or any(site.survey.equipment_class < equipment.survey.voltage_class)
    says: The equipment is scored for a lower voltage than that of a transformer or a breaker.
  scored-as-if-reinforced:
    doubts: building.survey.structure
    when: building.survey.structure < 10 and building.seismic_system is unreinforced masonry or
      building.survey.structure < 5 and
      building.seismic_system in [ductile masonry wall, moderately ductile masonry wall, conventional masonry wall] or
      building.survey.structure < 2.5 and building.seismic_system is concrete moment frame
    says: The structure is scored as better than the masonry or the concrete frame that is said to resist lateral force.
  scored-as-if-empty:
    doubts: building.survey.strategic_importance
    # The scale gives a building that is seldom occupied 5, and one that is often occupied 7.5.
    when: building.survey.strategic_importance < 7.5 and substation.staffed or
      building.survey.strategic_importance < 5 and building.occupants > 0
    says: The building's importance is scored lower than the scale gives for the people who are said to be there.
  scored-as-if-regular:
    doubts: building.survey.irregularity
    when: building.survey.irregularity <= 1 and building.irregularity is geometry
    says: The survey finds the building's shape regular, yet it is said to be irregular in its geometry.
  rock-of-a-soft-class:
    doubts: site.survey.geology
    when: site.survey.geology <= 1 and site.site_class in [D, E, F]
    says: The survey finds rock, yet the site is given the class of a soil.
