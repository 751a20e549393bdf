package kpc.experiment.store;

/**
 * Where a solve ran. A resumed run may differ in these, so the report lists each that occurs.
 *
 * @param machine the processor, memory, system and JVM
 * @param runner how jobs were run, such as "2 at a time" or "Slurm"
 */
public record Setup(String host, String machine, String kpcVersion, String runner) {}
