/** Tables in CSV, TSV and xlsx files, as people keep them. Internal. */
@NullMarked
package kpc.table;

import org.jspecify.annotations.NullMarked;
