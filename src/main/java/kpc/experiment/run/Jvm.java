package kpc.experiment.run;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The command that starts another JVM like this one. */
final class Jvm {
  private Jvm() {}

  /** Returns the command up to a class's arguments. It works from any folder. */
  static List<String> command(Class<?> main, List<String> options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // Heap sizes and the like are passed on; a debugger or profiler is for this JVM alone.
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !option.matches("(?s)-(agent|javaagent|Xrun|XX:StartFlight).*"))
        .forEach(command::add);
    command.addAll(options);
    command.add("-cp");
    command.add(
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(Collectors.joining(File.pathSeparator)));
    command.add(main.getName());
    return command;
  }
}
