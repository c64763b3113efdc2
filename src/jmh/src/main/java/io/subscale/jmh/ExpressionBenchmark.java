package io.subscale.jmh;

import io.subscale.api.problem.Field;
import io.subscale.api.problem.Points;
import io.subscale.casefile.expression.ExpressionField;
import io.subscale.casefile.expression.Parser;
import io.subscale.casefile.expression.Term;
import io.subscale.casefile.expression.Terms;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time for an expression at one point of a block. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(ExpressionBenchmark.POINTS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class ExpressionBenchmark {
    static final int POINTS = 512;

    private static final List<String> VARIABLES = List.of("x", "y");

    /** The velocities of double glazing and of the rotating flow, and the source of the constant-velocity test. */
    @Param({"2*y*(1 - x^2)", "-if(hypot(x, y) < 0.01, 0.1, 2)*(y - 0.5)", "sin(pi*x)*cos(pi*y)"})
    public String expression = "";

    private final Points points = new Points(POINTS);
    private final double[] values = new double[POINTS];
    private Field field = Field.of(0);

    /** For JMH. */
    public ExpressionBenchmark() {}

    /** Compiles the expression and scatters the points. */
    @Setup
    public void prepare() {
        Terms terms = new Terms();
        field = ExpressionField.of(Parser.parse(expression, terms, new io.subscale.casefile.expression.Scope() {
            @Override
            public Optional<Term> find(String name) {
                return VARIABLES.contains(name)
                        ? Optional.of(terms.variable(VARIABLES.indexOf(name)))
                        : Optional.empty();
            }

            @Override
            public List<String> names() {
                return VARIABLES;
            }
        }));
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < POINTS; i++) {
            points.x()[i] = random.nextDouble();
            points.y()[i] = random.nextDouble();
        }
        points.use(POINTS, 0);
    }

    /** One block. */
    @Benchmark
    public double[] evaluate() {
        field.evaluate(points, values);
        return values;
    }
}
