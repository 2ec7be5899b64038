"""The sliding way, with its sinkage by quadrature: the figures of the way's CrossCheckTest."""
from scipy.integrate import quad
from scipy.optimize import brentq

SETS, PRELOAD, TARGET = 4, 1000, 1750e6
AREA = SETS * 0.08 * 0.04

# The stiffness per area at a pressure. DU sinks by 5.965 µm at 1 MPa, and with the root of the pressure.
LAWS = {"polynomial": lambda p: 3e10 + 5e5 * p - 0.1 * p**2, "du": lambda p: 2 * (p * 1e6)**0.5 / 5.965e-6}

for name, rate in LAWS.items():
    def sinkage(force):
        return quad(lambda p: 1 / rate(p), 0, force / AREA, epsabs=0, epsrel=1e-12)[0]

    def show(result, value):
        print(f"{name}: {result} {value:.9g}")

    seated = sinkage(PRELOAD)
    show("liftOffLoad", brentq(lambda force: sinkage(force) - 2 * seated, PRELOAD, 10 * PRELOAD))
    show("requiredPadArea", brentq(lambda area: 2 * area * rate(PRELOAD / area) - TARGET, 1e-3, 1, xtol=1e-15) / SETS)
    keeper = brentq(lambda force: sinkage(force) + sinkage(force + 1500) - 2 * seated, 1, PRELOAD)
    show("contactPressure at 1500 N", (keeper + 1500) / AREA)
    show("stiffness at 1500 N", AREA * (rate(keeper / AREA) + rate((keeper + 1500) / AREA)))
    show("deflection at 6000 N", sinkage(6000) - seated)
