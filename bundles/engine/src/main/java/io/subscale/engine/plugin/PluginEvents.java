package io.subscale.engine.plugin;

import java.nio.file.Path;
import java.util.List;

/** News of the installed plugins. In a framework it is a service. It may be used from any thread. */
public interface PluginEvents {
    /** Ends a {@link #onChange} subscription. */
    interface Subscription extends AutoCloseable {
        @Override
        void close();
    }

    /**
     * What is wrong now with dropped-in files and other plugins: a message each, with the file, the cause and the
     * remedy. The host has already given each to the user as a warning.
     */
    List<String> problems();

    /** The dropped-in jars and {@code .tau} files of which a version is in force, the oldest first. */
    default List<Path> files() {
        return List.of();
    }

    /**
     * Calls a listener whenever {@link PluginSource#take()} has begun to give other plugins. The listener runs on the
     * thread that made the change, and must only pass the news on.
     */
    Subscription onChange(Runnable listener);
}
