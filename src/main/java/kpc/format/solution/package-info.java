/** Solvers' solution files. Internal. */
@NullMarked
package kpc.format.solution;

import org.jspecify.annotations.NullMarked;
