package kpc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kpc.cli.Commands;
import kpc.model.Kind;
import kpc.testing.Cli;
import kpc.testing.Needs;
import kpc.testing.Processes;
import kpc.transform.Chain;
import kpc.transform.Planner;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/**
 * Runs what the manual shows. A code block marked {@code kp NAME} (or csv, json, text) is saved as
 * that file; a bare {@code kp} block must be a valid model; in a {@code console} block each command
 * after "$ " must print the lines below it, where a line "..." stands for any lines.
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)(?: (\\S+))?\\n(.*?)^```$");

  @TempDir Path folder;
  @TempDir Path bin;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void showsWhatKpcReallyPrints(Path page) throws IOException {
    FileUtils.copyDirectory(new File("examples"), folder.resolve("examples").toFile());
    String java =
        Cli.command(List.of("-XX:+UseSerialGC")).stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    Files.writeString(bin.resolve("kpc"), "#!/bin/sh\nexec " + java + " \"$@\"\n")
        .toFile()
        .setExecutable(true);
    Matcher block = BLOCK.matcher(Files.readString(page));
    while (block.find()) {
      String text = block.group(3);
      if (block.group(2) != null) {
        Files.writeString(folder.resolve(block.group(2)), text);
      } else if (block.group(1).equals("kp")) {
        Cli.piped(text, "check", "-").ok();
      } else if (block.group(1).equals("java")) {
        assertThat(Files.readString(Path.of("examples/library/src/main/java/example/Packing.java")))
            .containsIgnoringWhitespaces(text);
      } else if (block.group(1).equals("console")) {
        Stream.of(text.split("(?m)^\\$ ")).skip(1).forEach(this::check);
      }
    }
  }

  private void check(String commandAndOutput) {
    String[] parts = commandAndOutput.split("(?<!\\\\)\n", 2);
    Pattern.compile("^(?:glpsol|cbc)|(?<=--solver )cbc")
        .matcher(parts[0])
        .results()
        .forEach(program -> Needs.program(program.group()));
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-c", parts[0])
            .directory(folder.toFile())
            .redirectErrorStream(true);
    shell
        .environment()
        .merge("PATH", bin.toString(), (path, first) -> first + File.pathSeparator + path);
    String printed = Processes.run(shell).out();
    String pattern =
        parts[1]
            .stripTrailing()
            .lines()
            .map(
                line ->
                    line.strip().equals("...")
                        ? "(?s:.*?)"
                        : Pattern.quote(line.stripTrailing()) + " *\n")
            .collect(Collectors.joining());
    assertThat(printed.matches(pattern + "\\s*"))
        .as("$ %s%nprinted:%n%s%nbut the page shows:%n%s", parts[0], printed, parts[1])
        .isTrue();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    Matcher link =
        Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)")
            .matcher(Files.readString(page));
    while (link.find()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(
                Files.readAllLines(target).stream()
                    .filter(line -> line.startsWith("#"))
                    .map(ManualTest::anchor))
            .contains(link.group(2));
      }
    }
  }

  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-');
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    assertThat(Files.readString(Path.of("README.md")))
        .contains(pages().stream().skip(1).map(page -> "(" + page + ")").toList());
  }

  @Test
  void everyOptionIsInTheReference() throws IOException {
    String page =
        Files.readString(Path.of("docs/command-line.md"))
            + Files.readString(Path.of("docs/experiment.md"));
    CommandLine root = Commands.all();
    Stream.concat(Stream.of(root), root.getSubcommands().values().stream())
        .filter(command -> !command.getCommandSpec().usageMessage().hidden())
        .flatMap(command -> command.getCommandSpec().options().stream())
        .filter(option -> !option.hidden())
        .forEach(option -> assertThat(page).contains(option.longestName()));
  }

  @Test
  void theTableOfRoutesIsThePlanners() throws IOException {
    String page = Files.readString(Path.of("docs/transformations.md"));
    Map<String, String> letters = new HashMap<>();
    Pattern.compile("(?m)^### (.+) \\((\\w)\\)$")
        .matcher(page)
        .results()
        .forEach(rule -> letters.put(rule.group(1).toLowerCase(Locale.ROOT), rule.group(2)));
    StringBuilder table = new StringBuilder();
    for (Kind from : Kind.values()) {
      table.append("| **").append(from).append("** |");
      for (Kind to : Kind.values()) {
        Optional<String> rules =
            Planner.chains(from, to).stream()
                .filter(Chain::always)
                .findFirst()
                .map(
                    chain ->
                        chain.links().stream()
                            .map(link -> letters.get(link.rule().description().name()))
                            .collect(Collectors.joining(" ")));
        table.append(' ').append(from == to ? "=" : rules.orElse("-")).append(" |");
      }
      table.append('\n');
    }
    assertThat(page).contains(table);
  }
}
