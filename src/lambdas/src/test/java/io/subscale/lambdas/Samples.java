package io.subscale.lambdas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/** Every kind of lambda and conversion, with what each gives. */
@SuppressWarnings("UnnecessaryLambda")
public class Samples implements Supplier<List<Object>> {
    private final int seven = Integer.parseInt("7");

    private record Pair(long first, Object second) {}

    interface Greeter {
        String name();

        default Supplier<String> greeting() {
            return () -> "hello " + name();
        }
    }

    private final class Inner {
        DoubleSupplier half() {
            return Samples.this::half;
        }
    }

    private float half() {
        return seven / 2f;
    }

    static Supplier<String> constant() {
        return () -> "constant";
    }

    @Override
    public List<Object> get() {
        List<Object> results = new ArrayList<>();
        long wide = seven * 3L;
        double real = seven / 4.0;
        IntToDoubleFunction captures = i -> i + wide * real + seven;
        IntToDoubleFunction widens = Math::sqrt;
        Function<Integer, Object> unboxesAndBoxes = Math::cbrt;
        ToLongFunction<Character> character = Math::negateExact;
        ToDoubleFunction<List<Integer>> unboxesResult = List::size;
        IntFunction<String> boxes = java.util.Objects::toString;
        BiFunction<Integer, String, Pair> constructs = Pair::new;
        IntFunction<int[]> array = int[]::new;
        Predicate<String> unbound = String::isEmpty;
        Consumer<Object> dropsResult = results::add;
        LongConsumer dropsWideResult = new java.util.concurrent.atomic.AtomicLong()::addAndGet;
        DoubleSupplier generic = java.util.Optional.of(seven)::get;
        Greeter greeter = "world"::toString;
        dropsResult.accept(captures.applyAsDouble(2));
        dropsWideResult.accept(4);
        results.addAll(List.of(
                widens.applyAsDouble(2),
                unboxesAndBoxes.apply(27),
                character.applyAsLong('a'),
                unboxesResult.applyAsDouble(List.of(1, 2)),
                boxes.apply(5),
                constructs.apply(1, "b").first() + "" + constructs.apply(1, "b").second(),
                array.apply(3).length,
                unbound.test(""),
                generic.getAsDouble(),
                greeter.greeting().get(),
                new Inner().half().getAsDouble(),
                java.util.Objects.equals(constant(), constant())));
        return results;
    }
}
