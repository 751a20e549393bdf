package kpc.solve.external.solution;

/** One solver's solution files. To add one, implement this and list it in {@link SolutionFiles}. */
interface SolutionReader {
  /** Says from the first few thousand bytes whether a file is this solver's. */
  boolean resembles(String head);

  /** Enters the file's status and values. */
  void read(SolutionLines lines, Assignment assignment);
}
