package kpc.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kpc.cli.Commands;
import kpc.format.catalog.Readers;
import kpc.pipeline.Solvers;
import kpc.testing.Cli;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/**
 * Guards the promise that programs keep working: the public API and the command line are listed in
 * surface.txt, where a release may add lines and never remove one.
 */
class SurfaceTest {
  @Test
  void nothingIsRemovedAndAllThatIsNewIsListed() throws IOException {
    Set<String> present = new TreeSet<>();
    new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("kpc").stream()
            .filter(type -> Set.of("kpc", "kpc.model").contains(type.getPackageName()))
            .forEach(type -> addType(type.reflect(), present));
    addCommand(Commands.all(), present);
    Readers.names().forEach(name -> present.add("format read " + name));
    Solvers.ALL.forEach(solver -> present.add("solver " + solver.name()));
    for (String command : List.of("check", "solve")) {
      Pattern.compile("\"(\\w+)\":")
          .matcher(Cli.kpc(command, "examples/menu.kp", "--json").ok())
          .results()
          .forEach(key -> present.add("json " + command + " " + key.group(1)));
    }
    Files.write(Path.of("target/surface.txt"), present);

    List<String> listed =
        Files.readAllLines(Path.of("src/test/resources/compatibility/surface.txt"));
    assertThat(listed.stream().filter(line -> !present.contains(line)))
        .as("released, and now gone")
        .isEmpty();
    assertThat(present.stream().filter(line -> !listed.contains(line)))
        .as("new, and kept for good once copied from target/surface.txt")
        .isEmpty();
  }

  private static void addType(Class<?> type, Set<String> lines) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    Stream.of(
            // Only newer JDKs print "sealed".
            Stream.of(type.toGenericString().replace("sealed ", "")),
            Stream.of(type.getConstructors()).map(constructor -> constructor.toGenericString()),
            Stream.of(type.getDeclaredMethods())
                .filter(
                    method ->
                        !method.isSynthetic()
                            && !method.getName().matches("equals|hashCode|toString"))
                .map(method -> method.toGenericString()),
            Stream.of(type.getDeclaredFields()).map(field -> field.toGenericString()))
        .flatMap(members -> members)
        .filter(member -> member.startsWith("public "))
        .forEach(
            member ->
                lines.add(
                    "java "
                        + type.getName()
                        + ": "
                        + member.replaceAll("public |\\b([a-z]+\\.)+(?=[A-Z])", "")));
  }

  private static void addCommand(CommandLine command, Set<String> lines) {
    CommandLine.Model.CommandSpec spec = command.getCommandSpec();
    String lead = "command " + spec.qualifiedName();
    lines.add(lead);
    for (CommandLine.Model.OptionSpec option : spec.options()) {
      Stream.of(option.names()).forEach(name -> lines.add(lead + " " + name));
      if (option.completionCandidates() != null) {
        option
            .completionCandidates()
            .forEach(
                value ->
                    lines.add(
                        lead + " " + option.longestName() + " " + value.toLowerCase(Locale.ROOT)));
      }
    }
    spec.negatedOptionsMap().keySet().forEach(name -> lines.add(lead + " " + name));
    spec.usageMessage().exitCodeList().keySet().forEach(code -> lines.add(lead + " exit " + code));
    command.getSubcommands().values().forEach(subcommand -> addCommand(subcommand, lines));
  }
}
