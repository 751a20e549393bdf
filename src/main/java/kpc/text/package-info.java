/** Bytes, encodings, positions, numerals, errors and notes, and safe output files. Internal. */
@NullMarked
package kpc.text;

import org.jspecify.annotations.NullMarked;
