package io.subscale.solver.petsc;

import io.subscale.api.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Checks the PETSc options of a case file. PETSc has options that load libraries, run Python, start a debugger and write
 * files, and adds more with each release, so only those known to be numerical pass.
 */
final class PetscOptions {
    private static final String PLACE = "method.petsc.options";

    /** The prefixes of the solvers inside a preconditioner. */
    private static final String NESTED = "(?:sub_|redundant_|mg_coarse_|mg_levels_(?:\\d+_)?){0,3}";

    /** MUMPS's controls 1 to 4 and 22 choose output files and factors on disk. */
    private static final Pattern NUMERICAL = Pattern.compile("-" + NESTED + "(?:"
            + "ksp_(?:type|rtol|atol|divtol|max_it|norm_type|pc_side|initial_guess_nonzero|error_if_not_converged"
            + "|richardson_scale|bcgsl_ell|gcr_restart|lgmres_augment"
            + "|gmres_(?:restart|modifiedgramschmidt|classicalgramschmidt|cgs_refinement_type))"
            + "|pc_(?:type|bjacobi_blocks|asm_(?:type|overlap|blocks)|jacobi_type|sor_(?:omega|its)|redundant_number"
            + "|mg_(?:type|levels|cycle_type)|gamg_(?:type|threshold|agg_nsmooths|coarse_eq_limit|aggressive_coarsening)"
            + "|factor_(?:mat_solver_type|mat_ordering_type|levels|fill|shift_type|shift_amount|zeropivot"
            + "|nonzeros_along_diagonal)"
            + "|hypre_(?:type|boomeramg_(?:strong_threshold|coarsen_type|interp_type|relax_type_(?:all|up|down|coarse)"
            + "|relax_weight_all|grid_sweeps_(?:all|up|down|coarse)|agg_nl|agg_num_paths|P_max|truncfactor|max_levels"
            + "|max_iter|max_row_sum|tol|cycle_type|restriction_type|no_CF)))"
            + "|mat_mumps_(?:icntl_(?:6|7|8|10|12|13|14|20|23|24|28|29|35|36|38)|cntl_[1-7])"
            + "|mat_superlu_dist_(?:equil|rowperm|colperm|replacetinypivot|iterrefine|parsymbfact))");

    /** With no value these print to standard output; a value could name a file. */
    private static final Pattern REPORT =
            Pattern.compile("-ksp_(?:view|monitor|monitor_true_residual|converged_reason)");

    private static final Pattern NAME = Pattern.compile("-[A-Za-z].*");

    /** Some types hand the work to an interpreter or to another program. */
    private static final Pattern VALUE = Pattern.compile(
            "(?i)(?!python|shell|matlab)(?:[a-z][a-z0-9_+-]*|[a-z]+(?:-[a-z]+)*/jacobi|[+-]?[0-9.][0-9.e+-]*)");

    private static final Pattern WORD = Pattern.compile("\\S+");

    private PetscOptions() {}

    /** The options of a text, each as its name and, after a space, any value. */
    static List<String> check(String text) {
        List<String> options = new ArrayList<>();
        String awaitingValue = "";
        for (Matcher words = WORD.matcher(text); words.find(); ) {
            String word = words.group();
            if (NAME.matcher(word).matches()) {
                requireKnown(word);
                options.add(word);
                awaitingValue = REPORT.matcher(word).matches() ? "" : word;
            } else if (!awaitingValue.isEmpty() && VALUE.matcher(word).matches()) {
                options.set(options.size() - 1, awaitingValue + " " + word);
                awaitingValue = "";
            } else {
                throw refusal(
                        options.isEmpty()
                                ? "\"" + word + "\" is not an option, which begins with a hyphen"
                                : "\"" + word + "\" is not allowed after " + options.get(options.size() - 1));
            }
        }
        return options;
    }

    private static void requireKnown(String name) {
        if (!NUMERICAL.matcher(name).matches() && !REPORT.matcher(name).matches()) {
            throw refusal(name + " is not among the PETSc options that a case file may give");
        }
    }

    private static InputException refusal(String reason) {
        return new InputException(
                PLACE,
                reason,
                "Check the spelling. A case file may only tune the solver; any other option can be given in the"
                        + " environment variable PETSC_OPTIONS.");
    }
}
