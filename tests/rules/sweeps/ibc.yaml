- name: an unsprinklered vault in a sprinklered tower
  codes: ["ibc:2021", "ibc:2024"]
  given: &vault
    location: indoor
    building.sprinklered: true
    building.escape_height: 120 ft
    room.fire_rating: 2 h
    room.floor_on_earth: false
    room.suppression: none
    room.detection: smoke
    room.interior_door: true
    room.door_rating: 90 min
    room.door_self_closing: true
    room.vents_to_indoors: true
    room.damper_rating: 90 min
    room.penetration_rating: 2 h
    room.door_opens_outward: true
    room.door_panic_hardware: true
    room.door_exit_hardware: false
    room.switchgear: separate room
    vault.on_building_alarm: true
    vault.opens_to_stair: false
    firefighting.emergency_lighting: true
    transformers.insulation: mineral oil
    transformers.rating: 1000 kVA
    transformers.primary_voltage: 13.8 kV
  asks: [room.fire_rating, room.wall_rating, room.ceiling_rating, room.floor_rating, room.detection, room.door_rating,
    room.damper_rating, room.penetration_rating, room.door_opens_outward, room.door_panic_hardware, vault.opens_from_inside,
    room.door_self_closing, vault.on_building_alarm, vault.opens_to_stair, firefighting.emergency_lighting, building.sprinklered]
  brings_duties: &duties
    building.sprinklered: Below high-rise, 903.3.1.1 asks for sprinklers in the room only where the building has them.
    room.exterior_door: 1010.2.8.2 asks for hardware only where the vault has a door.
- name: a sprinklered vault in the same tower
  codes: ["ibc:2024", "cbc:2025"]
  given: {<<: *vault, room.suppression: sprinkler, room.detection: none, vault.on_building_alarm: false}
  asks: [room.suppression, room.suppression_density, room.door_opens_outward, room.door_panic_hardware,
    vault.opens_from_inside, vault.opens_to_stair, firefighting.emergency_lighting, building.sprinklered]
  brings_duties: *duties
