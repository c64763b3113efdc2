// A channel of 3 x 1 whose middle third is a bed.
h = 0.125;
For i In {0:3}
  Point(1 + i) = {i, 0, 0, h};
  Point(5 + i) = {i, 1, 0, h};
  Line(1 + i) = {1 + i, 5 + i};
EndFor
For i In {0:2}
  Line(11 + i) = {1 + i, 2 + i};
  Line(21 + i) = {5 + i, 6 + i};
  Curve Loop(1 + i) = {11 + i, 2 + i, -(21 + i), -(1 + i)};
  Plane Surface(1 + i) = {1 + i};
EndFor
Physical Curve("inlet") = {1};
Physical Curve("outlet") = {4};
Physical Curve("floor") = {11:13};
Physical Curve("lid") = {21:23};
Physical Surface("water") = {1, 3};
Physical Surface("bed") = {2};
