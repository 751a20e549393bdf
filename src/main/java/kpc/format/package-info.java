/** Readers and writers of every other file format. Internal: not part of the public API. */
@NullMarked
package kpc.format;

import org.jspecify.annotations.NullMarked;
