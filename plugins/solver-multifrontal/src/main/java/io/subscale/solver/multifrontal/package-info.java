/**
 * The default solver: multifrontal LU on a nested dissection.
 *
 * <p>Analysis: {@code Dissection} splits the unknowns by separators into a tree of {@code Front}s, {@code Boundaries}
 * finds what each front couples to, and {@code Schedule} shares the tree among threads. Factorization:
 * {@code BlockFactors} is fast, in single precision with a fixed structure; {@code PivotedFactors} is sure, in double
 * precision with delayed pivots. {@code Refinement} brings either to double accuracy, and {@code RefinedFactorization}
 * moves from the first to the second when it must.
 */
@NullMarked
package io.subscale.solver.multifrontal;

import org.jspecify.annotations.NullMarked;
