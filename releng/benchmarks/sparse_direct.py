"""The slideway at eccentricity 0.9, kappa 0.2 and L/d 0.3 by finite volumes and SciPy's sparse direct solver.

Prints its load and error, then reads a count from each line, solves that often, and prints the load.
"""
import sys

import numpy as np
from scipy.sparse import diags
from scipy.sparse.linalg import spsolve

ECCENTRICITY, DEPTH, RADIUS = 0.9, 0.2, 0.5 / 0.3
# The grading in each direction, tuned so that 32 x 32 cells give the load within 1e-4.
ALONG, AROUND = 3.0, 4.5
# 6 x viscosity x speed x L^3 / c^2 for 50 mPa s, 1 m/s, L = 30 mm and c = 0.15 mm.
NEWTONS = 6 * 0.05 * 0.03**3 / 0.15e-3**2


def film(x, angle):
    return 1 - ECCENTRICITY * np.cos(angle)[None, :] + DEPTH * (1 - x)[:, None]


def load(cells):
    """The load in N, on a grid that is finer towards the thin end and the thin side."""
    along = np.linspace(0, 1, cells + 1)
    around = np.linspace(0, 1, 2 * cells + 1)
    x = 1 - np.sinh(ALONG * (1 - along)) / np.sinh(ALONG)
    angles = np.pi * np.sinh(AROUND * around) / np.sinh(AROUND)
    faces, centres = angles[::2], angles[1::2]
    arcs, lengths = RADIUS * np.diff(faces), (x[2:] - x[:-2]) / 2
    between = film((x[1:] + x[:-1]) / 2, centres)
    axial = between**3 * arcs / np.diff(x)[:, None]
    across = np.zeros((cells - 1, cells + 1))
    across[:, 1:-1] = film(x[1:-1], faces[1:-1]) ** 3 * lengths[:, None] / (RADIUS * np.diff(centres))
    main = (axial[1:] + axial[:-1] + across[:, 1:] + across[:, :-1]).ravel()
    near, far = -across[:, 1:].ravel()[:-1], -axial[1:-1].ravel()
    matrix = diags([far, near, main, near, far], [-cells, -1, 0, 1, cells], format="csc")
    pressure = spsolve(matrix, ((between[:-1] - between[1:]) * arcs).ravel()).reshape(cells - 1, cells)
    return NEWTONS * 2 * RADIUS * lengths @ pressure @ np.diff(np.sin(faces))


converged = (4 * load(256) - load(128)) / 3
print(f"32 x 32: {load(32):.4f} N, {abs(load(32) / converged - 1):.1e} from the extrapolated {converged:.4f} N", flush=True)
for line in sys.stdin:
    print([load(32) for _ in range(int(line))][-1], flush=True)
