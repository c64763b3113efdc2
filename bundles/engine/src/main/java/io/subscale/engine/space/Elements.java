package io.subscale.engine.space;

import io.subscale.api.InputException;
import io.subscale.api.element.Element;
import io.subscale.api.mesh.CellShape;
import io.subscale.api.problem.Method;
import io.subscale.engine.plugin.Installed;
import io.subscale.engine.plugin.Kind;
import io.subscale.engine.plugin.Plugins;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The element for each shape of a mesh. Where the mesh has only one shape, both components are its element.
 *
 * @param triangle the basis on triangles
 * @param quadrilateral the basis on quadrilaterals
 */
public record Elements(Basis triangle, Basis quadrilateral) {
    private static final String KEY = "method.element";

    public static Elements choose(Plugins plugins, Method method, boolean triangles, boolean quadrilaterals) {
        Map<CellShape, Basis> chosen = new EnumMap<>(CellShape.class);
        for (String name : method.elements()) {
            Basis basis = new Basis(plugins.find(Kind.ELEMENT, name, KEY));
            if (chosen.put(basis.shape(), basis) != null) {
                throw new InputException(KEY, "two elements are named for " + plural(basis.shape()), "Keep one.");
            }
        }
        CellShape first = triangles ? CellShape.TRIANGLE : CellShape.QUADRILATERAL;
        CellShape second = quadrilaterals ? CellShape.QUADRILATERAL : CellShape.TRIANGLE;
        if (!chosen.isEmpty() && !chosen.containsKey(first) && !chosen.containsKey(second)) {
            throw new InputException(
                    KEY,
                    "element \"" + method.elements().get(0) + "\" does not fit a mesh of " + plural(first),
                    "Name an element for " + plural(first) + ", or change the mesh.");
        }
        Basis one = chosen.computeIfAbsent(first, shape -> linear(plugins, shape));
        Basis other = chosen.computeIfAbsent(second, shape -> linear(plugins, shape));
        if (!one.sameSpacing(0, other)) {
            throw new InputException(
                    KEY,
                    one.element().describe() + " and " + other.element().describe() + " have different nodes on a side",
                    "On a mixed mesh, name one element of the same degree for each shape.");
        }
        return new Elements(one, other);
    }

    private static Basis linear(Plugins plugins, CellShape shape) {
        Installed<Element> element = plugins.find(Kind.ELEMENT, shape == CellShape.TRIANGLE ? "p1" : "q1", KEY);
        Basis basis = new Basis(element);
        basis.require(basis.shape() == shape, "is not an element for " + plural(shape));
        return basis;
    }

    private static String plural(CellShape shape) {
        return shape.name().toLowerCase(Locale.ROOT) + "s";
    }

    public List<Basis> distinct() {
        return triangle.shape() == quadrilateral.shape() ? List.of(triangle) : List.of(triangle, quadrilateral);
    }

    public int mostNodes() {
        return Math.max(triangle.size(), quadrilateral.size());
    }

    public int degree() {
        return Math.max(triangle.degree(), quadrilateral.degree());
    }
}
