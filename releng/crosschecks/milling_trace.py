"""Prints the synthetic recording of examples/milling-trace.way. Every value is assumed.

    python3 releng/crosschecks/milling_trace.py > synthetic-milling.csv
    waybench cycle examples/milling-trace.way --trace synthetic-milling.csv
"""

import math

STEP = 0.002
# Steps, and the speed at the start in m/s and the acceleration in m/s², of each part.
RAPID = [(50, 0, 4), (200, 0.4, 0), (50, 0.4, -4)]
CUT = [(4000, 0.016, 0)]
RETURN = [(50, 0, -4), (360, -0.4, 0), (50, -0.4, 4), (500, 0, 0)]


def cutting(time):
    """The share of the peak force. The cutter enters and leaves in 1 s, and its teeth add a ripple."""
    engaged = max(0, min(1, time - 0.6, 8.6 - time))
    return engaged * (0.7 + 0.3 * math.sin(2 * math.pi * 19.43 * time))


print("time [s],position [mm],speed [m/s],acceleration [m/s2],forceY [N],forceZ [N]")
row, start = 0, 0.0
for steps, speed, acceleration in RAPID + CUT + RETURN:
    for i in range(steps):
        t = i * STEP
        position = start + speed * t + acceleration * t * t / 2
        share = cutting(row * STEP)
        print(
            f"{row * STEP:.3f},{1000 * position:z.3f},{speed + acceleration * t:z.3f},"
            f"{acceleration},{1500 * share:z.0f},{-1000 * share:z.0f}"
        )
        row += 1
    start += (speed + acceleration * steps * STEP / 2) * steps * STEP
