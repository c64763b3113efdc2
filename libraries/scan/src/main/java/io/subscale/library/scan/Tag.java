package io.subscale.library.scan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An XML element. Its text stays in the file until it is asked for. */
public final class Tag {
    public final String name;

    /** Where the element starts in the file. */
    public final long offset;

    public final Map<String, String> attributes = new HashMap<>();
    public final List<Tag> children = new ArrayList<>();

    /** Where its first text starts, or -1 if it has none. */
    public long text = -1;

    /** Where its closing tag starts, or -1 if it has none. */
    public long end = -1;

    Tag(String name, long offset) {
        this.name = name;
        this.offset = offset;
    }

    public String attribute(String key, String otherwise) {
        return attributes.getOrDefault(key, otherwise);
    }

    public List<Tag> children(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    /** The arrays in the children of a name. */
    public List<Tag> arrays(String childName) {
        return children(childName).stream()
                .flatMap(child -> child.children("DataArray").stream())
                .toList();
    }
}
