package io.subscale.api.result;

/**
 * Which plugin answered to a name.
 *
 * @param kind {@code element}, {@code tau}, {@code solver}, {@code limiter}, {@code reader}, {@code generator},
 *     {@code refiner} or {@code writer}
 * @param name the plugin's name
 * @param bundle the symbolic name of its bundle, or the name of its file
 * @param version the bundle's version
 */
public record PluginInfo(String kind, String name, String bundle, String version) {}
