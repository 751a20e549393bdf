/** The solvers, and the exact check of their answers. Internal: not part of the public API. */
@NullMarked
package kpc.solve;

import org.jspecify.annotations.NullMarked;
