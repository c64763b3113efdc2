package io.subscale.cli;

import io.subscale.cli.syntax.Arguments;
import io.subscale.cli.syntax.Syntax;

/** One command. To add another, implement this and list it in {@link CommandLine}. */
interface Command {
    Syntax syntax();

    /** Does the work and shows its {@link Outcome} on the host's console. The caller reports whatever it throws. */
    void run(Arguments arguments, Host host);
}
