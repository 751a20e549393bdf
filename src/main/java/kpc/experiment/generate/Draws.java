package kpc.experiment.generate;

/**
 * Uniform draws from SplitMix64. It is spelled out here because the JDK promises the sequence only
 * of java.util.Random, which ignores 16 bits of a seed and starts alike for neighbouring seeds.
 */
final class Draws {
  private long state;

  Draws(long seed) {
    state = seed;
  }

  long bits() {
    state += 0x9e3779b97f4a7c15L;
    long mixed = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }

  /** Returns an integer from {@code least} to {@code most}; the bias is below one in 10^9. */
  long integer(long least, long most) {
    return least + (bits() >>> 1) % (most - least + 1);
  }

  long[] integers(int count, long least, long most) {
    long[] values = new long[count];
    for (int i = 0; i < count; i++) {
      values[i] = integer(least, most);
    }
    return values;
  }

  long[][] rows(int rows, int items, long least, long most) {
    long[][] matrix = new long[rows][];
    for (int row = 0; row < rows; row++) {
      matrix[row] = integers(items, least, most);
    }
    return matrix;
  }

  /** Returns a real number between two others. Since Java 17 this rounds alike on every JVM. */
  double real(double least, double most) {
    return least + (bits() >>> 11) * 0x1p-53 * (most - least);
  }
}
