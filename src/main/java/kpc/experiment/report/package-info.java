/** An experiment's figures, tables and plots. Internal. */
@NullMarked
package kpc.experiment.report;

import org.jspecify.annotations.NullMarked;
