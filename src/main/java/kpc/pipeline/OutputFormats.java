package kpc.pipeline;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import kpc.format.ModelWriter;
import kpc.format.catalog.Writers;
import kpc.model.KpcException;
import kpc.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Chooses the writer of a model, among the formats for programs and the typeset ones. */
public final class OutputFormats {
  private OutputFormats() {}

  /** Returns the names that {@code --emit} takes. */
  public static List<String> names() {
    return Stream.concat(Writers.ALL.stream(), Typesetter.all(false).stream())
        .map(ModelWriter::name)
        .toList();
  }

  /** Returns the writer with a name. A typeset format writes the body alone for a fragment. */
  public static ModelWriter named(String name, boolean fragment) {
    // The common formats come first, so that compiling loads nothing of the typesetter.
    for (ModelWriter writer : Writers.ALL) {
      if (writer.name().equalsIgnoreCase(name)) {
        return writer;
      }
    }
    for (ModelWriter writer : Typesetter.all(fragment)) {
      if (writer.name().equalsIgnoreCase(name)) {
        return writer;
      }
    }
    throw new KpcException(
        "kpc does not write '" + name + "'", Spelling.hint(name, names(), "the formats are: "));
  }

  /** Returns the writer that a file's ending asks for, and LP for another ending or no file. */
  public static ModelWriter forFile(@Nullable Path file, boolean fragment) {
    if (file != null) {
      for (ModelWriter writer : Writers.ALL) {
        if (hasEnding(file, writer.extension())) {
          return writer;
        }
      }
      for (ModelWriter writer : Typesetter.all(fragment)) {
        if (hasEnding(file, writer.extension())) {
          return writer;
        }
      }
    }
    return Writers.ALL.get(0);
  }

  /** Returns whether a writer typesets for people, and so can write a fragment. */
  public static boolean isTypeset(ModelWriter writer) {
    return writer instanceof Typesetter;
  }

  /** Returns whether a file's name has an ending, before any .gz. */
  public static boolean hasEnding(Path file, String extension) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith("." + extension) || name.endsWith("." + extension + ".gz");
  }
}
