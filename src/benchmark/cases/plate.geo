// The rotating flow's rectangle with a hole, meshed with about 2 n^2 nodes of smoothly varying spacing.
DefineConstant[n = 700];
h = 0.5 / n;
Point(1) = {0, 0, 0, 1.3 * h};
Point(2) = {1, 0, 0, 1.1 * h};
Point(3) = {1, 0.5, 0, 0.9 * h};
Point(4) = {0, 0.5, 0, 1.2 * h};
Point(5) = {0.3, 0.2, 0, h};
Point(6) = {0.35, 0.2, 0, 0.9 * h};
Point(7) = {0.25, 0.2, 0, 0.9 * h};
For i In {1 : 4}
  Line(i) = {i, i % 4 + 1};
EndFor
Circle(5) = {6, 5, 7};
Circle(6) = {7, 5, 6};
Curve Loop(1) = {1 : 4};
Curve Loop(2) = {5, 6};
Plane Surface(1) = {1, 2};
Physical Curve("wall", 1) = {1 : 6};
Physical Surface("plate", 1) = {1};
