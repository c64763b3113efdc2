package io.subscale.mesh.vtk;

import io.subscale.api.InputException;
import io.subscale.library.scan.Cursor;
import io.subscale.library.scan.Limits;
import io.subscale.library.scan.Scanner;
import io.subscale.library.scan.Tag;
import io.subscale.library.scan.Text;
import java.nio.ByteOrder;
import java.util.List;

/** Decodes the arrays and numeric attributes of an XML file, in whichever encoding each has. */
final class XmlArrays {
    private final Scanner scanner;
    private final ByteOrder order;
    private final NumberType headerType;
    private final String compressor;
    private final List<Tag> appended;
    private final KnownArrays known;
    private final Digests digests;

    XmlArrays(Scanner scanner, Tag root, KnownArrays known) {
        digests = new Digests(scanner, root);
        this.known = known;
        this.scanner = scanner;
        order = root.attribute("byte_order", "").equals("BigEndian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        headerType = NumberType.named(root.attribute("header_type", "UInt32"), scanner);
        compressor = root.attribute("compressor", "");
        appended = root.children("AppendedData");
    }

    double[] reals(Tag array, long count) {
        double[] values = count == 0 ? new double[0] : open(array, count, false).reals();
        checkEnd(array, count);
        return values;
    }

    /** As {@link #reals}, for an array that the files of a series share. */
    double[] coordinates(Tag array, long count) {
        return known.find(double[].class, () -> storage(array, count), () -> reals(array, count));
    }

    /** The files of a series share these too. */
    int[] indices(Tag array, long count) {
        return known.find(int[].class, () -> storage(array, count), () -> {
            int[] values = count == 0 ? new int[0] : open(array, count, true).indices();
            checkEnd(array, count);
            return values;
        });
    }

    /** All that decoding depends on. */
    private String storage(Tag array, long count) {
        String format = array.attribute("format", "ascii");
        String bytes = format.equals("appended") && !appended.isEmpty()
                ? appended.get(0).attribute("encoding", "base64") + " "
                        + digests.ofAppended(appended.get(0), whole(array, "offset"))
                : digests.ofInline(array);
        String encoding =
                format + " " + order + " " + headerType + " " + compressor + " " + array.attribute("type", "");
        return encoding + " " + count + " " + bytes;
    }

    NumberType type(Tag array) {
        scanner.seek(array.offset);
        return NumberType.named(array.attribute("type", ""), scanner);
    }

    int components(Tag array) {
        return array.attribute("NumberOfComponents", "").isEmpty()
                ? 1
                : scanner.within(whole(array, "NumberOfComponents"), 1, Limits.LIST, "the number of components");
    }

    private Numbers open(Tag array, long count, boolean indices) {
        NumberType type = type(array);
        String format = array.attribute("format", "ascii");
        if (format.equals("appended") && !appended.isEmpty()) {
            Tag data = appended.get(0);
            scanner.seek(data.text + whole(array, "offset"));
            boolean raw = data.attribute("encoding", "base64").equals("raw");
            return binary(array, raw ? scanner::read : new Base64Bytes(scanner), type, count, indices);
        }
        if (array.text < 0) {
            throw fault(array, describe(array) + " has no data", Cursor.DAMAGED);
        }
        scanner.seek(array.text);
        return format.equals("ascii")
                ? Numbers.text(scanner, type, count)
                : binary(array, new Base64Bytes(scanner), type, count, indices);
    }

    private Numbers binary(Tag array, Bytes source, NumberType type, long count, boolean indices) {
        Compression compression = Compression.named(compressor, scanner);
        long first = Numbers.binary(scanner, source, order, headerType, 1).nextWhole();
        Bytes bytes = source;
        long size;
        if (compression == Compression.NONE) {
            // Some versions of OpenFOAM multiply the size of a list of indices by their width twice.
            boolean overstated = indices && first == count * type.width * type.width;
            size = scanner.count(overstated ? count * type.width : first, "bytes", 1);
        } else {
            int sizes = 2 + scanner.count(first, "compressed blocks", headerType.width);
            Blocks blocks =
                    new Blocks(scanner, source, compression, Numbers.binary(scanner, source, order, headerType, sizes));
            bytes = blocks;
            size = blocks.size();
        }
        if (size != count * type.width) {
            throw fault(
                    array,
                    describe(array) + " holds " + size + " bytes, where " + count + " numbers take "
                            + count * type.width,
                    Cursor.DAMAGED);
        }
        Limits.checkArray(size, describe(array));
        return Numbers.binary(scanner, bytes, order, type, (int) count);
    }

    private void checkEnd(Tag array, long count) {
        boolean text = array.text >= 0 && array.attribute("format", "ascii").equals("ascii");
        if (text && (count == 0 || scanner.peekWord() != '<')) {
            throw fault(
                    array, describe(array) + " holds more than the " + count + " numbers it should", Cursor.DAMAGED);
        }
    }

    /** An attribute that is a count or an offset; 0 if it is absent. */
    long whole(Tag tag, String key) {
        String text = tag.attribute(key, "0");
        if (text.isEmpty() || text.length() > 18 || !Text.areCounts(List.of(text))) {
            throw fault(tag, key + " is " + Text.quote(text) + ", which is no count", Cursor.DAMAGED);
        }
        return Long.parseLong(text);
    }

    /** An attribute that is a list of as many numbers as its default. */
    double[] list(Tag tag, String key, double... otherwise) {
        if (!tag.attributes.containsKey(key)) {
            return otherwise;
        }
        String[] words = tag.attribute(key, "").split("\\s+", -1);
        double[] values = new double[otherwise.length];
        try {
            for (int i = 0; i < values.length; i++) {
                values[i] = Double.parseDouble(i < words.length ? words[i] : "");
            }
        } catch (NumberFormatException notANumber) {
            throw fault(tag, key + " should be " + values.length + " numbers", Cursor.DAMAGED);
        }
        return values;
    }

    InputException fault(Tag tag, String reason, String remedy) {
        scanner.seek(tag.offset);
        return scanner.fault(reason, remedy);
    }

    private static String describe(Tag array) {
        return "the array " + Text.quote(array.attribute("Name", ""));
    }
}
