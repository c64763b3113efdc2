package io.subscale.testkit;

import io.subscale.api.element.Element;
import io.subscale.api.element.Quadrature;
import io.subscale.api.mesh.CellShape;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

final class ElementContractTest extends Faults<Element> {
    private static class Linear implements Element, Named {
        @Override
        public CellShape shape() {
            return CellShape.TRIANGLE;
        }

        @Override
        public int degree() {
            return 1;
        }

        @Override
        public double[] nodes() {
            return new double[] {0, 0, 1, 0, 0, 1};
        }

        @Override
        public double[] values(double xi, double eta) {
            return new double[] {1 - xi - eta, xi, eta};
        }

        @Override
        public double[] gradients(double xi, double eta) {
            return new double[] {-1, -1, 1, 0, 0, 1};
        }
    }

    /** P1 with a fourth node at the centroid, whose shape function is given. */
    private static final class Enriched extends Linear {
        private final DoubleBinaryOperator bubble;
        private final int exactDegree;

        Enriched(DoubleBinaryOperator bubble, int exactDegree) {
            this.bubble = bubble;
            this.exactDegree = exactDegree;
        }

        @Override
        public double[] nodes() {
            return new double[] {0, 0, 1, 0, 0, 1, 1.0 / 3, 1.0 / 3};
        }

        @Override
        public double[] values(double xi, double eta) {
            double b = bubble.applyAsDouble(xi, eta);
            return new double[] {1 - xi - eta - b / 3, xi - b / 3, eta - b / 3, b};
        }

        /** Central differences are exact, since the bubbles here are quadratic in each coordinate. */
        @Override
        public double[] gradients(double xi, double eta) {
            double dXi = (bubble.applyAsDouble(xi + 1, eta) - bubble.applyAsDouble(xi - 1, eta)) / 2;
            double dEta = (bubble.applyAsDouble(xi, eta + 1) - bubble.applyAsDouble(xi, eta - 1)) / 2;
            return new double[] {-1 - dXi / 3, -1 - dEta / 3, 1 - dXi / 3, -dEta / 3, -dXi / 3, 1 - dEta / 3, dXi, dEta
            };
        }

        @Override
        public Quadrature quadrature() {
            return Quadrature.of(shape(), exactDegree);
        }
    }

    private static double cubic(double xi, double eta) {
        return 27 * xi * eta * (1 - xi - eta);
    }

    @Override
    PluginContract<Element> contract(Element plugin) {
        return new ElementContract() {
            @Override
            protected Element plugin() {
                return plugin;
            }
        };
    }

    @Override
    List<Element> sound() {
        return List.of(new Linear(), new Enriched(ElementContractTest::cubic, 6));
    }

    @Override
    List<Fault<Element>> faults() {
        Element clockwise = new Linear() {
            @Override
            public double[] nodes() {
                return new double[] {0, 0, 0, 1, 1, 0};
            }
        };
        Element boastful = new Linear() {
            @Override
            public int degree() {
                return 2;
            }
        };
        Element signSlip = new Linear() {
            @Override
            public double[] values(double xi, double eta) {
                return new double[] {1 - xi + eta, xi, eta};
            }
        };
        Element byCoordinate = new Linear() {
            @Override
            public double[] gradients(double xi, double eta) {
                return new double[] {-1, 1, 0, -1, 0, 1};
            }
        };
        Element thrifty = new Linear() {
            private final double[] buffer = new double[3];

            @Override
            public double[] values(double xi, double eta) {
                System.arraycopy(super.values(xi, eta), 0, buffer, 0, 3);
                return buffer;
            }
        };
        Element leaking = new Enriched((xi, eta) -> 9 * xi * eta, 6);
        return List.of(
                fault("listsItsCornersFirst", "reference corners", clockwise),
                fault("isOneAtItsOwnNodeAndZeroAtTheOthers", "same order", clockwise),
                fault("isAPartitionOfUnity", "sum to 1", signSlip),
                fault("holdsEveryPolynomialOfItsDegree", "xi^0 eta^2", boastful),
                fault("hasTheGradientsOfItsValues", "d/deta of shape function 0", byCoordinate),
                fault("isContinuousBetweenCells", "where side 1 meets", leaking),
                fault(
                        "integratesProductsOfShapeFunctionsExactly",
                        "Override it",
                        new Enriched(ElementContractTest::cubic, 2)),
                fault("passesThePatchTest", "linear solution", leaking),
                fault("convergesAtTheOrderOfItsDegree", "at order 3", boastful),
                fault("isRepeatableOnManyThreads", "Return a new one", thrifty));
    }
}
