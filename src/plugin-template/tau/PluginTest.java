package @package@;

import io.subscale.api.tau.TauProvider;
import io.subscale.testkit.TauContract;

/** Inherits the checks that every tau must pass. Add {@code @Test} methods for values that you know. */
final class @Class@Test extends TauContract {
    @Override
    protected TauProvider plugin() {
        return new @Class@();
    }
}
