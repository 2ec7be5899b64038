#!/usr/bin/python3
"""Prints the expected values of PadShapesTest. Needs NumPy and SciPy.

Pads with several recesses are solved by finite differences on a square grid, and a round pad on a
polar grid. All nodes of a recess are one unknown, with its capillary as one more conductance. Two
grids are extrapolated. No code is shared with Waybench.

Each row: load, flow, highest and least recess pressure, moment, stiffness, tilt stiffness along and
across the travel, and damping, in SI.
"""
import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.linalg import splu

VISCOSITY, SUPPLY = 0.04, 25e5
EDGE, LAND = -2, -1


def rectangle(recesses, step):
    """100 by 150 mm, with recesses in an outline of 60 by 110 mm, divided by lands of 10 mm."""
    x, y = np.meshgrid(np.arange(-50, 50.01, step), np.arange(-75, 75.01, step), indexing="ij")
    inside = (abs(x) <= 30) & (abs(y) <= 55) & (abs(x) >= 5) & ((abs(y) >= 5) | (recesses == 2))
    kind = np.where(inside, (x > 0) + 2 * ((y > 0) & (recesses == 4)), LAND)
    kind[(abs(x) == 50) | (abs(y) == 75)] = EDGE
    node = np.arange(x.size).reshape(x.shape)
    a = np.r_[node[:-1].ravel(), node[:, :-1].ravel()]
    b = np.r_[node[1:].ravel(), node[:, 1:].ravel()]
    facing = np.r_[np.full(node[1:].size, step * 1e-3), np.zeros(node[:, 1:].size)]
    area = np.full(x.size, (step * 1e-3) ** 2)
    return x.ravel() * 1e-3, y.ravel() * 1e-3, kind.ravel(), area, a, b, np.ones(a.size), facing


def disc(_, step):
    """100 mm, with a recess of 57 mm. The innermost ring also stands for the whole recess."""
    rings, rays = round(30 / step), round(120 / step)
    dr, da = 0.0215 / rings, 2 * np.pi / rays
    r, angle = np.meshgrid(0.0285 + dr * np.arange(rings + 1), da * np.arange(rays), indexing="ij")
    kind = np.full(r.shape, LAND)
    kind[0], kind[-1] = 0, EDGE
    area = r * dr * da
    area[0] = (0.0285 + dr / 2) ** 2 * da / 2
    node = np.arange(r.size).reshape(r.shape)
    a = np.r_[node[:-1].ravel(), node.ravel()]
    b = np.r_[node[1:].ravel(), np.roll(node, -1, 1).ravel()]
    arc = (r[:-1] + dr / 2) * da
    shape = np.r_[(arc / dr).ravel(), (dr / (r * da)).ravel()]
    facing = np.r_[(arc * np.cos(angle[:-1])).ravel(), (-dr * np.sin(angle + da / 2)).ravel()]
    x, y = r * np.cos(angle), r * np.sin(angle)
    return x.ravel(), y.ravel(), kind.ravel(), area.ravel(), a, b, shape, facing


def solve(grid, resistance, centre, tilt, roll, speed):
    """Links join the nodes a and b, with a width over length and a face's projection along x."""
    x, y, kind, area, a, b, shape, facing = grid
    recesses = kind.max() + 1
    unknown = np.where(kind == LAND, recesses + np.cumsum(kind == LAND) - 1, kind)
    size = unknown.max() + 1
    free = np.flatnonzero(kind != EDGE)
    gather = coo_matrix((np.ones(free.size), (unknown[free], free)), (size, x.size)).tocsr()
    h = centre + tilt * (x[a] + x[b]) / 2 + roll * (y[a] + y[b]) / 2
    g = shape * h**3 / (12 * VISCOSITY)
    links = coo_matrix((np.r_[g, g, -g, -g], (np.r_[a, b, a, b], np.r_[a, b, b, a])))
    own = np.arange(recesses)
    feeds = coo_matrix((np.full(recesses, 1 / resistance), (own, own)), (size, size))
    matrix = splu((gather @ links @ gather.T + feeds).tocsc(), permc_spec="MMD_AT_PLUS_A")
    dragged = -speed * h / 2 * facing
    inflow = gather @ (np.bincount(b, dragged, x.size) - np.bincount(a, dragged, x.size))
    inflow[:recesses] += SUPPLY / resistance
    solution = matrix.solve(inflow)
    p, held = gather.T @ solution, solution[:recesses]
    damping = (gather @ area) @ matrix.solve(gather @ area)
    flow = (SUPPLY - held).sum() / resistance
    return np.array([p @ area, flow, held.max(), held.min(), -p @ (x * area), -p @ (y * area), damping])


def row(grid, resistance, film, tilt, speed):
    centre, dh, dt = film + 0.05 * tilt, 1e-10, 1e-9
    now = solve(grid, resistance, centre, tilt, 0, speed)
    thinner = solve(grid, resistance, centre - dh, tilt, 0, speed) - now
    tilted = solve(grid, resistance, centre, tilt + dt, 0, speed) - now
    rolled = solve(grid, resistance, centre, tilt, dt, speed) - now
    return np.r_[now[:5], thinner[0] / dh, tilted[4] / dt, rolled[5] / dt, now[6]]


for make, recesses, resistance in (rectangle, 2, 1.5e12), (rectangle, 4, 3e12), (disc, 1, 1.5e12):
    coarse, fine = make(recesses, 1), make(recesses, 0.5)
    # The corners of a recess limit the order of the error to 4/3.
    gain = 2 ** (2 if make is disc else 4 / 3) - 1
    for state in (30e-6, 0, 0), (20e-6, 2e-4, 0.5):
        first, second = row(coarse, resistance, *state), row(fine, resistance, *state)
        print(recesses, state, ", ".join(f"{v:.5g}" for v in second + (second - first) / gain))
