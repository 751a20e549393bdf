# The model of lowering.py, in GLPK's MathProg. It reads the same CSV file as kpc.
set ITEMS;
param team{ITEMS} symbolic;
param kind{ITEMS} symbolic;
param revenue{ITEMS};
param cost{ITEMS};
table lines IN "CSV" "items.csv": ITEMS <- [item], team, kind, revenue, cost;

# Slicing a set of pairs would make GLPK pass over all items for each team.
set TEAMS;
set MEMBERS{TEAMS};

param gain{i in ITEMS} := revenue[i] - cost[i];
var x{ITEMS} binary;
maximize value: sum{i in ITEMS} gain[i] * x[i];
s.t. large: sum{i in ITEMS: kind[i] = "large"} cost[i] * x[i] <= 5000;
s.t. per_team{t in TEAMS}: sum{i in MEMBERS[t]} x[i] <= 4;
end;
