package io.subscale.cli;

import io.subscale.engine.plugin.PluginEvents;
import io.subscale.engine.plugin.PluginSource;

/** What a command works with. */
record Host(Console console, PluginSource plugins, PluginEvents events) {}
