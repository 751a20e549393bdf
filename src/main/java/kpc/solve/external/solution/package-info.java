/** Solvers' solution files. Internal. */
@NullMarked
package kpc.solve.external.solution;

import org.jspecify.annotations.NullMarked;
