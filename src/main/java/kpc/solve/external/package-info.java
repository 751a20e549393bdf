/** Solvers that are programs on the PATH. Internal. */
@NullMarked
package kpc.solve.external;

import org.jspecify.annotations.NullMarked;
