package io.subscale.engine.assembly;

/** The discrete equation {@code M du/dt + A u = b} at one time, before any node is fixed. */
public final class Terms {
    private final Stabilization stabilization;
    private final VolumeTerms operator;
    private final VolumeTerms sources;
    private final EdgeTerms edges;
    private final double[] load;

    Terms(Stabilization stabilization, VolumeTerms operator, VolumeTerms sources, EdgeTerms edges) {
        this.stabilization = stabilization;
        this.operator = operator;
        this.sources = sources;
        this.edges = edges;
        load = sources.load.clone();
        edges.addToLoad(load);
    }

    public Stabilization stabilization() {
        return stabilization;
    }

    /** M, and A with its boundary terms. It is the same object for as long as they do not change. */
    public VolumeTerms operator() {
        return operator;
    }

    /** The part of b that comes from the source. */
    public VolumeTerms sources() {
        return sources;
    }

    public EdgeTerms edges() {
        return edges;
    }

    /** The vector b; the array itself. */
    public double[] load() {
        return load;
    }

    /** The values towards which source, reaction and boundary fluxes drive the solution. */
    public Span span() {
        return sources.span.union(edges.span());
    }
}
