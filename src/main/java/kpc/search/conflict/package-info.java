/** Knapsacks in which pairs of items exclude each other. Internal. */
@NullMarked
package kpc.search.conflict;

import org.jspecify.annotations.NullMarked;
