/** The lists of all formats, and how a file's content picks one. */
@NullMarked
package kpc.format.catalog;

import org.jspecify.annotations.NullMarked;
