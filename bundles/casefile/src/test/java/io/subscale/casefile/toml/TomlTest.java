package io.subscale.casefile.toml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.subscale.api.InputException;
import io.subscale.casefile.text.Mutations;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import org.tomlj.TomlVersion;

/** The reader must accept what tomlj accepts, with the same values, and refuse what it refuses. */
final class TomlTest {
    private static final String REFUSED = "refused";
    private static final List<String> DOCUMENTS = List.of(
            "a = [+1, -0, 1_000, 0xdead_BEEF, 0o17, 0b10, 9223372036854775807]\nb = true # c\n",
            "a = [1.5, -0.0, 1e3, 6.0E-0_2, 1_0.0_1, inf, -inf, nan, 0e0]\n",
            "a = \"x\\t\\\"\\\\ \\u00e9 \\U0001F600 \\e\\x41\"\n'b.c' = 'c:\\d' \n\"\" = ''\n",
            "a = \"\"\"\none \\  \n  two \"\" \"\"\"\"\nb = '''\n'x\\'' ''''\n",
            "x.y = 1\nx . z = 2\n[t.u]\n1-_ = 1\n[t]\ne.x = 2\n[t.e.y]\n",
            "[[t]]\nx = 1\n[t.u]\ny = 2\n[[t]]\n[[t.e]]\n[[ t.e ]]\nx = []\n",
            "a = { x = 1, y.u = [[1, 'x'], { e = {} },], }\nb = [ # c\n 1,\n\n 2 ]\nc = {\n x = 1 # d\n}\n");
    private static final List<String> LINES = List.of(
            "[a]",
            "[a.b]",
            "[a.b.c]",
            "[[a]]",
            "[[a.b]]",
            "[b]",
            "a = 1",
            "b = {}",
            "b = []",
            "a.b = 1",
            "b.c = 1",
            "b.d.e = 1",
            "c = { a.b = 1, a.c = 2 }",
            "c = { a = {}, a.b = 1 }",
            "[a.b.d]");

    @Test
    void readsEveryConstruct() {
        for (String document : DOCUMENTS) {
            assertNotEquals(REFUSED, ours(document), document);
            assertEquals(theirs(document), ours(document), document);
        }
    }

    @Property(tries = 4000, seed = "1")
    void agreesOnMutatedDocuments(@ForAll Random random) {
        String document = Mutations.of(DOCUMENTS.get(random.nextInt(DOCUMENTS.size())), random);
        assertEquals(theirs(document), ours(document), document);
    }

    @Property(tries = 2000, seed = "2")
    void agreesOnWhatMayBeDefinedAgain(@ForAll Random random) {
        String document = String.join(
                "\n",
                random.ints(2 + random.nextInt(4), 0, LINES.size())
                        .mapToObj(LINES::get)
                        .toList());
        assertEquals(theirs(document), ours(document), document);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[", "{a=", "{a.a.a=[", "[1,"})
    void endlessNestingIsRefused(String opening) {
        InputException fault =
                assertThrows(InputException.class, () -> Toml.document("a=" + opening.repeat(100_000), "f"));
        assertTrue(fault.reason().contains("limit") && fault.getMessage().length() < 500, fault::getMessage);
    }

    @Test
    void aFaultShowsItsColumn() {
        assertEquals(
                "f:3: expected \",\" or \"]\" but found \"3\" at column 4. Separate items by commas, put expressions in"
                        + " quotes, and close what was opened at f:2.\n     2 3]\n       ^",
                assertThrows(InputException.class, () -> Toml.document("\na = [1,\n 2 3]", "f"))
                        .getMessage());
    }

    private static Object ours(String document) {
        try {
            return plain(Toml.document(document, "f"));
        } catch (InputException refusal) {
            return REFUSED;
        }
    }

    private static Object theirs(String document) {
        TomlParseResult result = org.tomlj.Toml.parse(document, TomlVersion.V1_1_0);
        return result.hasErrors() ? REFUSED : plain(result);
    }

    private static Object plain(Object value) {
        if (value instanceof Table || value instanceof TomlTable) {
            Map<String, Object> table =
                    new TreeMap<>(value instanceof Table ours ? ours.entries() : ((TomlTable) value).toMap());
            table.replaceAll((key, entry) -> plain(entry));
            return table;
        }
        if (value instanceof Sequence || value instanceof TomlArray) {
            List<?> items = value instanceof Sequence ours ? ours.items() : ((TomlArray) value).toList();
            return items.stream().map(TomlTest::plain).toList();
        }
        return value instanceof Value.Scalar scalar ? scalar.content() : value;
    }
}
