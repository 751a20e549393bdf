/** The layouts of public benchmark files. Internal. */
@NullMarked
package kpc.format.benchmark;

import org.jspecify.annotations.NullMarked;
