package kpc.experiment.store;

import java.io.IOException;
import kpc.model.Kind;

/** The form in which a solver gets an instance. */
public record Formulation(Kind kind, boolean presolved) {
  private static final String PRESOLVED = "+presolve";

  static Formulation parse(String text) throws IOException {
    return new Formulation(
        Kind.named(text.replace(PRESOLVED, "")).orElseThrow(() -> JsonObject.wrong("formulation")),
        text.endsWith(PRESOLVED));
  }

  /** Returns, for example, "mmkp" or "mkp+presolve". */
  @Override
  public String toString() {
    return kind + (presolved ? PRESOLVED : "");
  }
}
