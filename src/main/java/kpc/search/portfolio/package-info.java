/**
 * Chooses among the methods of search, and holds the small methods that need no package of their
 * own. Internal.
 */
@NullMarked
package kpc.search.portfolio;

import org.jspecify.annotations.NullMarked;
