package io.subscale.library.scan;

import io.subscale.api.InputException;
import java.io.ByteArrayOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the elements of an XML file. An XML parser will not do: VTK's appended data is raw bytes, which are not XML. There
 * is no document type and there are no entities, so nothing expands and no other file is ever opened.
 */
public final class Markup {
    private static final int DEEPEST = 64;
    private static final int MOST_ITEMS = 1_000_000;

    /** How far from the end of the file the closing tag is looked for, behind appended data. */
    private static final int TAIL = 4096;

    private final Scanner scanner;
    private int items;
    private boolean appended;

    public Markup(Scanner scanner) {
        this.scanner = scanner;
    }

    public Tag root() {
        while (scanner.find('<') && skipAside()) {
            scanner.peekWord();
        }
        return element(1);
    }

    /** Skips a comment or a declaration, if one comes next. */
    private boolean skipAside() {
        if (scanner.skip("<!--")) {
            return scanner.skipPast("-->");
        }
        if (scanner.skip("<!")) {
            throw noEntities("the file has a DOCTYPE, an entity or a CDATA section");
        }
        return scanner.skip("<?") && scanner.skipPast("?>");
    }

    private Tag element(int depth) {
        scanner.within(depth, 1, DEEPEST, "the depth of nested XML elements");
        long offset = scanner.offset();
        expect("<");
        Tag tag = new Tag(name(), offset);
        while (scanner.peekWord() != '>' && scanner.peek() != '/') {
            String key = name();
            expect("=");
            tag.attributes.put(key, value());
        }
        if (!scanner.skip("/>")) {
            expect(">");
            if (tag.name.equals("AppendedData")) {
                skipAppended(tag);
            } else {
                content(tag, depth);
            }
        }
        return tag;
    }

    private void content(Tag tag, int depth) {
        while (!appended) {
            if (scanner.peekWord() != '<' && tag.text < 0) {
                tag.text = scanner.offset();
            }
            if (!scanner.find('<')) {
                throw scanner.truncated();
            }
            if (scanner.skip("</")) {
                tag.end = scanner.offset() - "</".length();
                if (!name().equals(tag.name)) {
                    throw scanner.fault("the element " + Text.quote(tag.name) + " is not closed", Cursor.DAMAGED);
                }
                expect(">");
                return;
            }
            if (!skipAside()) {
                tag.children.add(element(depth + 1));
            }
        }
    }

    private void skipAppended(Tag tag) {
        if (scanner.peekWord() != '<') {
            expect("_");
        }
        tag.text = scanner.offset();
        appended = true;
        scanner.seek(scanner.offset() + Math.max(0, scanner.remaining() - TAIL));
        if (!scanner.skipPast("</VTKFile")) {
            throw scanner.truncated();
        }
    }

    private String name() {
        scanner.within(++items, 1, MOST_ITEMS, "the number of XML elements and attributes");
        String name = until(" \t\r\n<>/=\"'");
        if (name.isEmpty()) {
            throw scanner.unexpected("an XML name");
        }
        return name;
    }

    private String value() {
        String quote = scanner.peekWord() == '\'' ? "'" : "\"";
        expect(quote);
        String value = until(quote);
        expect(quote);
        if (value.indexOf('&') < 0) {
            return value.strip();
        }
        return Pattern.compile("&(#?\\w+);")
                .matcher(value.strip())
                .replaceAll(reference -> Matcher.quoteReplacement(character(reference.group(1))));
    }

    private String character(String reference) {
        if (reference.matches("#\\d{1,6}|#x\\p{XDigit}{1,5}")) {
            boolean hexadecimal = reference.charAt(1) == 'x';
            return Character.toString(
                    Integer.parseInt(reference.substring(hexadecimal ? 2 : 1), hexadecimal ? 16 : 10));
        }
        return switch (reference) {
            case "lt" -> "<";
            case "gt" -> ">";
            case "amp" -> "&";
            case "quot" -> "\"";
            case "apos" -> "'";
            default -> throw noEntities("the file uses the entity " + Text.quote(reference));
        };
    }

    private String until(String stops) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        while (stops.indexOf(scanner.peek()) < 0) {
            bytes.write(scanner.nextByte());
            scanner.within(bytes.size(), 0, Limits.LINE, "the length of an XML name or attribute");
        }
        return Text.decode(bytes.toByteArray(), 0, bytes.size());
    }

    private void expect(String text) {
        if (scanner.atEnd() || !scanner.skip(text)) {
            throw scanner.unexpected("'" + text + "'");
        }
    }

    private InputException noEntities(String reason) {
        return scanner.fault(reason, "XML entities are never expanded; remove it.");
    }
}
