/**
 * The rules between formulations, and the planner that chains them. Internal: not part of the
 * public API.
 */
@NullMarked
package kpc.transform;

import org.jspecify.annotations.NullMarked;
