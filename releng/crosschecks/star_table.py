"""Writes the tests' star-table.pch and its nodes into the folder that is given.

The table is a rigid middle with a spring at each of four feet, so its stiffness has a closed
form: 4 * 1000 N/µm in each direction. The units are N and mm.
"""
import sys
from pathlib import Path

import numpy as np

FEET = [(300, 225, 0), (-300, 225, 0), (300, -225, 0), (-300, -225, 0)]
SPRING = np.diag([1e6] * 3 + [1e10] * 3)

stiffness = np.zeros((30, 30))
for i, foot in enumerate(FEET):
    stretch = np.zeros((6, 30))
    stretch[:, 6 * i : 6 * i + 6] = np.eye(6)
    stretch[:, 24:] = -np.eye(6)
    stretch[:3, 27:] = -np.cross(np.eye(3), foot).T
    stiffness += stretch.T @ SPRING @ stretch

cards = ["DMIG,KAAX,0,6,2"]
for j in range(30):
    cards.append(f"DMIG,KAAX,{j // 6 + 1},{j % 6 + 1},,{j // 6 + 1},{j % 6 + 1},{stiffness[j, j]},")
    cards += [f",{i // 6 + 1},{i % 6 + 1},{stiffness[i, j]}" for i in range(j) if stiffness[i, j]]
nodes = [f"{i + 1},{x},{y},{z}" for i, (x, y, z) in enumerate(FEET + [(0, 0, 0)])]
folder = Path(sys.argv[1])
(folder / "star-table.pch").write_text("\n".join(cards) + "\n")
(folder / "star-nodes.csv").write_text("\n".join(["node,x,y,z"] + nodes) + "\n")
