/**
 * Chooses among the methods of search, and has the small ones that stand between them. Internal.
 */
@NullMarked
package kpc.search.portfolio;

import org.jspecify.annotations.NullMarked;
