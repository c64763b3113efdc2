/**
 * Parses command lines and lays out their help. It stands in for picocli, whose programmatic model alone loads some 365
 * classes: too much of a cold start.
 */
@NullMarked
package io.subscale.cli.syntax;

import org.jspecify.annotations.NullMarked;
