- name: enclosed dry unit at 480 V
  codes: &codes ["nfpa-70-electrical:2023"]
  given: &dry
    location: indoor
    guarding.exposed_to_damage: true
    guarding.damage_protection: true
    transformers.insulation: dry
    transformers.rating: 45 kVA
    transformers.special_use: none
    transformers.phases: 3
    transformers.step_up: false
    transformers.primary_voltage: 480 V
    transformers.secondary_voltage: 208 V
    transformers.voltage_to_ground: 277 V
    transformers.primary_device: breaker
    transformers.primary_protection: 125 A
    transformers.secondary_device: breaker
    transformers.secondary_protection: 175 A
    transformers.secondary_ampacity: 175 A
    transformers.disconnect: remote
    transformers.disconnect_lockable: true
    transformers.disconnect_location_marked: true
    transformers.enclosed: true
    transformers.protective_case: true
    transformers.ventilated: true
    transformers.clearance_marked: true
    transformers.top_marked: true
    transformers.serviced_live: true
    transformers.width: 0.7 m
    transformers.height: 1 m
    transformers.working_space_condition: 2
    transformers.working_space_depth: 42 in
    transformers.working_space_width: 30 in
    transformers.working_space_height: 7 ft
    transformers.working_space_clear: true
    transformers.doors_open_fully: true
  asks: [
    guarding.damage_protection, transformers.primary_device, transformers.primary_protection,
    transformers.secondary_device, transformers.secondary_protection, transformers.disconnect,
    transformers.disconnect_lockable, transformers.disconnect_location_marked, transformers.enclosed,
    transformers.protective_case, transformers.clearance_marked, transformers.top_marked,
    transformers.working_space_depth, transformers.working_space_width,
    transformers.working_space_height, transformers.working_space_clear, transformers.doors_open_fully,
    transformers.live_parts_over_working_space, transformers.live_part_height, transformers.secondary_ampacity]

- name: dry unit for a fire pump
  codes: *codes
  given:
    <<: *dry
    transformers.special_use: fire pump
    transformers.pump_load: 30 kVA
    transformers.pump_accessory_load: 1 kVA
    transformers.locked_rotor_current: 480 A
    transformers.primary_protection: 225 A
    transformers.secondary_device: none
    transformers.secondary_protection: null
  asks: [
    guarding.damage_protection, transformers.primary_device, transformers.secondary_protection, transformers.disconnect,
    transformers.disconnect_lockable, transformers.disconnect_location_marked, transformers.enclosed,
    transformers.protective_case, transformers.clearance_marked, transformers.top_marked,
    transformers.working_space_depth, transformers.working_space_width,
    transformers.working_space_height, transformers.working_space_clear, transformers.doors_open_fully,
    transformers.live_parts_over_working_space, transformers.live_part_height]
  brings_duties:
    transformers.primary_protection: 695.5(B) has a fire pump's primary device carry the locked-rotor current.
    transformers.secondary_device: 695.5(B) forbids one on a fire pump's unit.
    transformers.access: A unit that is readily accessible cannot claim the relief of one that is 8 ft up.
    room.construction: Tables 110.26(A)(1) and 110.34(A) count concrete and brick as grounded.

- name: pad-mounted unit that anyone can reach
  codes: *codes
  given: &pad
    location: outdoor
    room.qualified_access_only: false
    guarding.barrier: none
    guarding.exposed_to_damage: false
    transformers.insulation: mineral oil
    transformers.rating: 1000 kVA
    transformers.special_use: none
    transformers.phases: 3
    transformers.step_up: false
    transformers.primary_voltage: 13.8 kV
    transformers.secondary_voltage: 480 V
    transformers.impedance: 5.75 %
    transformers.supervised: false
    transformers.primary_device: fuse
    transformers.primary_protection: 100 A
    transformers.secondary_device: breaker
    transformers.secondary_protection: 1600 A
    transformers.secondary_ampacity: 1600 A
    transformers.disconnect: in sight
    transformers.enclosed: true
    transformers.top_marked: true
    transformers.serviced_live: false
    transformers.openings_baffled: true
    transformers.enclosure_locked: true
    transformers.tamper_resistant: true
    transformers.doors_open_fully: true
    transformers.working_space_clear: true
  asks: [
    guarding.exposed_to_damage, transformers.primary_device, transformers.primary_protection,
    transformers.secondary_device, transformers.secondary_protection, transformers.disconnect, transformers.enclosed,
    transformers.top_marked, transformers.openings_baffled, transformers.enclosure_locked, transformers.tamper_resistant,
    transformers.live_parts_over_working_space, transformers.live_part_height, transformers.doors_open_fully,
    transformers.working_space_clear, transformers.working_space_depth, transformers.working_space_width,
    transformers.secondary_ampacity]

- name: open unit in a supervised yard
  codes: *codes
  given:
    <<: *pad
    room.qualified_access_only: true
    room.door_locked: true
    electrical.voltage_signs: true
    guarding.barrier: fence
    guarding.fence_height: 7 ft
    guarding.fence_distance: 15 ft
    guarding.entrance_width: 3 ft
    guarding.entrance_height: 7 ft
    guarding.low_voltage_separated: true
    guarding.danger_signs: true
    guarding.lighting: true
    transformers.enclosed: false
    transformers.supervised: true
    transformers.secondary_device: none
    transformers.secondary_protection: null
    transformers.secondary_connection: delta-delta
    transformers.secondary_ampacity: 3000 A
    transformers.serviced_live: true
    transformers.voltage_to_ground: 7970 V
    transformers.width: 2 m
    transformers.working_space_condition: 3
    transformers.working_space_depth: 6 ft
    transformers.working_space_width: 2 m
    transformers.working_space_height: 7 ft
    transformers.working_space_clear: true
    transformers.doors_open_fully: true
    transformers.live_parts_over_working_space: true
    transformers.live_part_height: 3 m
  asks: [
    room.qualified_access_only, room.door_locked, electrical.voltage_signs, guarding.exposed_to_damage, guarding.barrier,
    guarding.fence_height, guarding.fence_distance, guarding.entrance_width, guarding.entrance_height,
    guarding.low_voltage_separated, guarding.danger_signs, guarding.lighting, transformers.supervised,
    transformers.primary_device, transformers.primary_protection, transformers.disconnect, transformers.top_marked,
    transformers.working_space_depth, transformers.working_space_width, transformers.working_space_height,
    transformers.working_space_clear, transformers.doors_open_fully, transformers.live_part_height,
    transformers.secondary_ampacity]
  brings_duties:
    guarding.barrier: 110.33(A) asks for an entrance only to an enclosure.
    room.exterior_door: 110.33(A)(3) asks for panic hardware only where there is a personnel door.
