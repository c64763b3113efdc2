package io.subscale.shell;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.spi.ToolProvider;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The command line's commands as Gogo commands. {@code subscale} takes any command line, such as {@code --help}. */
@Component(
        service = Commands.class,
        property = {
            "osgi.command.scope=subscale",
            "osgi.command.function=subscale",
            "osgi.command.function=solve",
            "osgi.command.function=compare",
            "osgi.command.function=converge",
            "osgi.command.function=sweep",
            "osgi.command.function=suite",
            "osgi.command.function=tau",
            "osgi.command.function=mesh",
            "osgi.command.function=plugins",
            "osgi.command.function=watch",
            "osgi.command.function=new-plugin"
        })
public final class Commands {
    private final ToolProvider commandLine;

    @Activate
    public Commands(@Reference(target = "(name=subscale)") ToolProvider commandLine) {
        this.commandLine = commandLine;
    }

    /** Gogo calls a method of this name for every function that has none of its own, with the function's name first. */
    public void _main(Object[] words) {
        String[] arguments = Arrays.stream(words)
                .skip("subscale".equals(words[0]) ? 1 : 0)
                .map(String::valueOf)
                .toArray(String[]::new);
        // Gogo points these streams, thread by thread, at the terminal or at a pipe.
        PrintWriter out = new PrintWriter(System.out, true, Charset.defaultCharset());
        PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
        commandLine.run(out, err, arguments);
        out.flush();
        err.flush();
    }
}
