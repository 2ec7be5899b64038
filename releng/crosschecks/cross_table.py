"""The statics of three stacked axes by the lever rule, for StackedStaticsTest. Needs NumPy.

The machine is tests/org.waybench.tests/src/test/resources/machine/three-axes.way. In "mill" a cross
table carries the workpiece, and z stands on the ground with the tool. In "chain" z rides on the
cross table. All sums are made in the ground's frame, at 400,000 even steps of time.

Prints for each block the cubic mean of |radial| + |lateral| over the distance, and the largest
resultant, in N.
"""

import numpy as np

END, STEPS = 3.0, 400_000
EX, EY, EZ = np.eye(3)

# The frame's x, y, z in the ground's; half the block spacings; drive; mass and its centre.
AXES = {
    "Y": ((EY, -EX, EZ), (0.25, 0.30), (0, 0.02, -0.04), 300, (0.01, -0.02, 0.08)),
    "X": ((-EX, -EY, EZ), (0.30, 0.15), (0, 0, -0.03), 450, (0.06, 0.04, 0.15)),
    "Z": ((EZ, EY, -EX), (0.20, 0.15), (0, 0, -0.05), 180, (-0.05, 0.01, 0.22)),
}
TOOL = (-0.35, 0.02, 0.40)

# The start position, and phases as duration, start speed, end speed.
CYCLES = {
    "Y": (-0.15, [(0.3, 0, 0.5), (0.3, 0.5, 0.5), (0.6, 0.5, -0.5), (0.3, -0.5, -0.5), (0.3, -0.5, 0)]),
    "X": (-0.3, [(0.2, 0, 0.4), (1.3, 0.4, 0.4), (0.2, 0.4, 0), (0.5, 0, -1.2), (0.5, -1.2, 0), (0.3, 0, 0)]),
    "Z": (0.1, [(0.4, 0, -0.5), (0.4, -0.5, 0), (1.0, 0, 0), (0.4, 0, 0.5), (0.4, 0.5, 0)]),
}
# On the tool, during X's second phase.
CUT, CUT_FROM, CUT_TO = np.array([2500, -1800, 1200]), 0.2, 1.5

time = (np.arange(STEPS) + 0.5) * END / STEPS


def motion(name):
    start, phases = CYCLES[name]
    speed, acceleration, begin = np.zeros(STEPS), np.zeros(STEPS), 0
    for duration, first, last in phases:
        now = (time >= begin) & (time < begin + duration)
        acceleration[now] = (last - first) / duration
        speed[now] = first + acceleration[now] * (time[now] - begin)
        begin += duration
    return start + (np.cumsum(speed) - speed / 2) * END / STEPS, speed, acceleration


def solve(title, z_rides):
    frame = {name: np.array(axis[0], float) for name, axis in AXES.items()}
    half_turn = np.array([-1, -1, 1]) if z_rides else 1
    frame["Z"] *= half_turn
    way = {name: np.outer(motion(name)[0], frame[name][0]) for name in AXES}
    gain = {name: np.outer(motion(name)[2], frame[name][0]) for name in AXES}
    origin = {"Y": way["Y"]}
    origin["X"] = origin["Y"] + [0.03, 0, 0.2] + way["X"]
    origin["Z"] = (origin["X"] if z_rides else 0) + half_turn * np.array([0, -0.4, 0.9]) + way["Z"]
    total = {"Y": gain["Y"], "X": gain["Y"] + gain["X"]}
    total["Z"] = gain["Z"] + (total["X"] if z_rides else 0)
    tool = origin["Z"] + np.array(TOOL) @ frame["Z"]
    cut = np.outer((time > CUT_FROM) & (time < CUT_TO), CUT)
    above = {"Y": "YXZ", "X": "XZ", "Z": "Z"} if z_rides else {"Y": "YX", "X": "X", "Z": "Z"}
    for name, (_, (a, b), drive, _, _) in AXES.items():
        loads = [(cut if z_rides or name == "Z" else -cut, tool)]
        for other in above[name]:
            mass, centre = AXES[other][3:]
            loads.append((mass * (-9.80665 * EZ - total[other]), origin[other] + np.array(centre) @ frame[other]))
        force = sum(each for each, _ in loads)
        push = -np.outer(force @ frame[name][0], frame[name][0])
        loads.append((push, origin[name] + np.array(drive) @ frame[name]))
        _, fy, fz = frame[name] @ force.T
        mx, my, mz = frame[name] @ sum(np.cross(at - origin[name], each) for each, at in loads).T
        speed = np.abs(motion(name)[1])
        for block, (x, y) in enumerate([(a, b), (-a, b), (a, -b), (-a, -b)]):
            radial = fz / 4 + mx / (4 * y) - my / (4 * x)
            lateral = fy / 4 + mz / (4 * x)
            mean = np.average((np.abs(radial) + np.abs(lateral)) ** 3, weights=speed) ** (1 / 3)
            print(f'"{title}, {name}, {block}, {mean:.2f}, {np.hypot(radial, lateral).max():.2f}",')


solve("mill", False)
solve("chain", True)
