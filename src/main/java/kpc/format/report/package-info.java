/** Results for people, programs and spreadsheets. Internal. */
@NullMarked
package kpc.format.report;

import org.jspecify.annotations.NullMarked;
