# Prices of the measures that `compare` tries. Each key is the path that overrides it.
defaults:
  economics.prices.wall_per_m2.fr30:
    <<: &construction
      {currency: NZD, year: 2006, source: "Ng (2007), table 8-3, from a 2004 cost handbook", strength: data}
    value: {uniform: [128, 136]}
  economics.prices.wall_per_m2.fr60: {<<: *construction, value: {uniform: [132, 142]}}
  economics.prices.wall_per_m2.fr120: {<<: *construction, value: {uniform: [157, 170]}}
  economics.prices.wall_per_m2.fr180: {<<: *construction, value: {uniform: [159, 168]}}
  economics.prices.wall_per_m2.fr240: {<<: *construction, value: {uniform: [173, 205]}}
  economics.prices.door.fr30: {<<: *construction, value: 1150}
  economics.prices.door.fr60: {<<: *construction, value: 1350}
  economics.prices.door.fr120: {<<: *construction, value: 1500}
  economics.prices.door.fr180: {<<: *construction, value: 1750}
  economics.prices.door.fr240: {<<: *construction, value: 2100}
  economics.prices.doors: {value: 2, source: "Ng (2007), table 8-3", strength: estimate}
  economics.prices.door_area: {value: 1.6 m2, source: "Ng (2007), sections 7.6.6 and 8.3.3", strength: estimate}
  economics.prices.labour:
    value: {triangular: [5 %, 10 %, 10 %]}
    source: Ng (2007), section 8.3.1, gives the range; the mode is the one that its table 8-7 implies
    strength: estimate

  economics.prices.sprinklers:
    <<: &sprinklers
      currency: NZD
      year: 2006
      source: Ng (2007), table 8-2, for a 24 m2 room fed from a hydrant main without a pump
      strength: estimate
    value: {uniform: [10000, 14000]}
  economics.prices.sprinklers_dry: {<<: *sprinklers, value: {uniform: [9000, 13000]}}
  economics.prices.sprinkler_upkeep: {<<: *sprinklers, value: {uniform: [600, 1100]}}
  economics.prices.sprinkler_density:
    value: 10.2 mm/min
    source: Ng (2007), table 3-4; section 8.3.2 prices a system of at least 10 mm/min
    strength: estimate
  economics.prices.sprinkler_area: {value: 24 m2, source: "Ng (2007), table 8-2", strength: estimate}
  economics.prices.sprinklers_per_m2:
    value: 37
    currency: EUR
    year: 2006
    source: Dexters (2018), table 20, from a study of UK warehouses
    strength: estimate

  economics.prices.reference_rating:
    value: 750 kVA
    source: The unit of Ng (2007), table 7-2. Its price and upkeep are scaled in proportion to the rating.
    strength: assumed
  economics.prices.transformer.mineral_oil:
    <<: &transformer
      currency: NZD
      year: 2006
      source: Ng (2007), the range of table 8-6, with the mode that gives the mean of table 8-7
      strength: estimate
    value: {triangular: [26000, 27000, 28000]}
  economics.prices.transformer.silicone: {<<: *transformer, value: {triangular: [32500, 35000, 37800]}}
  economics.prices.transformer.dry: {<<: *transformer, value: {triangular: [33800, 43850, 56000]}}
  economics.prices.transformer_upkeep.mineral_oil: {<<: *transformer, value: {triangular: [1230, 1620, 3120]}}
  economics.prices.transformer_upkeep.silicone: {<<: *transformer, value: {triangular: [1060, 1250, 1860]}}
  economics.prices.transformer_upkeep.dry: {<<: *transformer, value: {triangular: [200, 250, 300]}}
  economics.prices.transformer_upkeep.ester:
    <<: *transformer
    value: {triangular: [1060, 1250, 1860]}
    source: No source was found. This is the upkeep of a silicone unit.
    strength: assumed
  economics.prices.transformer_upkeep.mineral_oil (format 2): &inspection
    <<: *transformer
    value: {uniform: [400, 600]}
    source: Ng (2007), table 8-5, for inspection and testing. Its change of all the liquid every ten years is left out.
  economics.prices.transformer_upkeep.silicone (format 2): *inspection
  economics.prices.transformer_upkeep.ester (format 2):
    <<: *inspection
    source: No source was found. This is the upkeep of any other liquid-filled unit.
    strength: assumed
  economics.prices.dry_voltage:
    value: 72.5 kV
    source: No source was found. Above this, a dry unit is not taken to be something that can be bought.
    strength: assumed

  economics.prices.retrofill_per_litre:
    value: {uniform: [12, 30]}
    currency: NZD
    year: 2006
    source: Ng (2007), section 8.3.4, prices a refill with silicone or with oil. Ester is taken to lie in their range.
    strength: assumed
  economics.prices.retrofill_volume:
    value: 700 L
    source: Ng (2007), section 8.3.4, prices units of 550 to 840 L
    strength: estimate

  # An ester unit, detection, seals, a bund and the outdoor measures have no sourced price. These say what is built.
  economics.prices.clear_distances:
    value: [4 m, 8 m, 16 m]
    <<: &yard {source: "No source. It is a round figure, and a code may ask for more.", strength: assumed}
  economics.prices.firewall_rating: {<<: *yard, value: 2 h}
  economics.prices.firewall_reach: {<<: *yard, value: 1 m}
  economics.prices.firewall_height: {<<: *yard, value: 12 m}
  economics.prices.water_spray_density:
    value: 12 mm/min
    source: FM Data Sheet 5-4 (2020), 2.3.2.1.A, for spray on a unit, from a practitioner's account of the sheet
    strength: estimate
  economics.prices.damper_rating: {value: 90 min, source: "NFPA 70 (2023), 450.45(E)", strength: estimate}
  economics.prices.bund_margin:
    value: 10 %
    source: A customary freeboard, over the liquid of all the units together
    strength: assumed
  economics.prices.bund_water:
    value: 20 min
    source: The New Zealand Fire Service's letter of 2002, as Ng (2007) gives it
    strength: estimate
  economics.prices.bund_sill: {value: 102 mm, source: "NFPA 70 (2023), 450.43(B), which gives 4 in", strength: estimate}
