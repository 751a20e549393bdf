param n;
param l;
param c;
param p{1..n, 1..l};
param w{1..n, 1..l};

var x{1..n, 1..l} binary;

maximize profit: sum{i in 1..n, j in 1..l} p[i,j] * x[i,j];
s.t. weight: sum{i in 1..n, j in 1..l} w[i,j] * x[i,j] <= c;
s.t. choice{i in 1..n}: sum{j in 1..l} x[i,j] = 1;
end;
