package kpc.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import kpc.doc.Document;
import kpc.doc.Markup;
import kpc.pipeline.OutputFormats;
import kpc.text.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the commands that write for people put their text. */
final class PageOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write to a file. Default: standard output.")
  @Nullable Path output;

  /** Returns the file to write, or null for standard output. */
  @Nullable Path file() {
    return output == null || output.toString().equals("-") ? null : output;
  }

  /** Returns the format that was named, or else the one of the file's ending, or else the first. */
  <T> T format(@Nullable T named, List<T> formats, Function<T, String> extension) {
    Path file = file();
    return named != null
        ? named
        : formats.stream()
            .filter(
                format -> file != null && OutputFormats.hasEnding(file, extension.apply(format)))
            .findFirst()
            .orElse(formats.get(0));
  }

  /** Writes a document, in colour if it is text for a terminal whose user has not declined that. */
  void write(Document document, Markup markup, boolean fragment, Terminal terminal)
      throws IOException {
    boolean colour =
        markup == Markup.TEXT
            && file() == null
            && terminal.outIsTerminal()
            && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(System.getenv("TERM"));
    write(
        colour ? Markup.coloured(document, fragment) : markup.render(document, fragment), terminal);
  }

  void write(String text, Terminal terminal) throws IOException {
    Path file = file();
    if (file == null) {
      terminal.print(text);
    } else {
      OutputFile.write(file, text);
    }
  }
}
