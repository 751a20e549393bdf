/** An experiment's plan and results, and the folder that keeps them. Internal. */
@NullMarked
package kpc.experiment.store;

import org.jspecify.annotations.NullMarked;
