#!/usr/bin/python3
"""Prints the expected values of the recessed pad's CrossCheckTest. Needs NumPy and SciPy.

A long pad is solved by quadrature. A pad with side leakage is solved for Elrod's fill fraction on
grids of nodes that are halved in turn, and the last two are extrapolated. Each such row ends with
the relative changes of load and stiffness on the last halving. No code is shared with Waybench.

    pad_film.py [long | full | cavitating]
"""
import sys
from collections import namedtuple

import numpy as np
from scipy.integrate import quad
from scipy.linalg import solve_banded

VISCOSITY = 0.03

# In SI. A resistance of 0 is a direct feed. A positive speed drags oil towards the thin edge, x = 0.
Pad = namedtuple("Pad", "width length recess_width recess_length film tilt speed supply resistance")
PAPER = Pad(0.1, 1, 0.008, 1, 20e-6, 1e-3, 0, 98066.5, 0)
TABLE = Pad(0.1, 0.15, 0.05, 0.1, 25e-6, 2e-4, 0.2, 1e6, 0)
CAPILLARY = TABLE._replace(supply=3e6, resistance=1e12)

LONG = [PAPER, PAPER._replace(film=100e-6), PAPER._replace(speed=0.14),
        PAPER._replace(speed=0.1, recess_width=0.06, tilt=2e-3), PAPER._replace(speed=0.05, tilt=0),
        PAPER._replace(tilt=1e-9), CAPILLARY]
FULL = [CAPILLARY, TABLE._replace(length=0.1, recess_length=0.05, tilt=0)]
CAVITATING = [
    TABLE._replace(speed=-1.5), TABLE._replace(speed=-10),
    Pad(0.1, 0.1, 0.02, 0.02, 20e-6, 1e-3, -1, 5e5, 0),
    Pad(0.1, 0.06, 0.06, 0.04, 10e-6, 1e-3, -0.5, 2e6, 0),
    CAPILLARY._replace(speed=-1, resistance=3e11), CAPILLARY._replace(speed=-3, resistance=1e11)]


def long_pad(pad):
    """Load, supply and outward flows over the thin and the thick edge, for a full film."""
    land = (pad.width - pad.recess_width) / 2

    def integral(function, start):
        return quad(lambda x: function(x, pad.film + pad.tilt * x), start, start + land,
                    epsabs=0, epsrel=1e-13)[0]

    def flow(start, rise):
        # Along x: dp/dx = -12 viscosity (q + speed h / 2) / h^3.
        drag = pad.speed / 2 * integral(lambda x, h: h ** -2, start)
        return -(rise / (12 * VISCOSITY) + drag) / integral(lambda x, h: h ** -3, start)

    def supply(p):
        return pad.length * (flow(pad.width - land, -p) - flow(0, p))

    p = (pad.supply - pad.resistance * supply(0)) / (
        1 + pad.resistance * (supply(pad.supply) - supply(0)) / pad.supply)
    flows = [flow(0, p), flow(pad.width - land, -p)]
    # By parts, the load is the integral of -x dp/dx.
    load = sum(12 * VISCOSITY * (q * integral(lambda x, h: x / h ** 3, start)
                                 + pad.speed / 2 * integral(lambda x, h: x / h ** 2, start))
               for q, start in zip(flows, (0, pad.width - land)))
    return np.array([load, flows[1] - flows[0], -flows[0], flows[1]]) * pad.length


def steps(cells, shift):
    """Equal steps from 0 to 1, with the inner nodes moved by a share of a step."""
    s = np.linspace(0, 1, cells + 1)
    s[1:-1] += shift / cells
    return s


def crowded(cells, shift):
    """Steps from 0 to 1 that are short at both ends."""
    return (1 - np.cos(np.pi * steps(cells, shift))) / 2


def elrod(pad, n, cavity, shift=0):
    """Load, supply, outward flow over the thin edge, and the cavity, on half the pad."""
    land = (pad.width - pad.recess_width) / 2
    # The nodes crowd towards the recess, for its corners and for the narrow full film round it.
    outwards, side = land * crowded(8 * n, shift) ** 1.5, (pad.length - pad.recess_length) / 2
    x = np.concatenate([land - outwards[:0:-1], land + pad.recess_width * crowded(2 * n, 0),
                        pad.width - land + outwards[1:]])
    y = pad.recess_length / 2 + np.concatenate([
        -pad.recess_length / 2 * steps(n, 0)[::-1] ** 2, side * steps(n, shift)[1:] ** 2])
    dx, dy = (np.diff(np.concatenate([v[:1], (v[1:] + v[:-1]) / 2, v[-1:]])) for v in (x, y))
    shape, m = (len(x), len(y)), len(y)
    h = pad.film + pad.tilt * x
    mean_cube = 2 * (h[1:] * h[:-1]) ** 2 / (h[1:] + h[:-1])
    along = np.outer(mean_cube / np.diff(x), dy) / (12 * VISCOSITY)
    across = np.outer(h ** 3 * dx, 1 / np.diff(y)) / (12 * VISCOSITY)
    dragged = (h[1:] + h[:-1]) / 2
    dragged[0] = h[0]  # The thin edge admits no more than this.
    drag = np.outer(-pad.speed / 2 * dragged, dy)
    recess, edge = np.zeros(shape, bool), np.ones(shape, bool)
    recess[8 * n:10 * n + 1, :n + 1] = True
    edge[1:-1, :-1] = False
    free = ~(recess | edge)

    def outflows(p, fill):
        qx, qy = drag * fill[:-1] - along * np.diff(p, axis=0), -across * np.diff(p, axis=1)
        return (np.diff(np.pad(qx, ((1, 1), (0, 0))), axis=0)
                + np.diff(np.pad(qy, ((0, 0), (1, 1))), axis=1))

    if cavity is None:
        cavity = np.zeros(shape, bool)
    elif cavity.shape != shape:
        cavity = cavity[np.arange(len(x)) // 2][:, np.arange(m) // 2] & free
    for _ in range(300):
        # The unknown is the pressure at a full node, and the fill less one in the cavity.
        full = free & ~cavity
        east, west, north, south = np.zeros((4,) + shape)
        east[:-1] = (along * full[:-1] + drag * cavity[:-1])
        west[1:], north[:, :-1], south[:, 1:] = (
            along * full[1:], across * full[:, :-1], across * full[:, 1:])
        bands = np.zeros((2 * m + 1, free.size))
        bands[m] = np.where(free, east + west + north + south, 1).ravel()
        for offset, link in ((m, east), (-m, west), (1, north), (-1, south)):
            bands[m + offset] = -link.ravel() * np.roll(free.ravel(), -offset)
        sides = [-(outflows(p, fill) * free).ravel() for p, fill in (
            (1.0 * recess, np.zeros(shape)), (np.zeros(shape), np.ones(shape)))]
        pressed, moved = solve_banded((m, m), bands, np.transpose(sides), check_finite=False).T

        def state(p):
            u = (p * pressed + moved).reshape(shape)
            field = u * full + p * recess
            return u, field, outflows(field, 1 + u * cavity)

        none, most = (2 * state(p)[2][recess].sum() for p in (0, pad.supply))
        p = (pad.supply - pad.resistance * none) / (1 + pad.resistance * (most - none) / pad.supply)
        u, field, out = state(p)
        ruptured = free & (u < 0)
        if (ruptured == cavity).all():
            return 2 * np.array([dx @ field @ dy, out[recess].sum(), -out[0].sum()]), cavity
        cavity = ruptured
    raise ArithmeticError("The cavity does not settle")


def stiffness(load, pad, step):
    thin, thick = (load(pad._replace(film=pad.film * (1 + s))) for s in (-step, step))
    return (thin - thick) / (2 * step * pad.film)


def extrapolated(coarse, fine):
    return (4 * fine - coarse) / 3, abs(coarse / fine - 1)


def totals(pad):
    """Load, supply and flow over the thin edge, and their changes on the last halving."""
    cavity, rows = None, []
    for n in (4, 8, 16, 32):
        values, cavity = elrod(pad, n, cavity)
        rows.append(values)
    return extrapolated(*rows[-2:])


def finite_stiffness(pad):
    """The stiffness, and its change on the last halving."""
    cavity, rows = elrod(pad, 4, None)[1], []
    # The edge of a cavity moves from node to node. A long step and a mean of shifted grids even it out.
    step, shifts = (0.03, np.arange(-3.5, 4) / 8) if pad.speed < 0 else (1e-4, [0])
    for n in (8, 16) if pad.speed < 0 else (16, 32):
        def load(other):
            nonlocal cavity
            loads = []
            for shift in shifts:
                values, cavity = elrod(other, n, cavity if pad.speed < 0 else None, shift)
                loads.append(values[0])
            return np.mean(loads)

        rows.append(stiffness(load, pad, step))
    return extrapolated(*rows)


if __name__ == "__main__":
    if sys.argv[1:] in ([], ["long"]):
        print("long: load, supply, thin edge, thick edge, stiffness")
        for pad in LONG:
            row = [*long_pad(pad), stiffness(lambda other: long_pad(other)[0], pad, 1e-5)]
            print(", ".join("%.9g" % value for value in row))
    for name, pads in (("full", FULL), ("cavitating", CAVITATING)):
        if sys.argv[1:] in ([], [name]):
            print(name + ": load, supply, thin edge, stiffness")
            for pad in pads:
                (row, changes), (rate, change) = totals(pad), finite_stiffness(pad)
                print(", ".join("%.6g" % value for value in [*row, rate]),
                      " # %.0e, %.0e" % (changes[0], change), flush=True)
