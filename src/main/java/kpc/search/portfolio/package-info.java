/**
 * Chooses among the methods of search, and has the two small ones that the others lack. Internal.
 */
@NullMarked
package kpc.search.portfolio;

import org.jspecify.annotations.NullMarked;
