package io.subscale.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.subscale.api.Plugin;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Tests a contract: each check passes a sound plugin, and catches a wrong one with a message that says what to do. */
abstract class Faults<P extends Plugin> {
    record Fault<P>(String check, String lesson, P plugin) {}

    /** Spares the plugins of these tests their names. */
    interface Named extends Plugin {
        @Override
        default String name() {
            return "sample-1";
        }

        @Override
        default String description() {
            return "A sample";
        }
    }

    @TempDir
    Path folder;

    abstract PluginContract<P> contract(P plugin);

    abstract List<P> sound();

    abstract List<Fault<P>> faults();

    final Fault<P> fault(String check, String lesson, P plugin) {
        return new Fault<>(check, lesson, plugin);
    }

    @TestFactory
    Stream<DynamicTest> passesSoundPlugins() {
        return sound().stream()
                .flatMap(plugin -> checks().values().stream()
                        .map(check -> dynamicTest(check.getName(), () -> run(check, plugin))));
    }

    @TestFactory
    Stream<DynamicTest> catchesEachFault() {
        return faults().stream()
                .map(fault -> dynamicTest(fault.check(), () -> {
                    Method check = checks().get(fault.check());
                    String message = assertThrows(
                                    AssertionError.class, () -> run(check, fault.plugin()), fault.lesson())
                            .getMessage();
                    assertTrue(message.contains(fault.lesson()), message);
                }));
    }

    @Test
    void hasAFaultForEveryCheck() {
        assertEquals(checks().keySet(), faults().stream().map(Fault::check).collect(Collectors.toSet()));
    }

    private Map<String, Method> checks() {
        return Arrays.stream(contract(faults().get(0).plugin())
                        .getClass()
                        .getSuperclass()
                        .getDeclaredMethods())
                .filter(method -> method.isAnnotationPresent(Test.class))
                .collect(Collectors.toMap(Method::getName, method -> method));
    }

    private void run(Method check, P plugin) throws Throwable {
        try {
            check.invoke(contract(plugin), check.getParameterCount() == 0 ? new Object[0] : new Object[] {folder});
        } catch (InvocationTargetException failure) {
            throw failure.getCause();
        }
    }
}
