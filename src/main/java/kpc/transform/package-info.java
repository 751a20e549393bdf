/**
 * The rules between formulations, the planner that chains them, and presolve. Internal: not part of
 * the public API.
 */
@NullMarked
package kpc.transform;

import org.jspecify.annotations.NullMarked;
