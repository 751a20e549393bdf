/** Runs jobs, each in a JVM of its own, on this machine or on Slurm. Internal. */
@NullMarked
package kpc.experiment.run;

import org.jspecify.annotations.NullMarked;
