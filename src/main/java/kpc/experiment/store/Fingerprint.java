package kpc.experiment.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import kpc.model.Column;
import kpc.model.Model;

/**
 * The first 96 bits of a SHA-256. Stored results are found by these, so what goes into one never
 * changes; for the same reason a model is hashed by its numbers and not by any writer's text.
 */
public final class Fingerprint {
  private static final int BYTES = 12;

  private final MessageDigest digest;

  private Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  /** Returns the fingerprint of some values, each taken as its text. */
  public static String of(List<?> values) {
    Fingerprint print = new Fingerprint();
    values.forEach(print::add);
    return print.text();
  }

  /** Returns the fingerprint of all that a solver sees of a model: not its names or its title. */
  public static String of(Model model) {
    Fingerprint print = new Fingerprint();
    print.add(model.kind()).add(model.objective().sense()).add(model.size());
    print.add(model.groups().count());
    for (int group = 0; group < model.groups().count(); group++) {
      print.add(model.groups().size(group));
    }
    print.line(model.objective().profits(), "+", model.objective().offset());
    model.knapsacks().forEach(row -> print.line(row.weights(), "<=", row.bound()));
    model.demands().forEach(row -> print.line(row.weights(), ">=", row.bound()));
    return print.text();
  }

  private void line(Column column, String relation, BigDecimal constant) {
    for (int item = column.nextNonZero(0);
        item < column.size();
        item = column.nextNonZero(item + 1)) {
      add(item).add(column.get(item).toPlainString());
    }
    add(relation).add(constant.toPlainString());
  }

  private Fingerprint add(Object value) {
    digest.update(value.toString().getBytes(UTF_8));
    digest.update((byte) 0);
    return this;
  }

  private String text() {
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
  }
}
