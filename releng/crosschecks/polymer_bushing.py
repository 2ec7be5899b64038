"""The polymer bushing, with its angles by root finding: the rows of BushingCrossCheckTest."""
import numpy as np
from scipy.optimize import brentq

LENGTH, SHAFT_LENGTH, FRICTION, WEAR, INDICATOR = 0.1, 0.5, 0.09, 0.5e-3, 0.05
MODULI = {"moglice": 11200e6, "dk6": 6500e6}


def wear_rate(stress, resistance, exponent, threshold):
    return (max(stress - threshold, 0) / threshold)**exponent / resistance


def solve(material, radius, clearance, line_load):
    modulus = 1 / ((1 - 0.4**2) / MODULI[material] + (1 - 0.3**2) / 210e9)

    def e0(angle):
        return modulus / radius * np.cos(angle / 4)**2

    def angle_where(carried):
        return brentq(lambda angle: carried(angle) * 4 * np.pi * radius * np.sin(angle / 4)**2 - line_load, 0, np.pi / 2)

    angle = angle_where(lambda angle: e0(angle) * clearance)
    peak = e0(angle) * clearance * np.tan(angle / 2)
    bushing = wear_rate(FRICTION * peak, 1.104e10, 1.9, 0.05e6)
    shaft = wear_rate(FRICTION * peak, 2.2e12, 2.1, 0.1e6)
    bedding = INDICATOR * WEAR * (1 - shaft / bushing * LENGTH / SHAFT_LENGTH)
    worn_angle = angle_where(lambda _: e0(angle) * (clearance - bedding))
    return angle, peak, peak - e0(angle) * bedding * np.tan(worn_angle / 2), WEAR / bushing


# Material, diameter [mm], radial clearance [mm], load [N].
for case in [("moglice", 40, 0.05, 500), ("moglice", 50, 0.075, 1000), ("moglice", 40, 0.1, 2000),
             ("dk6", 50, 0.05, 500), ("dk6", 40, 0.05, 2000), ("dk6", 50, 0.1, 750)]:
    results = solve(case[0], case[1] / 2e3, case[2] / 1e3, case[3] / LENGTH)
    print(*case, *(f"{each:.9g}" for each in results), sep=",")
