setups:
  substation:
    site.acceleration_zone: 6
    site.survey.geology: 4
    site.survey.topography: 4
    site.survey.liquefaction: 4
    site.survey.equipment_year: 4
    site.survey.equipment_class: 4
    site.survey.anchoring: 4
    site.survey.foundations: 4
    site.survey.steel_frames: 4
    site.survey.conductor_crossings: 4
    building.survey.design_year: 4
    building.survey.structure: 4
    site.survey.control_panels: 4
    site.survey.generator: 4
    site.survey.protection_redundancy: 4
    site.survey.relay_year: 4
    site.survey.strategic_importance: score 10
  building:
    site.acceleration_zone: 6
    site.survey.geology: 4
    building.survey.design_year: 4
    building.survey.structure: 4
    building.survey.irregularity: 4
    building.survey.roof_and_floor: 4
    building.survey.condition: 4
    building.survey.strategic_importance: score 10
  breaker:
    site.acceleration_zone: 6
    equipment.kind: circuit breaker
    site.survey.geology: 4
    equipment.survey.voltage_class: 4
    equipment.survey.design_year: 4
    equipment.survey.support: 4
    equipment.survey.mass: 4
    equipment.survey.conductor_slack: 4
    equipment.survey.rigid_span: 4
    site.survey.strategic_importance: score 10

rules:
  substation-vulnerability:
    setup: substation
    examples:
      - {vary: site.survey.geology, expect: {3.9: pass, 4: pass, 4.1: fail}}
      - {given: {site.acceleration_zone: 0}, expect: pass, values: {substation_vulnerability: 0.2}}
      - {given: {site.acceleration_zone: 1}, expect: pass, values: {substation_vulnerability: 1}}
      - {given: {site.acceleration_zone: 2}, expect: pass, values: {substation_vulnerability: 1.6}}
      - {given: {site.acceleration_zone: 3}, expect: pass, values: {substation_vulnerability: 2.2}}
      - {given: {site.acceleration_zone: 4}, expect: pass, values: {substation_vulnerability: 2.8}}
      - {given: {site.acceleration_zone: 5}, expect: pass, values: {substation_vulnerability: 3.6}}
      - {given: {site.survey.anchoring: all}, vary: transformers.anchored, expect: {yes: pass, no: unknown}}
      - {given: {site.survey.geology: rock}, vary: site.site_class, expect: {B: pass, D: unknown}}
      - given: &near_critical
          site.acceleration_zone: 6
          site.survey.geology: 5
          site.survey.topography: 1
          site.survey.liquefaction: 1
          site.survey.equipment_year: 1970
          site.survey.equipment_class: 69 kV
          site.survey.anchoring: 1
          site.survey.foundations: 10
          site.survey.steel_frames: 5
          site.survey.conductor_crossings: 5
          site.survey.control_panels: 5
          site.survey.generator: 1
          site.survey.protection_redundancy: 1
          site.survey.relay_year: 1995
          building.survey.design_year: 1990
          building.survey.structure: 1
        vary: transformers.primary_voltage
        expect: {119 kV: pass, 120 kV: unknown}
      - given: {<<: *near_critical, site.survey.equipment_class: 120 kV}
        vary: transformers.primary_voltage
        expect: {314 kV: pass, 315 kV: unknown}
      - given: {<<: *near_critical, transformers.primary_voltage: 120 kV}
        vary: site.survey.equipment_class
        expect: {4.9: unknown, 5: pass}
      - given: {<<: *near_critical, transformers.primary_voltage: 315 kV}
        vary: site.survey.equipment_class
        expect: {7.4: unknown, 7.5: pass}
      - given: {<<: *near_critical, site.survey.equipment_class: 315 kV SF6}
        vary: transformers.primary_voltage
        expect: {734 kV: pass, 735 kV: unknown}
      - given: {<<: *near_critical, transformers.primary_voltage: 735 kV, site.survey.equipment_class: 735 kV,
          site.survey.foundations: 5}
        expect: pass
        values: {best_class_score: 10}
      - given: {<<: *near_critical, transformers.primary_voltage: 735 kV, site.survey.foundations: 8.35}
        vary: site.survey.equipment_class
        expect: {9.9: unknown, 10: fail}

  substation-risk:
    setup: substation
    examples:
      - {vary: site.survey.geology, expect: {3.9: pass, 4: pass, 4.1: fail}}
      - {expect: pass, values: {substation_score: 4}}

  substation-moderate-risk:
    setup: substation
    examples:
      - {vary: site.survey.strategic_importance, expect: {score 5: pass, score 5.1: fail}}

  building-vulnerability:
    setup: building
    examples:
      - {vary: site.survey.geology, expect: {3.9: pass, 4: pass, 4.1: fail}}

  building-risk:
    setup: building
    examples:
      - {vary: site.survey.geology, expect: {3.9: pass, 4: pass, 4.1: fail}}
      - {expect: pass, values: {building_score: 4}}

  breaker-risk:
    setup: breaker
    examples:
      - {vary: site.survey.geology, expect: {3.9: pass, 4: pass, 4.1: fail}}
      - {expect: pass, values: {breaker_score: 4}}
