package kpc.cli;

import kpc.model.Status;

/** The exit codes, which scripts rely on. */
final class Exit {
  static final int DONE = 0;
  static final int BAD_INPUT = 1;
  static final int BAD_USAGE = 2;
  static final int INFEASIBLE = 3;
  static final int NO_ANSWER = 4;
  static final int BUG = 70;

  private Exit() {}

  static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> DONE;
      case INFEASIBLE -> INFEASIBLE;
      case UNKNOWN -> NO_ANSWER;
    };
  }
}
