package kpc.solve.own;

import java.util.Objects;
import kpc.model.Model;
import kpc.solve.Answer;
import kpc.solve.Run;
import kpc.solve.Solver;
import kpc.solve.Start;

/** kpc's own exact search. It takes every kind and numbers of any width, and needs no library. */
public final class Native implements Solver {
  static final String NAME = "native";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String version() {
    String version = Native.class.getPackage().getImplementationVersion();
    return "kpc " + Objects.requireNonNullElse(version, "(unpackaged)");
  }

  @Override
  public Answer solve(Model model, Start start, Run run) {
    Attempt attempt = new Attempt(model, start, run);
    attempt.search(Long.MAX_VALUE);
    return attempt.answer();
  }
}
