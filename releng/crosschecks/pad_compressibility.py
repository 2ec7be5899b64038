"""The bounce of examples/milling-hydrostatic-pads.way with compressible oil, as one mass.

The pads are taken at their design film, and their lands as strips. Bulk moduli and volumes are assumed.
Prints the least dynamic stiffness over the static one, for docs/damping.md.
"""

import numpy as np

VISCOSITY, FILM, SUPPLY, RESTRICTOR, MASS, DEPTH = 0.04, 25e-6, 25e5, 1.6e12, 650, 2e-3
# The width and length of pad and recess. There are four of each.
PADS = [(0.15, 0.06, 0.12, 0.036), (0.15, 0.048, 0.12, 0.024)]


def stiffness(s, bulk, volumes, width, length, recess_width, recess_length):
    """Force per approach of one pad, at the complex frequency s."""
    sides = [
        ((width + recess_width) / 2, (length - recess_length) / 2),
        ((length + recess_length) / 2, (width - recess_width) / 2),
    ]
    area = sides[0][0] * sides[1][0]
    conductance = sum(2 * side * FILM**3 / (12 * VISCOSITY * land) for side, land in sides)
    lands = sum(2 * VISCOSITY * side * (land / FILM) ** 3 for side, land in sides)
    flow = conductance * SUPPLY / (1 + RESTRICTOR * conductance)
    storage = volumes * recess_width * recess_length * DEPTH / bulk
    pressure = (3 * flow / FILM + s * area) / (conductance + 1 / RESTRICTOR + s * storage)
    return area * pressure + s * lands


hertz = np.concatenate([[0], np.geomspace(0.1, 1e4, 5000)])
s = 2j * np.pi * hertz
for bulk, volumes in [(np.inf, 1), (1.5e9, 1), (0.15e9, 1), (0.15e9, 10)]:
    total = abs(sum(4 * stiffness(s, bulk, volumes, *pad) for pad in PADS) + MASS * s * s)
    print(
        f"B {bulk:.2g} Pa, {volumes} recess volumes: static {total[0] / 1e6:.0f} N/µm,"
        f" least {total.min() / total[0]:.3f} of it at {hertz[total.argmin()]:.0f} Hz"
    )
