package io.subscale.solver.petsc;

import java.nio.file.Path;

/**
 * How the ranks are run here. These settings name programs and folders, so they come from whoever starts Subscale and
 * never from a case file.
 *
 * @param launcher a command such as {@code srun -n 64}; empty for {@code mpiexec} on this machine
 * @param python an interpreter with petsc4py; empty to look for one
 * @param folder where to put the files that the ranks read; they must all see it
 */
record Site(String launcher, String python, Path folder) {
    static Site ofThisProcess() {
        String folder = setting("subscale.petsc.folder", "SUBSCALE_PETSC_FOLDER");
        return new Site(
                setting("subscale.mpi.launcher", "SUBSCALE_MPI_LAUNCHER"),
                setting("subscale.python", "SUBSCALE_PYTHON"),
                Path.of(folder.isEmpty() ? System.getProperty("java.io.tmpdir") : folder)
                        .toAbsolutePath());
    }

    private static String setting(String property, String variable) {
        return System.getProperty(property, System.getenv().getOrDefault(variable, ""))
                .strip();
    }
}
