// -0.01 laplace(u) + a.grad(u) = 1 in a rotating flow, with u = 0 on the boundary, from a plain Java program.
// In a distribution:  java -cp 'lib/*' examples/embedding/PlainJava.java

import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.Rectangle;
import io.subscale.api.problem.Problem;
import io.subscale.runtime.Subscale;
import java.util.Arrays;

public class PlainJava {
    public static void main(String[] arguments) {
        try (Subscale subscale = Subscale.start()) {
            Mesh mesh = subscale.mesh(new Rectangle(-1, -1, 1, 1, 50, 50, Rectangle.Cells.FALLING));
            Problem problem = Problem.on(mesh)
                    .velocity((x, y) -> -y, (x, y) -> x)
                    .diffusion(0.01)
                    .source(1)
                    .value("all", 0)
                    .build();
            double[] u = subscale.solve(problem).values();
            System.out.println("max u = " + Arrays.stream(u).max().orElseThrow());
        }
    }
}
