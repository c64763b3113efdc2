package io.subscale.linalg;

/** Makes netlib-java use its Java routines at once. Left alone, it logs a warning for each native library that it lacks. */
public final class JavaLapack {
    private static final String PACKAGE = "com.github.fommil.netlib.";

    private JavaLapack() {}

    /** Call this before anything uses netlib-java. It leaves the system properties as it found them. */
    public static synchronized void load() {
        initialize("BLAS");
        initialize("LAPACK");
    }

    private static void initialize(String library) {
        String name = PACKAGE + library;
        String earlier = System.setProperty(name, PACKAGE + "F2j" + library);
        try {
            Class.forName(name);
        } catch (ClassNotFoundException absent) {
            throw new IllegalStateException("the linalg bundle was built without netlib-java", absent);
        } finally {
            if (earlier == null) {
                System.clearProperty(name);
            } else {
                System.setProperty(name, earlier);
            }
        }
    }
}
