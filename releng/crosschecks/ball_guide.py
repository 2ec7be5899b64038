"""The ball guide by quadrature and direct search: the rows of the ball guide's CrossCheckTest."""
import numpy as np
from scipy.optimize import brentq, minimize_scalar
from scipy.special import ellipe, ellipk

DIAMETER, CONFORMITY, BALLS, ANGLE = 6.35e-3, 0.52, 12, np.pi / 4
PRELOAD, SPEED, FRICTION = 3800, 1.0, 0.1
MODULUS = 210e9 / (1 - 0.3**2)
ALONG, ACROSS = DIAMETER / 2, DIAMETER * CONFORMITY / (2 * CONFORMITY - 1)
DEFORMED = 2 * DIAMETER * CONFORMITY / (2 * CONFORMITY + 1)
STRIPS = (np.arange(4000) + 0.5) / 2000 - 1


def contact_loads(load):
    """The approaches of the two diagonals add up to a constant, until the lighter one lifts off."""
    preloaded, net = np.array([PRELOAD, load]) / (2 * BALLS * np.sin(ANGLE))
    if net >= 2**1.5 * preloaded:
        return net, 0
    light = brentq(lambda q: (q + net)**(2 / 3) + q**(2 / 3) - 2 * preloaded**(2 / 3), 0, 2 * preloaded)
    return light + net, light


def semi_axis(method, load):
    if method == "published":
        return 1.1552 * np.cbrt(load * ALONG / MODULUS) * (ACROSS / ALONG)**0.4676
    m = brentq(lambda m: (ellipe(m) / (1 - m) - ellipk(m)) / (ellipk(m) - ellipe(m)) - ACROSS / ALONG, 0.1, 1 - 1e-9)
    return np.cbrt(6 * ellipe(m) * load / (np.pi * (1 - m) * MODULUS * (1 / ALONG + 1 / ACROSS)))


def contact_power(method, load):
    """The power that one contact wastes, as a function of the ball's speed and the contact's angle to it."""
    a = semi_axis(method, load)
    y = a * STRIPS
    height = np.sqrt(DEFORMED**2 - y**2) - np.sqrt(DEFORMED**2 - a**2) + np.sqrt(ALONG**2 - a**2)
    weights = 1.5 * (1 - STRIPS**2) / len(STRIPS)
    arm = 3 / 8 * a if method == "published" else 0

    def power(turn, angle):
        slip = SPEED / 2 - turn * (height * np.cos(angle) - y * np.sin(angle))
        return FRICTION * load * (weights @ abs(slip) + arm * turn * abs(np.sin(angle)))

    return power


def least(function, low, high):
    return minimize_scalar(function, bounds=(low, high), method="bounded", options={"xatol": 1e-10})


for method in "slip", "published":
    for load in 0, 1900, 4750, 6333, 9500, 12667:
        heavy, light = contact_loads(load)
        one, two = contact_power(method, heavy), contact_power(method, light)

        def best_turn(beta):
            return least(lambda turn: 4 * BALLS * (one(turn, ANGLE - beta) + two(turn, ANGLE + beta)), 100, 300)

        beta = least(lambda beta: best_turn(beta).fun, 0, ANGLE).x
        best = best_turn(beta)
        print(method, load, *(f"{each:.9g}" for each in (heavy, semi_axis(method, heavy), beta, best.x, best.fun)), sep=", ")
