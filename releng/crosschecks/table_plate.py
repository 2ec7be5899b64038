"""Steel tables as solids in CalculiX, for TablePlateTest. Units are N, mm, t and s.

    python3 table_plate.py > ../../tests/org.waybench.tests/src/test/resources/table-plate.csv

The table is meshed with C3D8I bricks, which are smaller near the edges of the patches and near
the faces. Four feet below and the seat on top are rigid on that face. The drive holds the mean
displacement along x of a square in the middle of the underside. The tool point is on the seat's
face. Each case gives the stiffness along z and the first natural frequency on springs, and the
stiffness along x, y and z with the centres of the feet held along y and z.
"""
import itertools
import math
import pathlib
import re
import subprocess
import tempfile

SPRING = 800e3
# Table length, width, thickness; the feet's x, y, length, width; the seat's x, y, length, width.
CASES = [
    (900, 500, 60, 300, 200, 100, 50, 0, 0, 200, 200),
    (700, 450, 30, 200, 175, 100, 50, 0, 0, 200, 200),
    (900, 500, 24, 300, 200, 100, 50, 0, 0, 200, 200),
    (900, 500, 150, 300, 200, 100, 50, 0, 0, 200, 200),
    (900, 500, 24, 300, 200, 100, 50, 0, 0, 40, 40),
    (900, 500, 150, 300, 200, 100, 50, 0, 0, 40, 40),
    (900, 500, 60, 300, 200, 100, 50, 150, 75, 100, 100),
    (900, 500, 100, 300, 200, 100, 50, 300, 175, 100, 100),
    (900, 500, 40, 200, 200, 100, 50, 400, 0, 100, 100),
    (500, 500, 100, 200, 200, 60, 60, 0, 0, 100, 100),
    (1200, 300, 80, 400, 100, 200, 60, 0, 0, 100, 100),
    # The depth of the layer under a patch was fitted to the cases above, and not to these.
    (600, 400, 45, 220, 150, 80, 60, -60, 40, 120, 80),
    (800, 800, 120, 280, 300, 140, 90, 0, 0, 160, 160),
    (400, 300, 14, 150, 110, 50, 40, 50, 0, 60, 60),
]


def lines(extent, edges, size):
    """Grid lines through the edges, closer together near each."""
    stops = sorted({-extent / 2, extent / 2, *edges})
    found = [stops[0]]
    for start, end in zip(stops, stops[1:]):
        parts = max(2, math.ceil((end - start) / size) + 1)
        for i in range(1, parts + 1):
            share = (i / parts + (1 - math.cos(math.pi * i / parts)) / 2) / 2
            found.append(start + (end - start) * share)
    return found


def weights(places, half):
    """The integral of each node's hat function from -half to half."""
    sums = [0] * len(places)
    for i, (a, b) in enumerate(zip(places, places[1:])):
        start, end = max(a, -half), min(b, half)
        if end > start:
            share = ((start + end) / 2 - a) / (b - a)
            sums[i] += (end - start) * (1 - share)
            sums[i + 1] += (end - start) * share
    return sums


def deck(length, width, thickness, fx, fy, fl, fw, sx, sy, sl, sw):
    patches = [(a * fx, b * fy, 0, fl, fw) for a in (1, -1) for b in (1, -1)]
    patches.append((sx, sy, thickness, sl, sw))
    xs = lines(length, [p[0] + s * p[3] / 2 for p in patches for s in (1, -1)], 45)
    ys = lines(width, [p[1] + s * p[4] / 2 for p in patches for s in (1, -1)], 45)
    levels = (0, 0.06, 0.2, 0.5, 0.8, 0.94, 1) if thickness > 70 else (0, 0.2, 0.5, 0.8, 1)
    zs = [thickness * each for each in levels]
    grid = list(itertools.product(range(len(xs)), range(len(ys)), range(len(zs))))
    node = {index: 100 + n for n, index in enumerate(grid)}
    out = ["*NODE"] + [f"{node[i, j, k]},{xs[i]:.6f},{ys[j]:.6f},{zs[k]:.6f}" for i, j, k in grid]
    out += [f"{n + s},{x},{y},{z}" for n, (x, y, z, _, _) in enumerate(patches, 1) for s in (0, 10)]
    out.append("*ELEMENT,TYPE=C3D8I,ELSET=TABLE")
    for i, j, k in grid:
        if (i + 1, j + 1, k + 1) in node:
            ring = ((i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1))
            corners = [node[a, b, c] for c in (k, k + 1) for a, b in ring]
            out.append(",".join(map(str, [node[i, j, k], *corners])))
    for n, (x, y, z, along, across) in enumerate(patches, 1):
        out.append(f"*NSET,NSET=P{n}")
        out += [
            str(node[i, j, k]) for i, j, k in grid
            if zs[k] == z and max(abs(xs[i] - x) - along / 2, abs(ys[j] - y) - across / 2) < 1e-6
        ]
        out.append(f"*RIGID BODY,NSET=P{n},REF NODE={n},ROT NODE={n + 10}")
    half = min(length, width) / 10
    terms = [
        f"{node[i, j, 0]},1,{a * b:.8g}"
        for i, a in enumerate(weights(xs, half)) for j, b in enumerate(weights(ys, half)) if a * b > 1
    ]
    out += ["*EQUATION", str(len(terms)), *terms]
    for direction in (2, 3):
        out.append(f"*ELEMENT,TYPE=SPRING1,ELSET=S{direction}")
        out += [f"{10 * direction + n},{n}" for n in range(1, 5)]
        out += [f"*SPRING,ELSET=S{direction}", str(direction), f"{SPRING:.1f}"]
    out += ["*NSET,NSET=FEET", "1,2,3,4", "*NSET,NSET=TOOL", "5"]
    out += ["*MATERIAL,NAME=STEEL", "*ELASTIC", "210000,0.3", "*DENSITY", "7.85e-9"]
    out += ["*SOLID SECTION,ELSET=TABLE,MATERIAL=STEEL", "*STEP", "*FREQUENCY", "1", "*END STEP"]
    for direction, held in ((3, False), (1, True), (2, True), (3, True)):
        out += ["*STEP", "*STATIC"] + ["*BOUNDARY", "FEET,2,3"] * held
        out += ["*CLOAD,OP=NEW", f"5,{direction},1.", "*NODE PRINT,NSET=TOOL", "U", "*END STEP"]
    return "\n".join(out) + "\n"


def solve(case):
    with tempfile.TemporaryDirectory() as folder:
        pathlib.Path(folder, "table.inp").write_text(deck(*case))
        subprocess.run(["ccx", "table"], cwd=folder, check=True, capture_output=True)
        text = pathlib.Path(folder, "table.dat").read_text()
    frequency = float(re.search(r"^ +1 +\S+ +\S+ +(\S+)", text, re.M)[1])
    moves = re.findall(r"for set TOOL.*\n\n +5 +(\S+) +(\S+) +(\S+)", text)
    return [frequency] + [1e-3 / float(move[axis]) for move, axis in zip(moves, (2, 0, 1, 2))]


print("length,width,thickness,footX,footY,footLength,footWidth,seatX,seatY,seatLength,seatWidth,"
      "frequency,onSpringsZ,heldX,heldY,heldZ")
for each in CASES:
    print(",".join([*map(str, each), *(f"{value:.5g}" for value in solve(each))]), flush=True)
