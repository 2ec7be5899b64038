"""Prints the expected values of MachineMatricesTest, in SI units.

Four rigid carriages stand on linear springs: three carry the tool, and one the workpiece. Unlike
the product, this script gives each carriage six absolute coordinates about the machine's origin.
So its mass matrix is block-diagonal, and the springs couple the carriages.
"""
import numpy as np
from scipy.linalg import eigh
from scipy.spatial.transform import Rotation

# Carrier, direction, incline and bank in degrees, origin, position, mass, drive stiffness.
AXES = [
    (None, "y", 0, 0, (0.1, 0, 0.6), 0.15, 400, 300e6),
    (0, "y", 0, 20, (0.05, -0.1, 0.3), -0.2, 250, 200e6),
    (1, "z", 0, 0, (0.1, 0.2, 0.25), 0.1, 120, 150e6),
    (None, "x", 10, 0, (0, 0.1, 0), -0.25, 300, 250e6),
]
BLOCKS = [(x, y, 0) for x in (0.25, -0.25) for y in (-0.2, 0.2)]
BLOCK = np.diag([0, 600e6, 800e6, 2e5, 3e5, 3e5])
DRIVE, CENTRE, SIZE = (0.05, 0.03, -0.04), (0.02, -0.03, 0.1), np.array([0.6, 0.5, 0.2])
TOOL, FORCE = (-0.3, 0.05, 0.2), (1000, -700, 1500)
DIRECTION = {"x": ("z", 0), "y": ("z", 90), "z": ("y", -90)}


def turn(about, degrees):
    return Rotation.from_euler(about, degrees, degrees=True).as_matrix()


def motion(body, point, frame=np.eye(3)):
    """The six motions of a body's point, along the axes of a frame."""
    rows = np.zeros((6, 6 * len(AXES)))
    if body is not None:
        own = np.eye(6)
        own[:3, 3:] = np.cross(np.eye(3), point).T
        rows[:, 6 * body : 6 * body + 6] = np.kron(np.eye(2), frame.T) @ own
    return rows


stiffness, mass, poses, parts = 0, 0, {None: (np.zeros(3), np.eye(3))}, []
for i, (carrier, direction, incline, bank, origin, position, m, drive) in enumerate(AXES):
    base, outer = poses[carrier]
    frame = outer @ turn(*DIRECTION[direction]) @ turn("y", -incline) @ turn("x", bank)
    zero = base + outer @ origin + position * frame[:, 0]
    poses[i] = zero, frame
    own = 0
    for at, spring in [(b, BLOCK) for b in BLOCKS] + [(DRIVE, np.diag([drive, 0, 0, 0, 0, 0]))]:
        point = zero + frame @ at
        stretch = motion(i, point, frame) - motion(carrier, point, frame)
        own = own + stretch.T @ spring @ stretch
    parts.append(own)
    stiffness = stiffness + own
    rows = motion(i, zero + frame @ CENTRE, frame)
    mass = mass + rows.T @ np.diag([m] * 3 + list(m * (SIZE @ SIZE - SIZE**2) / 12)) @ rows

zero, frame = poses[2]
tool = motion(2, zero + frame @ TOOL) - motion(3, zero + frame @ TOOL)
response = np.linalg.solve(stiffness, tool.T)
compliance = tool @ response
np.set_printoptions(precision=9, linewidth=120)
print("stiffness", 1 / np.diag(compliance)[:3])
print("deflection", compliance[:3, :3] @ frame @ FORCE)
print("shares along z", np.array([response[:, 2] @ k @ response[:, 2] for k in parts]) / compliance[2, 2])
print("frequencies", np.sqrt(eigh(stiffness, mass)[0][:6]) / 2 / np.pi)
print("matrix", np.linalg.inv(compliance), sep="\n")
