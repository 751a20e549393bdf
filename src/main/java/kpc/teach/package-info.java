/**
 * Explanations, mathematics and pictures, all made from the steps that ran and the planner's own
 * graph. Internal: not part of the public API.
 */
@NullMarked
package kpc.teach;

import org.jspecify.annotations.NullMarked;
