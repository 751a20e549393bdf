package kpc.experiment.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import kpc.model.Kind;
import kpc.model.Sense;

/**
 * An instance under test.
 *
 * @param set its file, or its generated set: a row of the report
 * @param instance its id within the set
 * @param fingerprint the {@link Fingerprint} of its numbers, or of its recipe if it is generated
 * @param generated whether each job draws it anew from the set of that name, instead of reading it
 */
public record Subject(
    String set, String instance, String fingerprint, boolean generated, Kind kind, Sense sense) {
  /** Returns the formulation in which it is written. */
  public Formulation original() {
    return new Formulation(kind, false);
  }

  /** Returns its name, for messages. */
  public String name() {
    return set + " #" + instance;
  }

  void write(JsonGenerator json) throws IOException {
    json.writeStringField("set", set);
    json.writeStringField("instance", instance);
    json.writeStringField("fingerprint", fingerprint);
    json.writeBooleanField("generated", generated);
    json.writeStringField("kind", kind.toString());
    json.writeStringField("sense", sense.toString());
  }

  static Subject read(JsonObject json) throws IOException {
    return new Subject(
        json.text("set"),
        json.text("instance"),
        json.text("fingerprint"),
        json.get("generated", Boolean.class),
        json.constant("kind", Kind.class),
        json.constant("sense", Sense.class));
  }
}
