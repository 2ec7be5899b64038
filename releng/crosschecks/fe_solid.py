"""A table and a bed of solid elements, as uncondensed matrices near the import's limit of size.

    python3 fe_solid.py FOLDER

It writes DMIG files and node tables in N and mm, and prints what the whole models give on four
springs of 800 N/um at x = +-300 and y = +-200 mm. See docs/fe-method.md. Needs NumPy and SciPy.
"""

import itertools
import sys
from pathlib import Path

import numpy as np
import scipy.sparse as sparse
from scipy.sparse.linalg import eigsh, splu

MODULUS, POISSON, DENSITY, SPRING = 210e3, 0.3, 7.85e-9, 8e5
MOUNTS = list(itertools.product((-300, 300), (-200, 200)))


def brick(sides):
    """The stiffness of a trilinear element."""
    shear = MODULUS / (2 + 2 * POISSON)
    law = np.diag([2 * shear] * 3 + [shear] * 3)
    law[:3, :3] += 2 * shear * POISSON / (1 - 2 * POISSON)
    corners = np.array(list(itertools.product((-1, 1), repeat=3)))
    stiffness = np.zeros((24, 24))
    for point in corners / np.sqrt(3):
        factors = 1 + corners * point
        slopes = (corners * factors.prod(axis=1)[:, None] / factors / 4 / sides).T
        strain = np.zeros((6, 24))
        for i in range(3):
            j = (i + 1) % 3
            strain[i, i::3] = strain[3 + i, j::3] = slopes[i]
            strain[3 + i, i::3] = slopes[j]
        stiffness += strain.T @ law @ strain * sides.prod() / 8
    return stiffness


class Block:
    """A steel block with a node at each combination of the evenly spaced xs, ys and zs."""

    def __init__(self, *axes):
        sides = np.array([axis[1] - axis[0] for axis in axes], float)
        self.places = np.array(list(itertools.product(*axes)))
        nodes = np.arange(len(self.places)).reshape([len(axis) for axis in axes])
        dofs = np.array([
            (3 * nodes[i:i + 2, j:j + 2, k:k + 2].reshape(8, 1) + np.arange(3)).ravel()
            for i, j, k in np.ndindex(*(n - 1 for n in nodes.shape))])
        entries = np.tile(brick(sides).ravel(), len(dofs))
        where = np.repeat(dofs, 24, axis=1).ravel(), np.tile(dofs, 24).ravel()
        self.stiffness = sparse.csc_matrix((entries, where))
        self.mass = sparse.diags(np.bincount(dofs.ravel()) * DENSITY * sides.prod() / 8).tocsc()

    def mean(self, at, component, half_length=0):
        """The row for the mean displacement of the nodes on a stretch along x."""
        near = np.nonzero((abs(self.places - at) <= (half_length, 0, 0)).all(axis=1))[0]
        row = np.zeros(self.places.size)
        row[3 * near + component] = 1 / len(near)
        return row

    def springs(self, rows, stiffness):
        rows = sparse.csc_matrix(np.array(rows))
        return self.stiffness + stiffness * rows.T @ rows

    def write(self, stem):
        lines = [f"{i + 1},{x},{y},{z}\n" for i, (x, y, z) in enumerate(self.places)]
        Path(f"{stem}-nodes.csv").write_text("node,x,y,z\n" + "".join(lines))
        with open(f"{stem}.pch", "w") as out:
            for name, matrix in ("KAAX", self.stiffness), ("MAAX", self.mass):
                upper = sparse.triu(matrix).tocsc()
                out.write(f"DMIG    {name:8}{0:8}{6:8}{2:8}{0:8}{upper.shape[0]:24}\n")
                for j in range(upper.shape[0]):
                    out.write(f"DMIG*   {name:16}{j // 3 + 1:16}{j % 3 + 1:16}\n")
                    for i, value in zip(upper[:, j].indices, upper[:, j].data):
                        out.write(f"*       {i // 3 + 1:16}{i % 3 + 1:16}{value:16.9E}\n")


def table(folder):
    block = Block(range(-360, 361, 30), range(-240, 241, 40), (0, 30, 60))
    block.write(folder / "table")
    feet = [block.mean((x, y, 0), c, 30) for x, y in MOUNTS for c in (1, 2)]
    held = block.springs(feet + [1e3 * block.mean((0, 0, 0), 0)], SPRING).tocsc()
    for component in 1, 2:
        force = block.mean((0, 0, 60), component)
        print(f"table, {'xyz'[component]}: {1e-3 / (force @ splu(held).solve(force)):.2f} N/um")
    hertz = np.sqrt(eigsh(held, 4, block.mass, sigma=0)[0]) / (2 * np.pi)
    print("table:", hertz.round(2), "Hz")


def bed(folder):
    block = Block(range(-1000, 1001, 50), range(-300, 201, 100), (-160, -80, 0))
    feet = itertools.product((-800, 800), (-300, 200), range(3))
    block.stiffness = block.springs([block.mean((x, y, -160), c) for x, y, c in feet], 2e6).tocsc()
    block.write(folder / "bed")
    factor = splu(block.stiffness)
    # How each spring follows the rigid carriage's z, y, roll, pitch and yaw.
    rigid = np.array([row for x, y in MOUNTS for row in ((0, 1, 0, 0, x), (1, 0, y, -x, 0))])
    for position in 0, 150, 600:
        rows = np.array([block.mean((x + position, y, 0), c) for x, y in MOUNTS for c in (1, 2)])
        compliance = rows @ factor.solve(rows.T) + np.eye(8) / SPRING
        carriage = np.linalg.inv(rigid.T @ np.linalg.solve(compliance, rigid))
        print(f"bed, z at {position} mm: {1e-3 / carriage[0, 0]:.2f} N/um")


if __name__ == "__main__":
    table(Path(sys.argv[1]))
    bed(Path(sys.argv[1]))
