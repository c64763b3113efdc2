package io.subscale.api.problem;

import io.subscale.api.mesh.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The equation {@code du/dt + a.grad(u) - div(K grad(u)) + c u = f} on a mesh, with its conditions, the method to solve
 * it by and what to measure. A coefficient that is not set is zero; a boundary with no condition has no diffusive flux.
 */
public final class Problem {
    private final Builder settings;

    private Problem(Builder settings) {
        this.settings = settings;
    }

    /** Starts a problem on a mesh. */
    public static Builder on(Mesh mesh) {
        return new Builder(mesh);
    }

    /** A builder that starts from this problem. */
    public Builder toBuilder() {
        return new Builder(settings);
    }

    /** The mesh. */
    public Mesh mesh() {
        return settings.mesh;
    }

    /** The first component of the velocity a. */
    public Field velocityX() {
        return settings.velocityX;
    }

    /** The second component of the velocity a. */
    public Field velocityY() {
        return settings.velocityY;
    }

    /** The diffusion K. */
    public Diffusion diffusion() {
        return settings.diffusion;
    }

    /** The reaction rate c; positive for decay. */
    public Field reaction() {
        return settings.reaction;
    }

    /** The source f. */
    public Field source() {
        return settings.source;
    }

    /** The boundary conditions. Where they overlap, the later one wins. */
    public List<Boundary> boundaries() {
        return List.copyOf(settings.boundaries);
    }

    /** The time stepping; empty if the problem is steady. */
    public Optional<TimeStepping> time() {
        return Optional.ofNullable(settings.time);
    }

    /** The method. */
    public Method method() {
        return settings.method;
    }

    /** The exact solution to measure errors against, if one is known. */
    public Optional<Field> exact() {
        return Optional.ofNullable(settings.exact);
    }

    /** The places at which the solution is reported. */
    public List<Point> probes() {
        return List.copyOf(settings.probes);
    }

    /** Collects the parts of a problem. It belongs to one thread; the problems that it builds are immutable. */
    public static final class Builder {
        private Mesh mesh;
        private Field velocityX = Field.of(0);
        private Field velocityY = Field.of(0);
        private Diffusion diffusion = new Diffusion.Isotropic(Field.of(0));
        private Field reaction = Field.of(0);
        private Field source = Field.of(0);
        private final List<Boundary> boundaries = new ArrayList<>();
        private @Nullable TimeStepping time;
        private Method method = Method.defaults();
        private @Nullable Field exact;
        private final List<Point> probes = new ArrayList<>();

        private Builder(Mesh mesh) {
            this.mesh = mesh;
        }

        private Builder(Builder other) {
            mesh = other.mesh;
            velocityX = other.velocityX;
            velocityY = other.velocityY;
            diffusion = other.diffusion;
            reaction = other.reaction;
            source = other.source;
            boundaries.addAll(other.boundaries);
            time = other.time;
            method = other.method;
            exact = other.exact;
            probes.addAll(other.probes);
        }

        /** Moves the problem to another mesh. */
        public Builder mesh(Mesh other) {
            mesh = other;
            return this;
        }

        /** Sets the velocity. */
        public Builder velocity(Field x, Field y) {
            velocityX = x;
            velocityY = y;
            return this;
        }

        /** Sets a constant velocity. */
        public Builder velocity(double x, double y) {
            return velocity(Field.of(x), Field.of(y));
        }

        /** Sets the velocity from two functions of x and y. */
        public Builder velocity(DoubleBinaryOperator x, DoubleBinaryOperator y) {
            return velocity(Field.of(x), Field.of(y));
        }

        /** Sets the diffusion. */
        public Builder diffusion(Diffusion value) {
            diffusion = value;
            return this;
        }

        /** Sets an isotropic diffusion. */
        public Builder diffusion(Field value) {
            return diffusion(new Diffusion.Isotropic(value));
        }

        /** Sets an isotropic diffusion from a function of x and y. */
        public Builder diffusion(DoubleBinaryOperator value) {
            return diffusion(Field.of(value));
        }

        /** Sets a constant isotropic diffusion. */
        public Builder diffusion(double value) {
            return diffusion(Field.of(value));
        }

        /** Sets the reaction rate. */
        public Builder reaction(Field value) {
            reaction = value;
            return this;
        }

        /** Sets the reaction rate from a function of x and y. */
        public Builder reaction(DoubleBinaryOperator value) {
            return reaction(Field.of(value));
        }

        /** Sets a constant reaction rate. */
        public Builder reaction(double value) {
            return reaction(Field.of(value));
        }

        /** Sets the source. */
        public Builder source(Field value) {
            source = value;
            return this;
        }

        /** Sets the source from a function of x and y. */
        public Builder source(DoubleBinaryOperator value) {
            return source(Field.of(value));
        }

        /** Sets a constant source. */
        public Builder source(double value) {
            return source(Field.of(value));
        }

        /** Adds a boundary condition. */
        public Builder boundary(Boundary boundary) {
            boundaries.add(boundary);
            return this;
        }

        /** Fixes u on a group of edges. */
        public Builder value(String group, Field value) {
            return boundary(new Boundary(group, new Condition.Value(value)));
        }

        /** Fixes u to a function of x and y on a group of edges. */
        public Builder value(String group, DoubleBinaryOperator value) {
            return value(group, Field.of(value));
        }

        /** Fixes u to a constant on a group of edges. */
        public Builder value(String group, double value) {
            return value(group, Field.of(value));
        }

        /** Makes the problem unsteady. */
        public Builder time(TimeStepping stepping) {
            time = stepping;
            return this;
        }

        /** Sets the method. */
        public Builder method(Method value) {
            method = value;
            return this;
        }

        /** Sets the exact solution. */
        public Builder exact(Field solution) {
            exact = solution;
            return this;
        }

        /** Sets the exact solution from a function of x and y. */
        public Builder exact(DoubleBinaryOperator solution) {
            return exact(Field.of(solution));
        }

        /** Adds a probe. */
        public Builder probe(double x, double y) {
            probes.add(new Point(x, y));
            return this;
        }

        /** The problem as set so far. */
        public Problem build() {
            return new Problem(new Builder(this));
        }
    }
}
