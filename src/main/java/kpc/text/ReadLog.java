package kpc.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kpc.model.Diagnostic;
import kpc.model.Location;

/** What reading turns up besides a model: notes for the user, and the other files that it took. */
public final class ReadLog {
  private final List<Finding> notes = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();

  /** Notes a decision that the user should know of. */
  public void note(String text) {
    notes.add(Finding.note(text));
  }

  /** Notes something about a part of the input. Finding its line takes a pass over the text. */
  public void note(Span where, String text) {
    note(where.location(), text);
  }

  /** Notes something about a place. */
  public void note(Location place, String text) {
    note(place, false, text);
  }

  /** Notes something about a place, which is printed with its column if that is needed. */
  public void note(Location place, boolean needsColumn, String text) {
    notes.add(new Finding(Finding.Severity.NOTE, Diagnostic.of(text).at(place), needsColumn));
  }

  public void opened(Path file) {
    files.add(file);
  }

  /** Returns the notes with their places. */
  public List<Finding> findings() {
    return List.copyOf(notes);
  }

  /** Returns the files that {@code table from} has read. */
  public List<Path> files() {
    return List.copyOf(files);
  }
}
