#!/usr/bin/python3
"""Prints the expected values of the profiled slideway's CrossCheckTest. Needs NumPy and SciPy.

The film is solved by five-point finite volumes, with an active set for the cavity (Swift-Stieber),
on grids that are halved in turn. The last two are extrapolated. Each row ends with the relative
change of the load from the extrapolation before, which bounds its error. No code is shared with
Waybench.

    slideway_film.py [full | ruptured]
"""
import sys

import numpy as np
from scipy.linalg import solveh_banded

DIAMETER, CLEARANCE, SPEED, VISCOSITY = 0.1, 150e-6, 1.0, 0.05  # The clearance is on the radius.

# Method, t [um], L [mm], land [mm], tilt [mrad], sections, grooves, eccentricity.
PLAIN = [(45, 30, 0, 0, 1, 0, 0.5), (45, 30, 0, 0, 1, 0, 0.8), (45, 30, 0, 0, 1, 0, 0.95),
         (45, 30, 0, 0, 1, 0, 0.001), (1.5, 30, 0, 0, 1, 0, 0.95), (300, 30, 0, 0, 1, 0, 0.9),
         (45, 10, 0, 0, 1, 0, 0.9), (45, 30, 7.5, 0, 1, 0, 0.85), (45, 30, 0, 0.375, 1, 0, 0.8),
         (45, 30, 0, -0.75, 1, 0, 0.8)]
FULL = ([("strip",) + case for case in PLAIN + [(45, 30, 9, 0, 3, 0, 0.866052849)]]
        + [("reynolds",) + case
           for case in PLAIN + [(45, 30, 9, 0, 3, 0, 0.892095894), (45, 50, 0, 0, 1, 2, 0.8)]])
RUPTURED = [("reynolds",) + case for case in [
    (45, 30, 12, 1.25, 1, 0, 0.7), (45, 30, 30, 0.75, 1, 0, 0.9), (45, 30, 15, 0.75, 1, 2, 0.9),
    (90, 4, 4, 7.5, 1, 0, 0.84), (8, 3, 3, 12, 1, 0, 0.69), (15, 30, 0, -1.5, 1, 0, 0.6),
    (45, 30, 15, 0.6, 2, 0, 0.75)]]


def section(case, eccentricity, cells, cavity):
    """Load, friction and cavity of one section, with `cells` on the taper and on the land."""
    method, depth, taper, land, tilt, _, grooves, _ = case
    depth, taper, land, tilt = depth * 1e-6, taper * 1e-3, land * 1e-3, tilt * 1e-3
    s = np.linspace(0, 1, cells + 1)
    s -= 0.7 * np.sin(2 * np.pi * s) / (2 * np.pi)
    x = np.concatenate([taper * s, taper + land * s[1:]]) if land else taper * s
    angle = np.linspace(0, np.pi, cells // 2 + 1)
    angle -= 0.35 * np.sin(2 * angle)

    def film(x, angle):
        x, cos = x[:, None], np.cos(angle)
        return (CLEARANCE * (1 - eccentricity * cos) + depth * np.maximum(1 - x / taper, 0)
                + tilt * (x - taper / 2) * cos)

    def widths(nodes):
        return np.diff(np.concatenate([nodes[:1], (nodes[1:] + nodes[:-1]) / 2, nodes[-1:]]))

    z = angle * DIAMETER / 2
    dx, dz = widths(x), widths(z)
    h = film((x[1:] + x[:-1]) / 2, angle)
    along = h ** 3 * dz / np.diff(x)[:, None]
    around = np.zeros((len(x) - 2, len(z)))
    if method == "reynolds":
        around[:, :-1] = (film(x, (angle[1:] + angle[:-1]) / 2) ** 3 * dx[:, None] / np.diff(z))[1:-1]
    source = -6 * VISCOSITY * SPEED * np.diff(h, axis=0) * dz
    diagonal = along[1:] + along[:-1] + around + np.roll(around, 1, axis=1)
    groove = np.zeros(source.shape, bool)
    groove[:, len(z) // 2] = grooves > 0
    if cavity is None:
        cavity = np.zeros(source.shape, bool)
    elif cavity.shape != source.shape:
        rows = np.minimum(np.arange(len(source)) // 2, len(cavity) - 1)
        cavity = cavity[rows][:, np.arange(len(z)) // 2]
    n = len(z)
    for _ in range(200):
        free = ~(cavity | groove).ravel()
        bands = np.zeros((n + 1, free.size), order="F")
        bands[0] = diagonal.ravel()
        bands[1, :-1] = -around.ravel()[:-1] * free[1:] * free[:-1]
        bands[n, :-n] = -along[1:-1].ravel() * free[n:] * free[:-n]
        p = solveh_banded(bands, source.ravel() * free, True, lower=True, check_finite=False)
        p = np.pad(p.reshape(source.shape), ((1, 1), (0, 0)))
        inflow = (source + along[1:] * p[2:] + along[:-1] * p[:-2]
                  + around * np.roll(p[1:-1], -1, axis=1) + np.roll(around * p[1:-1], 1, axis=1))
        ruptured = np.where(cavity, inflow <= 0, p[1:-1] < 0)
        if (ruptured == cavity).all():
            break
        cavity = ruptured
    else:
        raise ArithmeticError("The cavity does not settle")
    cos = np.cos(angle)
    load = 2 * dx @ p @ (dz * (cos - cos @ dz / dz.sum()))
    shear = VISCOSITY * SPEED / h * np.diff(x)[:, None] + h / 2 * np.diff(p, axis=0)
    return np.array([load, 2 * shear.sum(axis=0) @ dz, film(x, angle).min()]), cavity


def solve(case, grids):
    """Load, friction, stiffness and thinnest film in SI, and the change of the load."""
    _, _, taper, land, tilt, sections, _, eccentricity = case
    distinct = sections if tilt else 1
    sums, thinnest = np.zeros((len(grids), 3)), np.inf
    for k in range(distinct):
        own = eccentricity - tilt * (k - (distinct - 1) / 2) * (taper + land) * 1e-6 / CLEARANCE
        cavity = None
        for level, cells in enumerate(grids):
            (load, friction, film), cavity = section(case, own, cells, cavity)
            thinnest = min(thinnest, film)
            # The edge of a cavity moves from node to node, which a longer step evens out.
            step = (5e-3 if cavity.any() else 1e-4) * film / CLEARANCE
            rise = 0
            if level >= len(grids) - 2:
                above, below = (section(case, own + s, cells, cavity)[0][0] for s in (step, -step))
                rise = (above - below) / (2 * step * CLEARANCE)
            sums[level] += np.array([load, friction, rise]) * sections / distinct
    best, before = (4 * sums[-1] - sums[-2]) / 3, (4 * sums[-2] - sums[-3]) / 3
    return (*best, thinnest), abs(before[0] / best[0] - 1)


if __name__ == "__main__":
    for name, cases, grids in [("full", FULL, [32, 64, 128]),
                               ("ruptured", RUPTURED, [20, 40, 80, 160])]:
        if sys.argv[1:] in ([], [name]):
            for case in cases:
                values, change = solve(case, grids)
                row = [str(item) for item in case] + ["%.7g" % value for value in values]
                print(",".join(row), " # %.0e" % change, flush=True)
