package io.subscale.cli.output;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object, whose keys keep their order. Its text is one line of ASCII. JSON has no infinity and no NaN, so both
 * become {@code null}.
 */
public final class Json {
    private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

    /** Sets a member to a number, boolean, collection, map, object or null; anything else is taken as its text. */
    public Json put(String key, @Nullable Object value) {
        members.put(key, value);
        return this;
    }

    public Json putAll(Json other) {
        members.putAll(other.members);
        return this;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        appendObject(text, members);
        return text.toString();
    }

    private static void append(StringBuilder text, @Nullable Object value) {
        if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
            text.append("null");
        } else if (value instanceof Number || value instanceof Boolean || value instanceof Json) {
            text.append(value);
        } else if (value instanceof Map<?, ?> map) {
            appendObject(text, map);
        } else if (value instanceof Collection<?> items) {
            appendArray(text, items);
        } else {
            appendString(text, value.toString());
        }
    }

    private static void appendObject(StringBuilder text, Map<?, ? extends @Nullable Object> map) {
        String separator = "";
        text.append('{');
        for (Map.Entry<?, ? extends @Nullable Object> member : map.entrySet()) {
            appendString(text.append(separator), member.getKey().toString());
            append(text.append(": "), member.getValue());
            separator = ", ";
        }
        text.append('}');
    }

    private static void appendArray(StringBuilder text, Collection<?> items) {
        String separator = "";
        text.append('[');
        for (Object item : items) {
            append(text.append(separator), item);
            separator = ", ";
        }
        text.append(']');
    }

    private static void appendString(StringBuilder text, String string) {
        text.append('"');
        for (int i = 0; i < string.length(); i++) {
            char letter = string.charAt(i);
            if (letter == '"' || letter == '\\') {
                text.append('\\').append(letter);
            } else if (letter == '\n') {
                text.append("\\n");
            } else if (letter < ' ' || letter > '~') {
                text.append("\\u").append(Integer.toHexString(0x10000 | letter), 1, 5);
            } else {
                text.append(letter);
            }
        }
        text.append('"');
    }
}
