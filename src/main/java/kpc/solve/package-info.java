/** What every solver takes and gives. The solvers are in the subpackages. Internal. */
@NullMarked
package kpc.solve;

import org.jspecify.annotations.NullMarked;
