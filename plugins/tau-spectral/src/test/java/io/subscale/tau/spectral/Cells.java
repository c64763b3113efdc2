package io.subscale.tau.spectral;

import io.subscale.api.Options;
import io.subscale.api.tau.Domain;
import io.subscale.api.tau.MutableCell;
import io.subscale.api.tau.Size;
import io.subscale.api.tau.Tau;
import io.subscale.api.tau.TauContext;
import io.subscale.api.tau.TauProvider;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** Cells and providers for the tests. */
final class Cells {
    static final String RIGHT_ISOSCELES = "0,0 1,0 0,1";
    static final String SQUARE = "0,0 1,0 1,1 0,1";

    private Cells() {}

    static MutableCell of(String corners) {
        return of(Arrays.stream(corners.split("[ ,]"))
                .mapToDouble(Double::parseDouble)
                .toArray());
    }

    static MutableCell of(double... c) {
        return c.length == 6
                ? new MutableCell().setTriangle(c[0], c[1], c[2], c[3], c[4], c[5])
                : new MutableCell().setQuadrilateral(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]);
    }

    static Tau prepared(TauProvider provider, Map<String, ?> options) {
        return provider.prepare(new Context(Options.of(provider, options), Optional.empty()));
    }

    private record Context(Options options, Optional<Domain> domain) implements TauContext {
        @Override
        public Tau provider(String name) {
            throw new UnsupportedOperationException(name);
        }

        @Override
        public Tau provider(String name, Size size) {
            return provider(name);
        }
    }
}
