package io.subscale.solver.petsc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.subscale.api.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PetscOptionsTest {
    @Test
    void numericalOptionsPass() {
        assertEquals(
                List.of("-ksp_rtol 1e-11", "-ksp_monitor", "-sub_pc_type lu", "-mat_mumps_icntl_10 -2"),
                PetscOptions.check(" -ksp_rtol 1e-11 -ksp_monitor\n-sub_pc_type  lu -mat_mumps_icntl_10 -2"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-dll_append plugin.so", "-python", "-pc_type python", "-sub_ksp_type Python",
                        "-pc_python_type module.Class",
                "-pc_factor_mat_solver_type matlab", "-start_in_debugger", "-options_file more", "-log_view", "-info",
                "-ksp_view_mat binary", "-ksp_view binary", "-ksp_monitor :out.txt", "-mat_mumps_icntl_22 1",
                        "-mat_mumps_icntl_3 7",
                "-pc_type ../lu", "-pc_type lu lu", "pc_type lu", "-ksp_typo gmres"
            })
    void whatCouldRunCodeOrTouchFilesIsRefused(String text) {
        assertEquals(
                "method.petsc.options",
                assertThrows(InputException.class, () -> PetscOptions.check(text))
                        .place());
    }

    @Test
    void aLauncherIsSplitOutsideQuotes() {
        assertEquals(
                List.of("/my mpi/srun", "-n", "4", "--comment=a b"),
                Launch.words(" \"/my mpi/srun\"  -n 4 --comment='a b'"));
    }
}
