// A platform's own bundle. It imports only Subscale's API, and finds the engine in the service registry.
// Platform.java has the commands that run it.

package platform;

import io.subscale.api.engine.Engine;
import io.subscale.api.mesh.Mesh;
import io.subscale.api.mesh.Rectangle;
import io.subscale.api.problem.Problem;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

public class Client implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        Engine engine = context.getService(context.getServiceReference(Engine.class));
        Mesh mesh = engine.mesh(new Rectangle(-1, -1, 1, 1, 50, 50, Rectangle.Cells.FALLING));
        Problem problem = Problem.on(mesh)
                .velocity((x, y) -> -y, (x, y) -> x)
                .diffusion(0.01)
                .source(1)
                .value("all", 0)
                .build();
        System.out.println("max u = " + engine.solve(problem).summary().max());
    }

    @Override
    public void stop(BundleContext context) {}
}
