package io.subscale.runtime;

import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import org.osgi.framework.Bundle;

/**
 * Gives bundles the JDK's classes, and loads the Vector API's module when one of them first asks for it.
 *
 * <p>{@code --add-modules jdk.incubator.vector} would print a warning that no flag turns off, and would cost every run
 * the JVM's archived module graph. Loading the module later needs a package that the launcher's manifest exports. An
 * embedding program gives the flag, or else its solver runs without the Vector API.
 */
final class PlatformClasses extends ClassLoader {
    static final String VECTOR_API = "jdk.incubator.vector";

    PlatformClasses() {
        super(getPlatformClassLoader());
    }

    /** This loader for every bundle, in the form that {@code felix.bootdelegation.classloaders} takes. */
    Map<Bundle, ClassLoader> forEveryBundle() {
        return new AbstractMap<>() {
            @Override
            public ClassLoader get(Object bundle) {
                return PlatformClasses.this;
            }

            @Override
            public Set<Entry<Bundle, ClassLoader>> entrySet() {
                return Set.of();
            }
        };
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith(VECTOR_API)
                && ModuleLayer.boot().findModule(VECTOR_API).isEmpty()) {
            try {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, VECTOR_API);
            } catch (ReflectiveOperationException unavailable) {
                throw new ClassNotFoundException(name, unavailable);
            }
        }
        return getParent().loadClass(name);
    }
}
