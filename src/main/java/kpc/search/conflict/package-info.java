/** Knapsacks in which pairs of items exclude each other. */
@NullMarked
package kpc.search.conflict;

import org.jspecify.annotations.NullMarked;
