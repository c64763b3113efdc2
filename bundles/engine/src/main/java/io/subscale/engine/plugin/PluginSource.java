package io.subscale.engine.plugin;

/** Where runs get their plugins. In a framework it is a service that follows the service registry. */
@FunctionalInterface
public interface PluginSource {
    /** The plugins of this moment. They stay usable, whatever is swapped meanwhile, until the result is closed. */
    Plugins take();
}
