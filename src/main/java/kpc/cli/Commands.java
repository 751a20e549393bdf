package kpc.cli;

import java.io.File;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import kpc.model.Kind;
import kpc.solve.Solver;
import kpc.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The list of commands, and picocli's set-up for them. */
public final class Commands {
  private static final List<String> NAMES =
      List.of("check", "solve", "lift", "explain", "routes", "generate", "bench", "serve");

  private Commands() {}

  private static Action create(String name) {
    return switch (name) {
      case "check" -> new CheckCommand();
      case "solve" -> new SolveCommand();
      case "lift" -> new LiftCommand();
      case "explain" -> new ExplainCommand();
      case "routes" -> new RoutesCommand();
      case "serve" -> new ServeCommand();
      case "generate" -> new GenerateCommand();
      case "bench" -> new BenchCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Returns the whole command line, for the help, the man page and shell completion. */
  public static CommandLine all() {
    return with(NAMES);
  }

  private static CommandLine with(List<String> names) {
    CommandLine root = new CommandLine(new CompileCommand());
    for (String name : names) {
      root.addSubcommand(name, create(name));
    }
    return root.setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(26)
        .registerConverter(Kind.class, Converters::kind)
        .registerConverter(BigDecimal.class, Converters::number)
        .registerConverter(Duration.class, Converters::seconds)
        .registerConverter(Solver.class, Converters::solver);
  }

  /** Returns what the arguments ask for. Only that command is set up, since each takes time. */
  static Action parse(String[] args) {
    if (args.length == 0) {
      return terminal -> {
        terminal.err().print(all().getUsageMessage(CommandLine.Help.Ansi.OFF));
        return Exit.BAD_USAGE;
      };
    }
    CommandLine command;
    try {
      List<CommandLine> parsed =
          with(NAMES.contains(args[0]) ? List.of(args[0]) : List.of())
              .parseArgs(args)
              .asCommandLineList();
      command = parsed.get(parsed.size() - 1);
    } catch (ParameterException e) {
      throw new UsageException(explained(e, args));
    }
    if (command.isUsageHelpRequested()) {
      return printing(
          (command.getParent() == null ? all() : command)
              .getUsageMessage(CommandLine.Help.Ansi.OFF));
    }
    if (command.isVersionHelpRequested()) {
      return printing("kpc " + version() + "\n");
    }
    return command.getCommand();
  }

  /** Returns the version, which only a jar knows. */
  public static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  private static Action printing(String text) {
    return terminal -> {
      terminal.print(text);
      return Exit.DONE;
    };
  }

  private static String explained(ParameterException e, String[] args) {
    String message = String.valueOf(e.getMessage());
    if (!(e instanceof CommandLine.UnmatchedArgumentException unmatched)) {
      return message;
    }
    String extra = unmatched.getUnmatched().get(0);
    if (unmatched.isUnknownOption()) {
      Set<String> options = e.getCommandLine().getCommandSpec().optionsMap().keySet();
      return "unknown option '"
          + extra
          + "'"
          + Spelling.nearest(extra, options)
              .map(name -> "; did you mean '" + name + "'?")
              .orElse("");
    }
    if (!NAMES.contains(args[0]) && !args[0].startsWith("-") && !new File(args[0]).exists()) {
      return "'"
          + args[0]
          + "' is neither a command nor a file; "
          + Spelling.hint(args[0], NAMES, "the commands are: ");
    }
    return Stream.of(args)
        .skip(1)
        .filter(NAMES::contains)
        .findFirst()
        .map(name -> "the command comes first, as in: kpc " + name + " FILE")
        .orElse("unexpected argument '" + extra + "'");
  }

  static String helpFor(String[] args) {
    return args.length > 0 && NAMES.contains(args[0]) ? "kpc " + args[0] + " --help" : "kpc --help";
  }
}
