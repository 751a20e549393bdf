package kpc.cli;

import java.nio.file.Path;
import java.time.Duration;
import kpc.model.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Reads the two commonest command lines without picocli, whose start takes longer than compiling or
 * solving a small model. Anything else, and every mistake, is left to picocli.
 */
final class PlainCommands {
  private PlainCommands() {}

  static @Nullable Action parse(String[] args) {
    if (args.length > 1 && args[0].equals("solve") && !args[1].startsWith("-")) {
      return solve(args);
    }
    // No command's name has a point or a slash.
    boolean startsWithFile =
        args.length > 0
            && !args[0].startsWith("-")
            && (args[0].contains(".") || args[0].contains("/"));
    return startsWithFile ? compile(args) : null;
  }

  /** {@code FILE [--to KIND] [--emit FORMAT] [-o OUT] [--presolve]}. */
  private static @Nullable Action compile(String[] args) {
    CompileCommand command = new CompileCommand();
    command.file = args[0];
    for (int i = 1; i < args.length; i++) {
      String option = args[i];
      if (option.equals("--presolve") && command.route.presolve == null) {
        command.route.presolve = true;
        continue;
      }
      if (++i == args.length || args[i].startsWith("-")) {
        return null;
      }
      String value = args[i];
      if (option.equals("--to") && command.route.to == null && Kind.named(value).isPresent()) {
        command.route.to = Kind.named(value).get();
      } else if (option.equals("--emit") && command.output.emit == null) {
        command.output.emit = value;
      } else if (option.equals("-o") && command.output.output == null) {
        command.output.output = Path.of(value);
      } else {
        return null;
      }
    }
    return command;
  }

  /**
   * {@code solve FILE [--instance N] [--json] [--time-limit S] [--sweep P=V]}, with S in whole
   * seconds.
   */
  private static @Nullable Action solve(String[] args) {
    SolveCommand command = new SolveCommand();
    command.file = args[1];
    for (int i = 2; i < args.length; i++) {
      if (args[i].equals("--json") && !command.report.json) {
        command.report.json = true;
      } else if (args[i].equals("--instance")
          && command.model.instance == null
          && i + 1 < args.length
          && !args[i + 1].startsWith("-")) {
        command.model.instance = args[++i];
      } else if (args[i].equals("--sweep")
          && command.question.sweep == null
          && i + 1 < args.length
          && !args[i + 1].startsWith("-")) {
        command.question.sweep = args[++i];
      } else if (args[i].equals("--time-limit")
          && command.timeLimit == null
          && i + 1 < args.length
          && args[i + 1].matches("[1-9][0-9]{0,5}")) {
        command.timeLimit = Duration.ofSeconds(Long.parseLong(args[++i]));
      } else {
        return null;
      }
    }
    return command;
  }
}
