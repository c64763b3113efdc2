package @package@;

import io.subscale.api.element.Element;
import io.subscale.testkit.ElementContract;

/** Inherits the checks that every element must pass. Add {@code @Test} methods for values that you know. */
final class @Class@Test extends ElementContract {
    @Override
    protected Element plugin() {
        return new @Class@();
    }
}
