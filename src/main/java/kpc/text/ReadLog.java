package kpc.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What reading turns up besides a model: notes for the user, and the other files that it took. */
public final class ReadLog {
  private final List<String> notes = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();

  /** Notes a decision that the user should know of. */
  public void note(String text) {
    notes.add(text);
  }

  public void opened(Path file) {
    files.add(file);
  }

  /** Returns the notes, a line each. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns the files that {@code table from} has read. */
  public List<Path> files() {
    return List.copyOf(files);
  }
}
