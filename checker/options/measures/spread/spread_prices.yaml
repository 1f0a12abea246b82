# Prices of the measures against fire spread that `compare` tries. Each key is the path that overrides it.
defaults:
  economics.prices.spread.masonry_per_m2:
    <<: &price
      currency: EUR
      year: 2006
      source: Dexters (2018), table 20, from a study of UK warehouses, whose pounds it turned into euros in 2018
      strength: estimate
    value: 180
  economics.prices.spread.metal_stud_per_m2:
    value: 120
    currency: EUR
    year: 2018
    source: Dexters (2018), section 4.2.6, from an undated UK cost breakdown; the year is that of the thesis
    strength: estimate
  economics.prices.spread.rating_factor:
    cases: {30 min: 0.8333, 60 min: 0.9167, 120 min: 1, 240 min: 1.0833, 360 min: 1.1667, 480 min: 1.25}
    source: Dexters (2018), table 44, over its factor for 120 min
    strength: estimate
  economics.prices.spread.sprinklers_per_m2: {<<: *price, value: 37}
  economics.prices.spread.water_supply: {<<: *price, value: 51000}
  economics.prices.spread.sprinkler_upkeep: {<<: *price, value: 1300}
