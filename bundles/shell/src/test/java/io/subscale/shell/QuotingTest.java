package io.subscale.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

final class QuotingTest {
    @Test
    void theWordsOfOurCommandsBecomeLiteral() {
        assertEquals("solve 'a.toml' '--out' '007'", Quoting.apply("solve a.toml --out 007"));
        assertEquals("solve 'cells=[1, 2]' 'a|b'", Quoting.apply("solve cells=\"[1, 2]\" 'a|b'"));
        assertEquals("solve 'tau=\"x\"'", Quoting.apply("solve 'tau=\"x\"'"));
    }

    @Test
    void otherCommandsAndVariablesStayGogos() {
        assertEquals("stop 7; mesh $file '7' | grep tau 7", Quoting.apply("stop 7; mesh $file 7 | grep tau 7"));
    }
}
