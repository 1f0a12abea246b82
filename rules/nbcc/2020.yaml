format: 1
id: nbcc
edition: 2020
title: National Building Code of Canada
short_title: NBC 2020
aliases: [NBC]
place: CA
in_force: [CA]
not_in_force: [CA-ON]
scope: >-
  Electrical equipment vaults (3.6.2.7), where the electrical code calls for one, and service rooms otherwise; and
  earthquake design (4.1.8) of a new building and of the equipment in or on it. A later edition, of 2025, was not read.
source: NBC 2020, read in the Province of British Columbia's working copy
uses: {cec: "cec:2021"}

rules:
  # Fire: vaults and service rooms
  - id: vault-separation
    clause: 3.6.2.7.(2)
    covers: [3.6.2.7.(1)]
    topic: separation
    basis: text
    says: A vault must be separated from the building for 3 h, or for 2 h with automatic extinguishing.
    note: >-
      The Canadian Electrical Code says when a vault is needed (rules 26-010 and 26-244). A design may also specify one.
    applies: vault_required
    require:
      any:
        - room.fire_rating >= 3 h
        - room.fire_rating >= 2 h and extinguishing
    terms:
      # The electrical code says when a vault is needed. The file can call for one besides.
      vault_called_for: cec.vault_called_for or location is indoor and vault.required
      vault_required:
        says: equipment for which the electrical code or the authority calls for a vault
        means: vault_called_for
      extinguishing: room.suppression is not none

  - id: vault-construction
    clause: 3.6.2.7.(2)
    topic: separation
    basis: text
    says: A vault must be of solid masonry or concrete.
    applies: vault_required
    require: room.construction in [concrete, masonry]

  - id: vault-door
    clause: 3.6.2.7.(2)
    covers: [3.1.8.4.(2)]
    topic: doors
    basis: text
    says: >-
      A vault door from inside the building must be rated 2 h, or 1.5 h with automatic extinguishing (table 3.1.8.4).
    applies: vault_required and room.interior_door
    require: room.door_rating >= 2 h or room.door_rating >= 1.5 h and extinguishing

  - id: vault-dampers
    clause: 3.6.2.7.(2)
    covers: [3.1.8.4.(2)]
    topic: ventilation
    basis: text
    says: >-
      A vault's vent to the indoors must have a damper rated 2 h, or 1.5 h with automatic extinguishing (table
      3.1.8.4).
    applies: vault_required and room.vents_to_indoors
    require: room.damper_rating >= 2 h or room.damper_rating >= 1.5 h and extinguishing

  - id: vault-seals
    clause: 3.6.2.7.(2)
    covers: [3.1.9.1.(1)]
    topic: penetrations
    basis: text
    says: A vault's penetrations must be sealed for 3 h, or for 2 h with automatic extinguishing (3.1.9.1).
    note: Steel, copper, concrete or masonry that is cast in place needs no seal. It counts at the wall's own rating.
    applies: vault_required
    require: room.penetration_rating >= 3 h or room.penetration_rating >= 2 h and extinguishing

  - id: service-room
    clause: 3.6.2.1.(6)
    topic: separation
    basis: secondary
    source: NBC 2020; that such a unit needs a service room is from a study guide to CSA C22.1:21, rule 26-010
    says: Where it is not in a vault, a liquid-filled unit must be in a service room separated for 1 h.
    applies: cec.service_room_called_for
    require: room.fire_rating >= 1 h

  - id: service-room-openings
    clause: 3.6.2.1.(6)
    covers: [3.1.8.4.(2), 3.1.9.1.(1)]
    topic: doors
    basis: secondary
    source: NBC 2020; that such a unit needs a service room is from a study guide to CSA C22.1:21, rule 26-010
    says: The doors and dampers of that service room must be rated 45 min, and its seals 1 h.
    applies: cec.service_room_called_for
    require: service_room_closed
    terms:
      service_room_closed: common.doors_rated(45 min) and common.dampers_rated(45 min) and common.seals_rated(1 h)

  - id: roof-vault
    clause: CSA C22.1
    topic: scope
    basis: secondary
    source: A study guide to CSA C22.1:21, rule 26-244
    says: A liquid-filled unit on a roof must be in a vault, unless its liquid is non-propagating.
    governs: location is outdoor and cec.roof_vault and any(not claimed(transformers.elevation <= 0 m))
    review: The electrical code calls for a vault, and this unit stands in the open. Check it under `cec`.

  - id: door-closer
    clause: 3.1.8.13.(1)
    topic: doors
    basis: text
    says: A door into a vault or a liquid-filled unit's service room from inside the building must close by itself.
    applies: (vault_required or cec.service_room_called_for) and room.interior_door
    require: room.door_self_closing

  - id: dry-service-room
    clause: 3.6.2.1.(7)
    topic: separation
    basis: text
    says: In a storey with no sprinklers, a service room of dry units must be separated for 1 h, with its openings.
    note: Sentence (8) cannot excuse a room whose switchboard sustains emergency equipment.
    applies: dry_and_unsprinklered
    require: separated_for_1_h
    review:
      when: not electrical.emergency_switchboard or room.switchgear is not same room or room.suppression is sprinkler
      ask: >-
        The room is excused only if it is no service room, if its storey is sprinklered, or if it holds a little
        equipment that is no fire hazard and that no fire safety system needs. Judge that.
    terms:
      separated_for_1_h: room.fire_rating >= 1 h and service_room_closed and (room.door_self_closing or not room.interior_door)
      dry_and_unsprinklered: location is indoor and not liquid_filled and not vault.required and not building.sprinklered

  - id: vault-sprinklers
    clause: 3.6.2.7.(3)
    topic: suppression
    basis: text
    says: >-
      In a sprinklered building, a vault must have sprinklers, unless it holds only the equipment and has a smoke
      detector on the building's alarm.
    applies: vault_required and building.sprinklered
    require:
      any:
        - room.suppression is sprinkler
        - vault.equipment_only and room.detection in [smoke, smoke and heat] and vault.on_building_alarm
    review:
      when: extinguishing
      ask: Judge whether this system may stand in for the building's sprinklers.

  - id: vault-foreign-services
    clause: 3.6.2.7.(4)
    topic: penetrations
    basis: text
    says: Pipes and ducts must not pass into a vault, except for fire protection or for the installation.
    applies: vault_required
    require: not room.foreign_services

  - id: vault-explosion
    clause: 3.6.2.7.(5)
    topic: explosion
    basis: text
    says: A vault with liquid-filled equipment must have explosion relief or other protection.
    applies: vault_required and liquid_filled
    require: room.explosion_protection in [venting, containment]

  - id: vault-temperature
    clause: 3.6.2.7.(6)
    topic: ventilation
    basis: text
    says: Ventilation must keep a vault at 40 °C or less.
    applies: vault_required
    require: room.ventilation is not none and vault.highest_temperature <= 40 degC

  - id: vault-own-ventilation
    clause: 3.6.2.7.(7)
    topic: ventilation
    basis: text
    says: A vault's ventilation must be separate from the building's, and must stop in a vault fire.
    applies: vault_required and room.ventilation is not none
    require: vault.ventilation_separate and vault.ventilation_stops
    review:
      when: vault.ventilation_separate and room.ventilation is natural
      ask: Judge whether natural ventilation must close in a fire.

  - id: vault-containment
    clause: 3.6.2.7.(8)
    topic: containment
    basis: text
    says: >-
      A vault's floor must be liquid-tight, with walls and sills at least 100 mm high that hold the largest unit's
      liquid.
    applies: vault_required
    require: vault.liquid_tight and holds_the_liquid
    terms:
      holds_the_liquid:
        all:
          - room.containment_volume >= max(transformers.liquid_volume where transformers.insulation is not dry)
          - room.sill_height >= 100 mm

  - id: vault-secured
    clause: 3.6.2.7.(9)
    topic: access
    basis: text
    says: A vault must be secured against unauthorised entry.
    applies: vault_required
    require: room.qualified_access_only

  # Earthquake: the building
  - id: site-study
    clause: 4.1.8.4.(4)
    topic: seismic
    basis: text
    says: On site class F, the design spectrum must come from a study of the site.
    require: site.site_class is not F
    review: Site class F needs a site-specific study of the ground's response.

  - id: site-spectrum
    clause: 4.1.8.4.(6)
    topic: seismic
    basis: text
    says: The spectrum must be that for the site's own ground; this edition has no site coefficients.
    require: site.site_class is C or site.spectrum_includes_soil
    review: The spectrum given is for reference ground. Obtain the one for this site's designation.

  - id: static-method
    clause: 4.1.8.7.(1)
    covers: [4.1.8.6.(1) to (3)]
    topic: seismic
    basis: text
    says: >-
      The static method must be used only at a low hazard, for a regular building below 60 m, or with some
      irregularities below 20 m and 0.5 s.
    require: static_method_allowed
    review: The static method is not allowed for this building. Check its dynamic analysis against 4.1.8.12.
    terms:
      regular: building.irregularity is none
      harmless_irregularity: building.irregularity in [none, mass, non-orthogonal]
      mild_irregularity: >-
        building.irregularity in [mass, geometry, in-plane offset, out-of-plane offset, weak storey, non-orthogonal]
      low_and_stiff: building.height < 20 m and period < 0.5 s
      static_method_allowed:
        says: a building for which the static method is allowed
        # The code also holds a regular building to a period below 2 s, which its formulas always give below 60 m.
        means:
          any:
            - not high_hazard
            - regular and building.height < 60 m
            - mild_irregularity and low_and_stiff

  - id: dynamic-analysis
    clause: 4.1.8.7.(1)
    topic: seismic
    basis: text
    says: Where the static method is not allowed, the building must be designed by dynamic analysis.
    applies: not static_method_allowed
    require: building.dynamic_analysis
    review:
      when: several and low_and_stiff
      ask: The static method may serve a low building if the clause lists every one of its irregularities. Check each.
    terms:
      needs_dynamic_analysis: 0 if static_method_allowed else 1

  - id: base-shear
    clause: 4.1.8.11.(2)
    covers: [4.1.8.5.(1), 4.1.8.9.(2), 4.1.8.11.(3), 4.1.8.11.(6)]
    topic: seismic
    basis: text
    says: The building must resist V = S(Ta) Mv IE W / (Rd Ro), taken within its lower and upper limits.
    note: The period is from the code's formulas, and the spectrum is interpolated linearly.
    require: strong_enough and static_method_allowed
    review:
      when: strong_enough or analysed
      ask: The static force does not settle this building. Check the capacity against its dynamic analysis.
    terms:
      strong_enough: building.lateral_capacity >= base_shear
      base_shear:
        says: base shear V
        means: max(least_shear, min(formula_shear, most_shear) if shear_capped else formula_shear)
      spectral_ratio: {says: S(0.2)/S(5.0), means: s_0_2 / s_5_0}
      period:
        says: period Ta
        unit: s
        means: >-
          0.085 s * (building.height / 1 m) ** 0.75 if steel_moment_frame
          else 0.075 s * (building.height / 1 m) ** 0.75 if building.seismic_system is concrete moment frame
          else 0.025 s * building.height / 1 m if braced_frame
          else 0.05 s * (building.height / 1 m) ** 0.75
      period_for_mv: {says: period for Mv, unit: s, means: "min(period, 4 s if shear_wall or coupled_wall else 2 s)"}
      reduced_weight:
        says: IE W / (Rd Ro)
        means: ie(building.importance) * building.weight / (rd(building.seismic_system) * ro(building.seismic_system))
      formula_shear: {says: V by formula, means: spectrum(period) / 1 g * mv(period) * reduced_weight}
      least_shear:
        says: lower limit on V
        means: (s_4_0 if shear_wall or coupled_wall else s_2_0) / 1 g * mv(period) * reduced_weight
      most_shear: {says: upper limit on V, means: "max(2 / 3 * s_0_2, s_0_5) / 1 g * reduced_weight"}
      shear_capped: rd(building.seismic_system) >= 1.5 and site.site_class is not F
      analysed: claimed(building.dynamic_analysis)
    tables:
      spectrum:
        says: S(Ta)
        between: interpolate
        outside: hold # beyond 5 s the lower limit governs
        rows: {0.2 s: s_0_2, 0.5 s: s_0_5, 1 s: s_1_0, 2 s: s_2_0, 5 s: s_5_0}
      # The higher-mode factor. Between periods it is S × Mv that is interpolated.
      mv:
        says: Mv
        outside: hold
        rows: {0 s: 1, 0.5 s: spectrum_times_mv(period_for_mv) / spectrum(period_for_mv)}
      spectrum_times_mv:
        says: S(Ta) Mv
        between: interpolate
        outside: hold
        rows:
          0.2 s: s_0_2
          0.5 s: s_0_5
          1 s: s_1_0 * mv_1_0(spectral_ratio)
          2 s: s_2_0 * mv_2_0(spectral_ratio)
          5 s: s_5_0 * mv_5_0(spectral_ratio)
      mv_1_0:
        says: Mv at 1 s
        between: interpolate
        outside: hold
        rows:
          20: 1
          40: 1.25 if shear_wall or other_system else 1
          70: 1.25 if shear_wall else 1.37 if other_system else 1
      mv_2_0:
        says: Mv at 2 s
        between: interpolate
        outside: hold
        rows:
          5: 1
          20: 1.18 if shear_wall or other_system else 1
          40: 1.85 if shear_wall or other_system else 1
          70: 2.30 if shear_wall or other_system else 1.19 if braced_frame else 1
      mv_5_0:
        says: Mv of walls at 5 s
        between: interpolate
        outside: hold
        rows:
          0: 1
          5: 1 if coupled_wall else 1.30
          20: 1.09 if coupled_wall else 2.50
          40: 1.33 if coupled_wall else 4.10
          70: 1.90 if coupled_wall else 6.40

  - id: dynamic-base-shear
    clause: 4.1.8.12.(8)
    covers: [4.1.8.12.(9)]
    topic: seismic
    basis: text
    says: >-
      A dynamic analysis must not take the force below 0.8 V, nor below V where irregularity called for the analysis.
    note: V is taken at the longest period that a model may give.
    applies: building.dynamic_analysis and not isolated
    require: building.lateral_capacity >= least_dynamic_shear
    review:
      when: >-
        several and low_and_stiff and not static_method_allowed and building.lateral_capacity >= 0.8 *
        least_dynamic_shear
      ask: The lower limit serves a low building only if 4.1.8.7 lists every one of its irregularities. Check each.
    terms:
      # A dynamic analysis has a model, so the V that limits it may be taken at the longest period that a model may give.
      longest_period:
        says: longest period allowed
        unit: s
        means: >-
          min(period * (2.0 if shear_wall or coupled_wall or braced_frame else 1.0 if other_system else 1.5),
          4 s if shear_wall or coupled_wall else 2 s)
      least_dynamic_shear:
        says: lower limit after a dynamic analysis
        means: >-
          (0.8 if regular or static_method_allowed else 1.0)
          * min(base_shear, spectrum_times_mv(longest_period) / 1 g * reduced_weight)

  - id: unreinforced-masonry
    clause: 4.1.8.9.(1)
    covers: [4.1.8.5.(2)]
    topic: seismic
    basis: text
    says: Unreinforced masonry must not be used in seismic categories SC3 and SC4.
    applies: from_sc3
    require: building.seismic_system is not unreinforced masonry

  - id: system-height
    clause: 4.1.8.9.(1)
    covers: [4.1.8.20.(8)]
    topic: seismic
    basis: text
    says: The building must be within the height limit of its structural system at this hazard.
    applies: height_limited
    require: building.height <= height_limit(building.seismic_system)
    review:
      when: building.isolated_or_damped
      ask: &isolation >-
        The limit is waived for a building with base isolation, but not for one with dampers alone. Say which it has.
    terms:
      height_limited:
        says: a system whose height is limited at this hazard
        means:
          any:
            - building.seismic_system is unreinforced masonry and not from_sc3
            - building.seismic_system is conventional masonry wall and from_sc2
            - building.seismic_system is moderately ductile concrete wall and sc4
            - >-
              from_sc3 and building.seismic_system in [limited ductility steel moment frame,
              conventional steel moment frame, moderately ductile steel braced frame, limited ductility steel braced frame,
              conventional steel braced frame, limited ductility steel plate wall, conventional steel plate wall,
              conventional concrete wall, ductile masonry wall, moderately ductile masonry wall]
    tables:
      height_limit:
        says: height limit
        rows:
          limited ductility steel moment frame: 30 m if sc4 else 60 m
          moderately ductile steel braced frame: 40 m
          limited ductility steel braced frame, limited ductility steel plate wall: 60 m
          conventional steel moment frame, conventional steel braced frame, conventional steel plate wall: >-
            15 m if building.use is assembly else 40 m if sc4 else 60 m
          moderately ductile concrete wall: 60 m
          conventional concrete wall: 30 m if sc4 else 40 m
          ductile masonry wall, moderately ductile masonry wall: 40 m if sc4 else 60 m
          conventional masonry wall: 15 m if sc4 else 30 m if from_sc3 else 60 m
          unreinforced masonry: 15 m if from_sc2 else 30 m

  - id: concrete-frame-height
    clause: 4.1.8.9.(1)
    topic: seismic
    basis: text
    says: At a high hazard, a concrete moment frame with Rd below 4.0 must be within the height limit of its row.
    note: An Rd between two rows takes the stricter one. Below 1.5 no row permits it.
    applies: building.seismic_system is concrete moment frame and from_sc3 and building.ductility_factor < 4.0
    require: building.ductility_factor >= 1.5 and building.height <= frame_height_limit
    review:
      when: building.isolated_or_damped
      ask: *isolation
    terms:
      frame_height_limit:
        says: height limit
        means: >-
          (40 m if sc4 else 60 m) if building.ductility_factor >= 2.5
          else 10 m if long_hazard > 0.3 g else 15 m if sc4 else 20 m

  - id: unlisted-system
    clause: 4.1.8.9.(1)
    covers: [4.1.8.9.(5)]
    topic: seismic
    basis: text
    says: Rd, Ro and the height limit must be those that the code's table gives the system.
    applies: building.seismic_system in [concrete moment frame, coupled wall, other]
    review: >-
      Check the stated Rd and Ro against the table, and that the system is permitted at this height and number of
      storeys.

  - id: post-disaster-ductility
    clause: 4.1.8.10.(2)
    topic: seismic
    basis: text
    says: A post-disaster building must have a system with Rd of 2.0 or more.
    applies: post_disaster
    require: rd(building.seismic_system) >= 2.0

  - id: post-disaster-regularity
    clause: 4.1.8.10.(2)
    topic: seismic
    basis: text
    says: >-
      A post-disaster building must have no weak storey, and at a high hazard may be irregular only in mass or in its
      axes.
    applies: post_disaster
    require:
      any:
        - harmless_irregularity
        - not high_hazard and building.irregularity not in [weak storey, several]
    review:
      when: several
      ask: Check each of its irregularities against the clause.

  - id: post-disaster-stiffness
    clause: 4.1.8.10.(2)
    topic: seismic
    basis: text
    says: Each storey of a post-disaster building must be at least as stiff as the one above it.
    applies: post_disaster and upper_storeys
    require: not building.softer_storey
    terms:
      upper_storeys: {says: more than one storey, means: building.storeys > 1}

  - id: post-disaster-elastic
    clause: 4.1.8.23.(2)
    covers: [4.1.8.23.(1), 4.1.8.23.(5) to (7)]
    topic: seismic
    basis: text
    says: From category SC2, a post-disaster building must stay elastic in the 5%-in-50-year earthquake.
    applies: post_disaster and from_sc2 and not isolated
    review: Check it at that hazard with IE = 1, Rd Ro = 1.3 and drift within 0.005, and check its components' fixings.

  - id: high-importance-elastic
    clause: 4.1.8.23.(3)
    topic: seismic
    basis: text
    says: From category SC3, a building of high importance must stay elastic in the 10%-in-50-year earthquake.
    applies: high_importance and from_sc3 and not isolated
    review: Check it at that hazard with IE = 1, Rd Ro = 1.3 and drift within 0.005, and check its components' fixings.

  - id: tall-building-elastic
    clause: 4.1.8.23.(4)
    topic: seismic
    basis: text
    says: >-
      In category SC4, the gravity frame of a normal building above 30 m must stay elastic in the 10%-in-50-year
      earthquake.
    applies: building.importance is normal and sc4 and building.height > 30 m and not isolated
    review: Check the framing outside the seismic system at that hazard, with Rd Ro = 1.3.

  - id: high-importance-ductility
    clause: 4.1.8.10.(3)
    topic: seismic
    basis: text
    says: A building of high importance must have a system with Rd of 1.5 or more, or 2.0 in category SC4.
    applies: high_importance
    require: rd(building.seismic_system) >= (2.0 if sc4 else 1.5)

  - id: high-importance-regularity
    clause: 4.1.8.10.(3)
    topic: seismic
    basis: text
    says: >-
      A building of high importance must have no weak storey, and in category SC4 may be irregular only in mass or in
      its axes.
    applies: high_importance
    require: harmless_irregularity or not sc4 and building.irregularity not in [weak storey, several]
    review: {when: several, ask: Check each of its irregularities against the clause.}

  - id: high-importance-stiffness
    clause: 4.1.8.10.(3)
    topic: seismic
    basis: text
    says: Each storey of a building of high importance must be at least as stiff as the one above it.
    applies: high_importance and upper_storeys
    require: not building.softer_storey

  - id: storey-drift
    clause: 4.1.8.10.(2)
    covers: [4.1.8.10.(3)]
    topic: seismic
    basis: text
    says: >-
      Without concrete or masonry shear walls, no storey of a post-disaster building, or of one of high importance, may
      drift more for its height than the one above it.
    applies: (post_disaster or high_importance) and upper_storeys and not concrete_or_masonry_walls
    review: Compare the storeys' drift ratios. A lower storey carries more shear, so it may be stiffer and still drift more.
    terms:
      concrete_or_masonry_walls:
        says: concrete or masonry shear walls
        means: coupled_wall or
          shear_wall and building.seismic_system not in [limited ductility steel plate wall, conventional steel plate wall]

  - id: weak-storey
    clause: 4.1.8.10.(1)
    topic: seismic
    basis: text
    says: >-
      A building must have no weak storey, except at the lowest hazard and with the design forces multiplied by Rd Ro.
    require:
      any:
        - building.irregularity not in [weak storey, several]
        - lowest_hazard and building.lateral_capacity >= elastic_shear
    review:
      when: several or lowest_hazard and analysed and building.lateral_capacity >= 0.8 * elastic_shear
      ask: Check whether a storey is weak and, at the lowest hazard, whether it resists the design forces times Rd Ro.
    terms:
      lowest_hazard: {says: seismic category SC1, means: not from_sc2}
      elastic_shear: {says: V Rd Ro, means: base_shear * rd(building.seismic_system) * ro(building.seismic_system)}

  - id: continuous-walls
    clause: 4.1.8.10.(4)
    topic: seismic
    basis: text
    says: From a period of 1 s, where IE S(1.0) is above 0.25, shear walls must run to the foundation with no offset.
    note: A dynamic analysis has a model, whose period may be up to twice the formula's.
    applies: (shear_wall or coupled_wall) and (long_by_formula or long_by_model) and long_hazard > 0.25 g
    require: building.irregularity not in [in-plane offset, out-of-plane offset, several]
    review:
      when: several or not long_by_formula
      ask: Check whether a wall is offset or interrupted and, if one is, that the period used in the design is below 1 s.
    terms:
      long_by_formula: period >= 1 s
      long_by_model: building.dynamic_analysis and longest_period >= 1 s

  - id: gravity-demand
    clause: 4.1.8.10.(9)
    covers: [4.1.8.10.(7), 4.1.8.10.(8)]
    topic: seismic
    basis: text
    says: From an IE S(0.2) of 0.5, a building that gravity pushes sideways must have its deflections raised by a fifth.
    applies: building.irregularity in [gravity demand, several] and short_hazard >= 0.5 g
    review: >-
      Check those deflections. If the ratio of that demand is above twice its limit, a non-linear analysis is needed.

  - id: sloped-columns
    clause: 4.1.8.10.(10)
    topic: seismic
    basis: text
    says: From category SC3, a building with sloped columns must resist the vertical shaking of what they carry.
    applies: building.irregularity in [sloped column, several] and from_sc3
    review: Check those forces, and the effect of the columns' movement on the floors.

  - id: isolation-analysis
    clause: 4.1.8.19.(3)
    covers: [4.1.8.21.(4)]
    topic: seismic
    basis: text
    says: >-
      A building with base isolation or dampers must be designed by a non-linear dynamic analysis in three dimensions.
    applies: building.isolated_or_damped
    require: building.dynamic_analysis

  - id: isolation-ductility
    clause: 4.1.8.20.(7)
    topic: seismic
    basis: text
    says: An isolated or damped building must have a system that is detailed for an Rd of 1.5 or more.
    note: For dampers it is 4.1.8.22.(6) that asks this. A post-disaster building needs 2.0, under 4.1.8.10.
    applies: building.isolated_or_damped
    require: rd(building.seismic_system) >= 1.5
    review:
      when: building.seismic_system is not unreinforced masonry
      ask: A system with a lower Rd may serve if it is detailed as for 1.5. Check its detailing.

  - id: isolation-design
    clause: 4.1.8.19.(2)
    covers: [4.1.8.18.(16), 4.1.8.19.(3), 4.1.8.19.(4), 4.1.8.20.(1) to (6), 4.1.8.20.(7), 4.1.8.20.(9) to (10),
      4.1.8.21.(2), 4.1.8.21.(3), 4.1.8.21.(4), 4.1.8.21.(5), 4.1.8.22.(1) to (8)]
    topic: seismic
    basis: text
    says: An isolated or damped building, its devices and their tests must meet 4.1.8.19 to 4.1.8.22.
    applies: building.isolated_or_damped
    review: >-
      Check that the analysis was non-linear and in three dimensions, and the design against those articles. With
      dampers, take the force on equipment from that analysis (4.1.8.18.(16)).

  # Earthquake: equipment
  - id: transformer-anchorage
    clause: 4.1.8.18.(1)
    covers: [4.1.8.18.(2), 4.1.8.18.(3), 4.1.8.18.(6), 4.1.8.18.(7)]
    topic: seismic
    basis: text
    says: A transformer in or on a building must be anchored for Vp = 0.3 S(0.2) IE Sp Wp, where Sp = Cp Ar Ax / Rp.
    note: A transformer is read as category 11, or with askarel as category 12.
    applies: on_the_building and anchorage_needed
    require: transformers.anchored and transformer_restraint >= transformer_anchor_force
    terms:
      # The table of 4.1.8.18 has no row for transformers; they are read as machinery and tanks.
      anchorage_needed:
        says: a post-disaster, isolated or damped building, or a high hazard
        means: high_hazard or post_disaster or building.isolated_or_damped
      on_the_building: location is indoor or room.level is roof and not claimed(transformers.elevation <= 0 m)
      force_factor: {says: 0.3 S(0.2) IE, means: 0.3 * short_hazard / 1 g}
      transformer_cp: {says: Cp, means: 1.5 if transformers.insulation is askarel else 1}
      transformer_ax: {says: Ax, means: 1 + 2 * transformers.elevation / building.height}
      transformer_force:
        says: force Vp
        means: force_factor * sp(transformer_cp * transformer_ax * ar_over_rp(transformers.mounting)) * transformers.weight
      transformer_anchor_force:
        says: anchor force
        means: >-
          transformer_force if transformers.anchor_type is ductile
          else max(transformer_force, force_factor * transformers.weight
          * sp(transformer_cp * transformer_ax * ar(transformers.mounting) / anchor_rp(transformers.anchor_type)))
      transformer_restraint:
        says: anchorage capacity
        means: transformers.anchorage_capacity if transformers.anchored else 0 kN
    tables:
      # Table 4.1.8.18, categories 11 and 12
      ar:
        says: Ar
        rows: {rigid: 1.0, flexible: 2.5}
      ar_over_rp:
        says: Ar/Rp
        rows: {rigid: 1.0 / 1.25, flexible: 2.5 / 2.5}
      anchor_rp:
        says: Rp of the anchors
        rows: {shallow: 1.5, "non-ductile, ductile": 1.0} # ductile anchors never look here
      sp:
        says: Sp # Cp Ar Ax / Rp, held between these limits
        between: interpolate
        outside: hold
        rows: {0.7: 0.7, 4: 4}

  - id: equipment-anchorage
    clause: 4.1.8.18.(1)
    topic: seismic
    basis: text
    says: Other equipment in or on a building must be anchored for Vp = 0.3 S(0.2) IE Sp Wp, where Sp = Cp Ar Ax / Rp.
    note: It applies unless the building is stated to hold none.
    applies: housed_equipment and anchorage_needed
    require: equipment.anchored and equipment_restraint >= equipment_anchor_force
    terms:
      housed_equipment: equipment.indoors and not claimed(not building.houses_equipment)
      piping: equipment.kind in [pipe, duct]
      cabling: equipment.kind in [cable tray, bus duct, conduit]
      equipment_cp: {says: Cp, means: 1.5 if not cabling and equipment.hazardous_contents else 1}
      equipment_ax: {says: Ax, means: 1 + 2 * equipment.elevation / building.height}
      equipment_force:
        says: force Vp
        means: >-
          force_factor * equipment.weight
          * sp(equipment_cp * equipment_ax * (1 / 3 if piping else 2.5 / 5 if cabling else ar_over_rp(equipment.mounting)))
      equipment_anchor_force:
        says: anchor force
        means: >-
          equipment_force if equipment.anchor_type is ductile
          else max(equipment_force, force_factor * equipment.weight * sp(equipment_cp * equipment_ax
          * (1 if piping else 2.5 if cabling else ar(equipment.mounting)) / anchor_rp(equipment.anchor_type)))
      equipment_restraint: {says: anchorage capacity, means: equipment.anchorage_capacity if equipment.anchored else 0 kN}

  - id: switchgear-anchorage
    clause: 4.1.8.18.(1)
    topic: seismic
    basis: text
    says: The substation's switchgear must be anchored as the building's other equipment is.
    note: >-
      Switchgear that is listed with the equipment has its own finding. An item at the building's base is not that of a
      room upstairs.
    applies: location is indoor and anchorage_needed and switchgear_left_out
    review: List the switchgear with the equipment, or check its anchorage.
    terms:
      switchgear_left_out:
        says: switchgear that is not among the listed equipment
        means: room.switchgear is not none and not claimed(not building.houses_equipment) and
          not any(listed_switchgear and not on_another_floor)
      listed_switchgear: equipment.kind in [switchgear, circuit breaker] and equipment.indoors
      on_another_floor: room.switchgear is same room and room.level in [upper, roof] and equipment.elevation <= 0 m

  - id: heavy-transformer
    clause: 4.1.8.18.(5)
    topic: seismic
    basis: text
    says: The force on a liquid-filled or flexible unit above 10% of its floor's weight must be found by analysis.
    note: Applied to floors above the base.
    applies:
      all:
        - on_the_building and anchorage_needed and transformers.elevation > 0 m
        - transformers.mounting is flexible or transformers.insulation is not dry
    require: transformers.weight <= 10 % * building.floor_weight
    review: The unit is heavy enough to move its floor. Find its force by analysis.

  - id: heavy-equipment
    clause: 4.1.8.18.(5)
    topic: seismic
    basis: text
    says: The force on a tank or a flexible item above 10% of its floor's weight must be found by analysis.
    note: Applied to floors above the base.
    applies:
      all:
        - housed_equipment and anchorage_needed and equipment.elevation > 0 m
        - equipment.mounting is flexible or equipment.kind is tank
    require: equipment.weight <= 10 % * building.floor_weight
    review: The item is heavy enough to move its floor. Find its force by analysis.

terms:
  mineral_oil: {means: transformers.insulation is mineral oil, shared: true}
  liquid_filled: any(transformers.insulation is not dry)

  # Earthquake: the spectrum. The installation's spectrum never rises from 2 s to 5 s, so min() changes no stated
  # value; it lets a low building be settled without Sa(5.0).
  s_0_2: {says: S(0.2), means: "max(site.spectral_acceleration.sa_0_2, s_0_5)"}
  s_0_5: {says: S(0.5), means: site.spectral_acceleration.sa_0_5}
  s_1_0: {says: S(1.0), means: site.spectral_acceleration.sa_1_0}
  s_2_0: {says: S(2.0), means: site.spectral_acceleration.sa_2_0}
  s_4_0: {says: S(4.0), means: (s_2_0 + 2 * s_5_0) / 3}
  s_5_0: {says: S(5.0), means: "min(site.spectral_acceleration.sa_5_0, site.spectral_acceleration.sa_2_0)"}

  # The seismic category
  short_hazard: {says: IE S(0.2), means: ie(building.importance) * s_0_2}
  long_hazard: {says: IE S(1.0), means: ie(building.importance) * s_1_0}
  from_sc2: {says: seismic category SC2 or above, means: short_hazard >= 0.2 g or long_hazard >= 0.1 g}
  from_sc3: {says: seismic category SC3 or SC4, means: short_hazard >= 0.35 g or long_hazard >= 0.2 g}
  sc4: {says: seismic category SC4, means: short_hazard > 0.75 g or long_hazard > 0.3 g}
  high_hazard: from_sc3
  post_disaster: building.importance is post-disaster
  high_importance: building.importance is high

  # The structure
  steel_moment_frame:
    says: a steel moment frame
    means: >-
      building.seismic_system in [ductile steel moment frame, moderately ductile steel moment frame,
      limited ductility steel moment frame, conventional steel moment frame]
  braced_frame:
    says: a braced frame
    means: >-
      building.seismic_system in [moderately ductile steel braced frame, limited ductility steel braced frame,
      conventional steel braced frame]
  shear_wall:
    says: shear walls
    means: >-
      building.seismic_system in [limited ductility steel plate wall, conventional steel plate wall,
      ductile concrete wall, moderately ductile concrete wall, conventional concrete wall, ductile masonry wall,
      moderately ductile masonry wall, conventional masonry wall, unreinforced masonry]
  coupled_wall: building.seismic_system is coupled wall
  other_system: building.seismic_system is other
  plate_wall_ro: {says: Ro of a plate wall, means: 1.3}
  may_be_tall_timber: other_system and upper_storeys
  several: building.irregularity is several
  isolated: claimed(building.isolated_or_damped)
  spectrum_of_other_ground: site.site_class in [D, E, F] and not site.spectrum_includes_soil

tables:
  ie:
    says: IE
    rows: {low: 0.8, normal: 1.0, high: 1.3, post-disaster: 1.5}

  # Table 4.1.8.9, selected rows.
  rd:
    says: ductility factor Rd
    rows:
      ductile steel moment frame: 5.0
      moderately ductile steel moment frame: 3.5
      limited ductility steel moment frame: 2.0
      conventional steel moment frame: 1.5
      moderately ductile steel braced frame: 3.0
      limited ductility steel braced frame: 2.0
      conventional steel braced frame: 1.5
      limited ductility steel plate wall: 2.0
      conventional steel plate wall: 1.5
      ductile concrete wall: 3.5
      moderately ductile concrete wall: 2.0
      conventional concrete wall: 1.5
      ductile masonry wall: 3.0
      moderately ductile masonry wall: 2.0
      conventional masonry wall: 1.5
      unreinforced masonry: 1.0
      concrete moment frame, coupled wall, other: building.ductility_factor
  ro:
    says: overstrength factor Ro
    rows:
      ductile steel moment frame: 1.5
      moderately ductile steel moment frame: 1.5
      limited ductility steel moment frame: 1.3
      conventional steel moment frame: 1.3
      moderately ductile steel braced frame: 1.3
      limited ductility steel braced frame: 1.3
      conventional steel braced frame: 1.3
      limited ductility steel plate wall: plate_wall_ro
      conventional steel plate wall: 1.3
      ductile concrete wall: 1.6
      moderately ductile concrete wall: 1.4
      conventional concrete wall: 1.3
      ductile masonry wall: 1.5
      moderately ductile masonry wall: 1.5
      conventional masonry wall: 1.5
      unreinforced masonry: 1.0
      concrete moment frame, coupled wall, other: building.overstrength_factor

exports: [base_shear, needs_dynamic_analysis, transformer_anchor_force, equipment_anchor_force]

clauses: [CSA C22.1, 3.1.8.4.(2), 3.1.8.13.(1), The rest of 3.1.8 and 3.1.9, 3.1.9.1.(1), 3.6.2.1.(6), 3.6.2.1.(7),
  3.6.2.1.(8), 3.6.2.2.(1), 3.6.2.7.(1), 3.6.2.7.(2), 3.6.2.7.(3),
  3.6.2.7.(4), 3.6.2.7.(5), 3.6.2.7.(6), 3.6.2.7.(7), 3.6.2.7.(8), 3.6.2.7.(9), 4.1.8.1.(1), 4.1.8.1.(2) to (15),
  4.1.8.2.(1), 4.1.8.3.(1) to (8), 4.1.8.4.(1) to (3), 4.1.8.4.(4), 4.1.8.4.(5), 4.1.8.4.(6), 4.1.8.4.(7), 4.1.8.5.(1),
  4.1.8.5.(2), 4.1.8.6.(1) to (3), 4.1.8.7.(1), 4.1.8.8.(1), 4.1.8.9.(1), 4.1.8.9.(2), 4.1.8.9.(3) to (4), 4.1.8.9.(5),
  4.1.8.10.(1), 4.1.8.10.(2), 4.1.8.10.(3), 4.1.8.10.(4), 4.1.8.10.(5) to (6), 4.1.8.10.(7), 4.1.8.10.(8), 4.1.8.10.(9),
  4.1.8.10.(10), 4.1.8.11.(1), 4.1.8.11.(2), 4.1.8.11.(3), 4.1.8.11.(4), 4.1.8.11.(5), 4.1.8.11.(6),
  4.1.8.11.(7) to (11), 4.1.8.11.(12), 4.1.8.12.(1) to (7), 4.1.8.12.(8), 4.1.8.12.(9), 4.1.8.12.(10) to (12),
  4.1.8.13.(1) to (6), 4.1.8.14.(1) to (4), 4.1.8.15.(1) to (10), 4.1.8.16.(1) to (10), 4.1.8.17.(1), 4.1.8.18.(1),
  4.1.8.18.(2), 4.1.8.18.(3), 4.1.8.18.(4), 4.1.8.18.(5), 4.1.8.18.(6), 4.1.8.18.(7), 4.1.8.18.(8) to (15),
  4.1.8.18.(16), 4.1.8.18.(17) to (18), 4.1.8.19.(1), 4.1.8.19.(2), 4.1.8.19.(3), 4.1.8.19.(4), 4.1.8.20.(1) to (6),
  4.1.8.20.(7), 4.1.8.20.(8), 4.1.8.20.(9) to (10), 4.1.8.21.(1), 4.1.8.21.(2), 4.1.8.21.(3), 4.1.8.21.(4), 4.1.8.21.(5),
  4.1.8.22.(1) to (8), 4.1.8.23.(1), 4.1.8.23.(2), 4.1.8.23.(3), 4.1.8.23.(4), 4.1.8.23.(5) to (7)]

informative:
  4.1.8.1.(1): It names the articles that apply.
  4.1.8.2.(1): Notation.
  4.1.8.4.(5): A short building on liquefiable soil may take the soil as firm. State the site class so found.
  4.1.8.4.(7): Coefficients for use in other standards.
  4.1.8.11.(1): It introduces the static method.
  4.1.8.11.(5): It defines the weight W, which the file states.
  4.1.8.19.(1): Definitions.
  4.1.8.21.(1): Definitions.

not_encoded:
  CSA C22.1: The electrical code itself, but for when it calls for a vault. That is checked under `cec`.
  The rest of 3.1.8 and 3.1.9:
    says: Latches, smoke dampers, the size of openings, and how closures and seals are installed.
    when: location is indoor
  3.6.2.1.(8): {says: Whether a room of dry units is excused from a 1 h separation., when: dry_and_unsprinklered}
  3.6.2.2.(1):
    says: No room with a unit that could explode lies directly under a required exit.
    when: location is indoor and liquid_filled
  3.6.2.7.(2): {says: The design of the extinguishing system., when: vault_required and extinguishing}
  3.6.2.7.(5):
    says: "The size of the explosion vents, or the strength of the vault."
    when: vault_required and liquid_filled
  3.6.2.7.(6): {says: The design of the ventilation to Part 6., when: vault_required}
  4.1.8.1.(2) to (15): {says: "A simpler method for very low hazards, which may ask less.", when: not from_sc2}
  4.1.8.3.(1) to (8): Load paths, stiff walls and the structural model.
  4.1.8.4.(1) to (3): The hazard values and the site class, which are taken as stated.
  4.1.8.8.(1): {says: Loading in two directions at once., when: "building.irregularity in [non-orthogonal, several]"}
  4.1.8.9.(3) to (4): Mixed systems. The stated system is taken to have the lowest Rd Ro.
  4.1.8.10.(5) to (6): {says: Irregular timber buildings above four storeys., when: may_be_tall_timber}
  4.1.8.11.(3): >-
    A period from a model, which may lower the force; and that a moment frame stands free of stiffer walls, without
    which its period is shorter.
  4.1.8.11.(4): {says: "The period under a flexible roof, which may lower the force.", when: not upper_storeys}
  4.1.8.11.(7) to (11): The spread of force over the height, overturning and torsion.
  4.1.8.11.(12): {says: A higher force for timber buildings above four storeys., when: may_be_tall_timber}
  4.1.8.12.(1) to (7): {says: How a dynamic analysis is done., when: building.dynamic_analysis}
  4.1.8.12.(10) to (12): {says: The scaling of its results., when: building.dynamic_analysis}
  4.1.8.13.(1) to (6): Deflection and drift.
  4.1.8.14.(1) to (4): The gap to adjacent structures.
  4.1.8.15.(1) to (10): Diaphragms, connections and the supports of interrupted walls.
  4.1.8.16.(1) to (10): Foundations and liquefaction.
  4.1.8.17.(1): The stability of slopes.
  4.1.8.18.(1): Walls, parapets and other parts of the building, and the movement that equipment must follow.
  4.1.8.18.(4): {says: Access floors., when: anchorage_needed}
  4.1.8.18.(7): {says: "Prequalification of anchors, and fasteners in tension.", when: anchorage_needed}
  4.1.8.18.(8) to (15): Deflection of parts, hung equipment, storage racks and glass.
  4.1.8.18.(17) to (18): {says: Ballasted solar panels., when: anchorage_needed}

contradictions:
  vault-on-a-light-floor:
    doubts: room.construction
    when: vault_required and cec.light_floor
    says: The vault's walls and ceiling are of concrete or masonry, yet the floor that parts it from what is below is not concrete.
  switchgear-below-its-room:
    doubts: equipment.elevation
    when:
      all:
        - location is indoor and room.switchgear is same room and room.level in [upper, roof] and listed_switchgear
        - max(equipment.elevation where listed_switchgear) + room.height < min(transformers.elevation)
    says: The switchgear is said to share the units' room, yet all that is listed stands more than the room's height below them.
  ducts-through-the-separation:
    doubts: room.vents_to_indoors
    when: vault_required and common.ducts_short_of(1.5 h if extinguishing else 2 h) or
      (cec.service_room_called_for or dry_and_unsprinklered) and common.ducts_short_of(45 min)
    says: No vent is said to lead indoors, yet the ducts are not shown to have the rating that the separation needs.
  substation-not-post-disaster:
    doubts: building.importance
    when: (building.dedicated or utility.own_building) and not post_disaster
    says: The building serves only the electricity supply, and the code lists substations as post-disaster buildings.
  sprinklered-but-for-a-bare-room:
    doubts: building.sprinklered
    when:
      all:
        - building.sprinklered and location is indoor and not liquid_filled
        - not common.water_system and not separated_for_1_h
    says: The building is said to be sprinklered throughout, yet this room has neither sprinklers nor a 1 h separation.
  in-the-yard-yet-on-a-wall:
    doubts: room.level
    when: location is outdoor and room.level is ground and anchorage_needed and any(transformers.mounting_wall is not none and
      not claimed(transformers.anchored and transformer_restraint >= transformer_anchor_force))
    says: A unit is said to be on the ground outside, yet it hangs on a wall, and is not shown to be anchored as a building's parts are.
  no-equipment-yet-switchgear:
    doubts: building.houses_equipment
    when: not building.houses_equipment and (location is indoor and room.switchgear is not none or electrical.emergency_switchboard)
    says: The building is said to hold no apparatus but the transformers, yet it has switchgear.
  hospital-not-post-disaster:
    doubts: building.importance
    when: building.use is hospital and not post_disaster
    says: The building is a hospital, and the code lists hospitals as post-disaster buildings.
  less-ductile-than-its-name:
    doubts: building.seismic_system
    when: building.ductility_factor < rd(building.seismic_system)
    says: The structural system is given a lower Rd than the code's table gives one of that name.
  other-ground-at-0-2-s:
    doubts: site.spectral_acceleration.sa_0_2
    when: &other_ground spectrum_of_other_ground
    says: &wrong_spectrum The spectrum is not for the ground that this edition asks for, so it may understate the shaking.
  other-ground-at-0-5-s: {doubts: site.spectral_acceleration.sa_0_5, when: *other_ground, says: *wrong_spectrum}
  other-ground-at-1-0-s: {doubts: site.spectral_acceleration.sa_1_0, when: *other_ground, says: *wrong_spectrum}
  other-ground-at-2-0-s: {doubts: site.spectral_acceleration.sa_2_0, when: *other_ground, says: *wrong_spectrum}
  other-ground-at-5-0-s: {doubts: site.spectral_acceleration.sa_5_0, when: *other_ground, says: *wrong_spectrum}
