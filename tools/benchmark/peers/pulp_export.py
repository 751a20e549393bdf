"""Writes an MCKP as an LP file with PuLP, by its fastest way to build a row."""
import sys

import pulp

with open(sys.argv[1]) as lines:
    (groups, size, capacity), profits, weights = (
        list(map(int, line.split())) for line in lines
    )

x = [
    pulp.LpVariable(f"x{i}_{j}", cat="Binary")
    for i in range(groups)
    for j in range(size)
]
model = pulp.LpProblem("mckp", pulp.LpMaximize)
model += pulp.LpAffineExpression(zip(x, profits))
model += pulp.LpAffineExpression(zip(x, weights)) <= capacity
for i in range(groups):
    model += (
        pulp.LpAffineExpression((item, 1) for item in x[i * size : (i + 1) * size]) == 1
    )
model.writeLP(sys.argv[2])
