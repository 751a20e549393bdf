/**
 * Branch and bound for any number of rows, on a dense dual simplex. Floating point only proposes:
 * each prune and fixing rests on a {@link kpc.search.tree.SafeBound}. Internal.
 */
@NullMarked
package kpc.search.tree;

import org.jspecify.annotations.NullMarked;
