// A stabilization coefficient for a finite element code of your own: no mesh and no solve, only cells.
// In a distribution:  java -cp 'lib/*' examples/embedding/TauAlone.java

import io.subscale.api.problem.Method;
import io.subscale.api.tau.MutableCell;
import io.subscale.api.tau.Tau;
import io.subscale.runtime.Subscale;

public class TauAlone {
    public static void main(String[] arguments) {
        try (Subscale subscale = Subscale.start()) {
            // Fill one cell again and again, a cell for each thread: the loop then allocates nothing.
            MutableCell cell = new MutableCell();
            cell.setTriangle(0, 0, 1, 0, 0, 1).setVelocity(2, 0).setDiffusion(1);
            for (String name : new String[] {"spectral", "codina"}) {
                Tau tau = subscale.tau(Method.defaults().withTau(name));
                System.out.println(name + " = " + tau.tau(cell));
            }
        }
    }
}
