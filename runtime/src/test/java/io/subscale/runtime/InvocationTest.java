package io.subscale.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.InputException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

final class InvocationTest {
    @Test
    void foldersAreFoundAnywhereInBothSpellings() {
        Invocation invocation = Invocation.of("--plugins", "watch", "solve", "case.toml", "--plugins=b c");
        assertEquals(List.of(Path.of("watch"), Path.of("b c")), invocation.folders());
        assertFalse(invocation.watches());
    }

    @Test
    void anEmptyFolderIsNotTakenForTheCurrentOne() {
        assertThrows(InputException.class, () -> Invocation.of("plugins", "--plugins", ""));
        assertThrows(InputException.class, () -> Invocation.of("plugins", "--plugins="));
        assertThrows(InputException.class, () -> Invocation.of("plugins", "--plugins"));
    }

    @Test
    void helpForTheShellIsLeftToTheCommandLine() {
        assertTrue(Invocation.of("shell", "--plugins", "a", "--json").opensShell());
        assertFalse(Invocation.of("shell", "--help").opensShell());
    }
}
