package @package@;

import io.subscale.api.mesh.MeshReader;
import io.subscale.testkit.MeshReaderContract;
import java.nio.file.Path;
import java.util.List;

/** Inherits the checks that every reader must pass. Add {@code @Test} methods for what your samples hold. */
final class @Class@Test extends MeshReaderContract {
    @Override
    protected MeshReader plugin() {
        return new @Class@();
    }

    @Override
    protected List<Path> samples() {
        return List.of(Path.of("src/test/resources/sample.off"));
    }
}
