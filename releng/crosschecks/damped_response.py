"""The expected values of VibrationTest: a body on four springs with dampers, and on a drive.

The body is assembled in its six motions about its centre of mass. The modes come from SciPy's
generalised eigenvalues, and the response from a direct complex solve at each frequency.
"""
import numpy as np
from scipy.linalg import eig, eigh
from scipy.optimize import minimize_scalar

MASS, CENTRE, SIZE = 400.0, np.array([0.06, -0.04, 0.25]), np.array([0.7, 0.5, 0.3])
TOOL, DRIVE = np.array([0.2, 0.1, 0.5]), np.array([0.0, 0.05, -0.03])
X, Y, Z = np.eye(3)


def row(point, direction):
    return np.concatenate([direction, np.cross(point - CENTRE, direction)])


def report(radial_damping, lateral_damping, structural):
    m = np.diag([MASS] * 3 + list(MASS * (SIZE @ SIZE - SIZE**2) / 12))
    k, c = 250e6 * np.outer(row(DRIVE, X), row(DRIVE, X)), np.zeros((6, 6))
    for x in (-0.25, 0.25):
        for y in (-0.2, 0.2):
            for along, spring, damper in ((Z, 800e6, radial_damping), (Y, 600e6, lateral_damping)):
                r = row(np.array([x, y, 0]), along)
                k += spring * np.outer(r, r)
                c += damper * np.outer(r, r)
    squares, shapes = eigh(k, m)
    c += m @ shapes @ np.diag(2 * structural * np.sqrt(squares)) @ shapes.T @ m
    unit, zero = np.eye(6), np.zeros((6, 6))
    poles = eig(np.block([[zero, unit], [-np.linalg.solve(m, k), -np.linalg.solve(m, c)]]))[0]
    poles = sorted(poles[poles.imag > 0], key=abs)
    rows = np.array([row(TOOL, along) for along in (X, Y, Z)])

    def receptance(hertz):
        s = 2j * np.pi * hertz
        return rows @ np.linalg.solve(k + s * c + s * s * m, rows.T)

    print("frequencies", [float("%.10g" % (abs(s) / 2 / np.pi)) for s in poles])
    print("ratios", [float("%.10g" % (-s.real / abs(s))) for s in poles])
    print("at 150 Hz: xx, xz, yz", *("%.10e" % part for i in ((0, 0), (0, 2), (1, 2))
                                     for part in (receptance(150)[i].real, receptance(150)[i].imag)))
    grid = np.arange(0, 1500, 0.25)
    curves = np.array([abs(np.diag(receptance(f))) for f in grid])
    for i in range(3):
        near = grid[curves[:, i].argmax()]
        peak = minimize_scalar(lambda f: 1 / abs(receptance(f)[i, i]), method="bounded",
                               bounds=(max(0, near - 0.25), near + 0.25), options={"xatol": 1e-9})
        print("least", "xyz"[i], "%.10g at %.8g Hz" % (peak.fun, peak.x))


report(150e3, 20e3, 0.01)
report(5000e3, 20e3, 0)
