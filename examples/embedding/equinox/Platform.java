// Somebody else's OSGi framework, with Subscale's bundles and a bundle of its own that calls them.
// In a distribution, with EQUINOX naming the jar of org.eclipse.platform:org.eclipse.osgi:
//
//   javac -cp "$EQUINOX:lib/api.jar" -d /tmp/client examples/embedding/equinox/Client.java
//   jar --create --file /tmp/client.jar --manifest examples/embedding/equinox/MANIFEST.MF -C /tmp/client .
//   java -cp "$EQUINOX" examples/embedding/equinox/Platform.java /tmp/platform bundles /tmp/client.jar

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

public class Platform {
    /** The command line, the shell and the plugin folders: a platform has its own. */
    private static final String NOT_NEEDED = "(cli|shell|dropins|org.apache.felix.(gogo.*|fileinstall))-.*";

    /** Takes a folder for the framework's storage, the folder of Subscale's bundles and the client's jar. */
    public static void main(String[] arguments) throws Exception {
        Framework framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE, arguments[0],
                        Constants.FRAMEWORK_STORAGE_CLEAN, Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT,
                        Constants.FRAMEWORK_BOOTDELEGATION, "jdk.incubator.vector"));
        framework.start();
        try {
            System.out.println("framework = " + framework.getSymbolicName());
            BundleContext context = framework.getBundleContext();
            List<Bundle> bundles = new ArrayList<>();
            for (File jar : new File(arguments[1]).listFiles((folder, name) -> !name.matches(NOT_NEEDED))) {
                bundles.add(context.installBundle(jar.toURI().toString()));
            }
            bundles.add(context.installBundle(new File(arguments[2]).toURI().toString()));
            for (Bundle bundle : bundles) {
                bundle.start();
            }
        } finally {
            framework.stop();
            framework.waitForStop(0);
        }
    }
}
