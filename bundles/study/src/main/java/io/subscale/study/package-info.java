/** Studies of one case: the ranking of tau providers, convergence and sweeps. */
@NullMarked
package io.subscale.study;

import org.jspecify.annotations.NullMarked;
