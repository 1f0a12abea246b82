"""What a room's openings do to its fire, for a transformer's room and a building's compartments alike."""

BOUNDARY_LOSS, VENT_LOSS = 7.8e3, 378e3  # Thomas's coefficients of flashover: W for each m², and for each m^2.5
VENT_SUPPLY = 1500e3  # W for each m^2.5: the most heat that the air through the openings can release
