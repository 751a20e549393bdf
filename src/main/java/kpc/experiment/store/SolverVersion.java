package kpc.experiment.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** A solver as {@code --solver} names it, and as it names itself. */
public record SolverVersion(String name, String version) {
  void write(JsonGenerator json) throws IOException {
    json.writeStringField("solver", name);
    json.writeStringField("solverVersion", version);
  }

  static SolverVersion read(JsonObject json) throws IOException {
    return new SolverVersion(json.text("solver"), json.text("solverVersion"));
  }
}
