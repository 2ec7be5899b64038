"""A clamped steel box beam as CalculiX solids, for BeamTest. Needs ccx.

The box is 200 x 300 x 20 mm and spans 3000 mm. One cross-section, 500 mm from mid-span, is rigid,
and forces act on it at y = 0, z = 400 mm from the axis. Prints the stiffnesses there in N/um, and
the natural frequencies of the beam alone in Hz.
"""

import pathlib
import subprocess
import tempfile

XS = [-1500 + 50 * i for i in range(61)]
YS = [-100, -80, -40, 0, 40, 80, 100]
ZS = [-150, -130, -78, -26, 26, 78, 130, 150]
CORNERS = [(0, 0, 0), (2, 0, 0), (2, 2, 0), (0, 2, 0), (0, 0, 2), (2, 0, 2), (2, 2, 2), (0, 2, 2)]
EDGES = [(0, 1), (1, 2), (2, 3), (3, 0), (4, 5), (5, 6), (6, 7), (7, 4), (0, 4), (1, 5), (2, 6), (3, 7)]
LOCAL = CORNERS + [tuple((p + q) // 2 for p, q in zip(CORNERS[a], CORNERS[b])) for a, b in EDGES]


def model():
    nodes, elements = {}, []
    for i in range(len(XS) - 1):
        for j in range(len(YS) - 1):
            for k in range(len(ZS) - 1):
                if j in (0, len(YS) - 2) or k in (0, len(ZS) - 2):
                    cell = (XS[i : i + 2], YS[j : j + 2], ZS[k : k + 2])
                    points = [tuple(a + (b - a) * s / 2 for (a, b), s in zip(cell, at)) for at in LOCAL]
                    elements.append([nodes.setdefault(p, len(nodes) + 3) for p in points])
    lines = ["*NODE", "1,500,0,400", "2,500,0,400"]
    lines += ["%d,%g,%g,%g" % (n, *p) for p, n in nodes.items()]
    lines.append("*ELEMENT,TYPE=C3D20R,ELSET=BOX")
    for number, e in enumerate(elements, 1):
        lines += [",".join(map(str, [number] + e[:15])) + ",", ",".join(map(str, e[15:]))]
    lines += ["*NSET,NSET=ENDS"] + [str(n) for p, n in nodes.items() if abs(p[0]) == 1500]
    lines += ["*NSET,NSET=RING"] + [str(n) for p, n in nodes.items() if p[0] == 500]
    lines += ["*NSET,NSET=TOOL", "1", "*MATERIAL,NAME=STEEL", "*ELASTIC", "210000,0.3"]
    lines += ["*DENSITY", "7.85e-9", "*SOLID SECTION,ELSET=BOX,MATERIAL=STEEL", "*BOUNDARY", "ENDS,1,3"]
    return lines


def run(lines):
    with tempfile.TemporaryDirectory() as folder:
        pathlib.Path(folder, "box.inp").write_text("\n".join(lines) + "\n")
        subprocess.run(["ccx", "box"], cwd=folder, check=True, stdout=subprocess.DEVNULL)
        return [line.split() for line in pathlib.Path(folder, "box.dat").read_text().splitlines()]


steps = ["*RIGID BODY,NSET=RING,REF NODE=1,ROT NODE=2"]
for direction in (2, 3):
    steps += ["*STEP", "*STATIC", "*CLOAD,OP=NEW", "1,%d,1000" % direction]
    steps += ["*NODE PRINT,NSET=TOOL", "U", "*END STEP"]
moved = [row for row in run(model() + steps) if len(row) == 4 and row[0] == "1"]
print("stiffnessY", 1 / float(moved[0][2]), "stiffnessZ", 1 / float(moved[1][3]))
rows = run(model() + ["*STEP", "*FREQUENCY", "4", "*END STEP"])
print("frequencies", [float(row[3]) for row in rows if len(row) == 5 and row[0].isdigit()][:4])
