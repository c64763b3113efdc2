package org.example.element;

import io.subscale.api.element.Element;
import io.subscale.testkit.ElementContract;

final class QuadraticTriangleTest extends ElementContract {
    @Override
    protected Element plugin() {
        return new QuadraticTriangle();
    }
}
