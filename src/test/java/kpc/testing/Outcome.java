package kpc.testing;

import static org.assertj.core.api.Assertions.assertThat;

/** How a command ended, and what it printed. */
public record Outcome(int code, String out, String err) {
  /** Returns the standard output of a command that must have succeeded. */
  public String ok() {
    assertThat(code).as("exit code, after:%n%s%s", out, err).isZero();
    return out;
  }
}
