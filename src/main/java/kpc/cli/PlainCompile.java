package kpc.cli;

import java.nio.file.Path;
import kpc.model.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code FILE [--to KIND] [--emit FORMAT] [-o OUT]} without picocli, whose start takes longer
 * than compiling a small model. Anything else, and every mistake, is left to picocli.
 */
final class PlainCompile {
  private PlainCompile() {}

  static @Nullable CompileCommand parse(String[] args) {
    // No command's name has a point or a slash.
    if (args.length % 2 == 0
        || args[0].startsWith("-")
        || !(args[0].contains(".") || args[0].contains("/"))) {
      return null;
    }
    CompileCommand command = new CompileCommand();
    command.file = args[0];
    for (int i = 1; i < args.length; i += 2) {
      String value = args[i + 1];
      if (value.startsWith("-")) {
        return null;
      } else if (args[i].equals("--to")
          && command.route.to == null
          && Kind.named(value).isPresent()) {
        command.route.to = Kind.named(value).get();
      } else if (args[i].equals("--emit") && command.output.emit == null) {
        command.output.emit = value;
      } else if (args[i].equals("-o") && command.output.output == null) {
        command.output.output = Path.of(value);
      } else {
        return null;
      }
    }
    return command;
  }
}
