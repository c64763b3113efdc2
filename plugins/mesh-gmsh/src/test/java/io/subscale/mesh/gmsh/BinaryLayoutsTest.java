package io.subscale.mesh.gmsh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.subscale.api.mesh.Mesh;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Binary files that today's Gmsh does not write on common machines: big-endian, version 4.0, and 4-byte sizes. */
final class BinaryLayoutsTest {
    /** One triangle in physical surface 9. A word with a colon is an int, a size or a double; | is a line break. */
    static List<String> layouts() {
        String version41 = " i:1 |$EndMeshFormat|$Entities| s:0,0,1,0 i:4 d:0,0,0,3,2,0 s:1 i:9 s:0 |$EndEntities|"
                + "$Nodes| s:1,3,5,300 i:2,4,0 s:3,300,5,7 d:0,0,0,3,0,0,0,2,0 |$EndNodes|"
                + "$Elements| s:1,1,1,1 i:2,4,2 s:1,1,300,5,7 |$EndElements|";
        String nodes = "i:300 d:0,0,0 i:5 d:3,0,0 i:7 d:0,2,0 |$EndNodes|";
        return List.of(
                "4.1_1_8|" + version41,
                "4.1_1_4|" + version41,
                "4_1_8| i:1 |$EndMeshFormat|$Entities| s:0,0,1,0 i:4 d:0,0,0,3,2,0 s:1 i:9 s:0 |$EndEntities|"
                        + "$Nodes| s:1,3 i:4,2,0 s:3 " + nodes
                        + "$Elements| s:1,1 i:4,2,2 s:1 i:1,300,5,7 |$EndElements|",
                "2.2_1_8| i:1 |$EndMeshFormat|$Nodes|3| " + nodes
                        + "$Elements|1| i:2,1,2,1,9,4,300,5,7 |$EndElements|");
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void readsBothByteOrders(String layout, @TempDir Path folder) throws IOException {
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            Mesh mesh = new GmshReader().read(Files.write(folder.resolve("binary"), encode(layout, order)));
            assertEquals(3, mesh.area(0));
            assertEquals(9, mesh.regions().get(0).id());
        }
    }

    private static byte[] encode(String layout, ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocate(1024).order(order);
        for (String word : ("$MeshFormat|" + layout).split(" ", -1)) {
            if (!word.contains(":")) {
                bytes.put(word.replace('|', '\n').replace('_', ' ').getBytes(StandardCharsets.US_ASCII));
                continue;
            }
            for (String number : word.substring(2).split(",", -1)) {
                if (word.startsWith("d")) {
                    bytes.putDouble(Double.parseDouble(number));
                } else if (word.startsWith("i") || layout.startsWith("4.1_1_4")) {
                    bytes.putInt(Integer.parseInt(number));
                } else {
                    bytes.putLong(Long.parseLong(number));
                }
            }
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }
}
