/**
 * What every search shares: a model's integer forms, and a few loops over primitive arrays. Each
 * subpackage holds one method of search. Internal.
 */
@NullMarked
package kpc.search;

import org.jspecify.annotations.NullMarked;
