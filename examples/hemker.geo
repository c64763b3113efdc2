// The domain of Hemker's problem: (-3, 9) x (-3, 3) less the unit disk.
//
//   gmsh -2 examples/hemker.geo                                          makes hemker.msh
//   gmsh -2 examples/hemker.geo -setnumber layer 0.01 -o hemker-fine.msh  resolves the layers behind the cylinder

DefineConstant[
  layer = 0.08,  // the size of cells on the cylinder and along the layers at y = 1 and y = -1
  far = 0.4      // the size of cells far from them
];

Point(1) = {-3, -3, 0};
Point(2) = {9, -3, 0};
Point(3) = {9, 3, 0};
Point(4) = {-3, 3, 0};
Line(1) = {1, 2};
Line(2) = {2, 3};
Line(3) = {3, 4};
Line(4) = {4, 1};

Point(5) = {0, 0, 0};
Point(6) = {1, 0, 0};
Point(7) = {0, 1, 0};
Point(8) = {-1, 0, 0};
Point(9) = {0, -1, 0};
Circle(5) = {6, 5, 7};
Circle(6) = {7, 5, 8};
Circle(7) = {8, 5, 9};
Circle(8) = {9, 5, 6};

Curve Loop(1) = {1:4};
Curve Loop(2) = {5:8};
Plane Surface(1) = {1, 2};

Physical Curve("inlet") = {4};
Physical Curve("outlet") = {2};
Physical Curve("sides") = {1, 3};
Physical Curve("cylinder") = {5:8};
Physical Surface("fluid") = {1};

// The distances to the cylinder, and to the two lines that leave it downstream.
Field[1] = MathEval;
Field[1].F = "Sqrt(x^2 + y^2) - 1";
Field[2] = MathEval;
Field[2].F = "Sqrt((Abs(y) - 1)^2 + (Abs(x) - x)^2 / 4)";
Field[3] = Min;
Field[3].FieldsList = {1, 2};

// Cells are small within 0.1 of them, and then grow by about a third from one to the next.
Field[4] = Threshold;
Field[4].InField = 3;
Field[4].SizeMin = layer;
Field[4].SizeMax = far;
Field[4].DistMin = 0.1;
Field[4].DistMax = 0.1 + 3 * far;
Background Field = 4;

Mesh.MeshSizeFromPoints = 0;
Mesh.MeshSizeExtendFromBoundary = 0;
