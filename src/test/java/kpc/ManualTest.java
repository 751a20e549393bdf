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
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kpc.cli.Commands;
import kpc.model.Kind;
import kpc.testing.Cli;
import kpc.testing.Needs;
import kpc.testing.Outcome;
import kpc.testing.Processes;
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
 * after "$ " must print the lines below it, where a line "..." stands for any lines. It must also
 * end with the exit code that those lines imply, or with the one that a following "$ echo $?"
 * shows. In an {@code sh} block, each command of kpc must succeed. Every page under docs/ is found,
 * with no list to keep.
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)(?: (\\S+))?\\n(.*?)^```$");

  private static final Pattern SHOWN_CODE = Pattern.compile("\\$ echo \\$\\?\n(\\d+)\\s*\\z");

  /**
   * Records each failure, which a pipe or a later command on the line would hide from the shell.
   */
  private static final String WRAPPER =
      """
      #!/bin/sh
      %s "$@" || { code=$?; echo $code >>"$FAILURES"; exit $code; }
      """;

  @TempDir Path folder;
  @TempDir Path bin;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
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
    Files.writeString(bin.resolve("kpc"), WRAPPER.formatted(java)).toFile().setExecutable(true);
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
        String[] commands = text.split("(?m)^\\$ (?!echo \\$\\?$)", -1);
        for (int at = 1; at < commands.length; at++) {
          check(commands[at]);
        }
      } else if (block.group(1).equals("sh")) {
        for (String command : text.split("(?<!\\\\)\n", -1)) {
          checkUnshown(command.replaceFirst("^tools/kpc ", "kpc "));
        }
      }
    }
  }

  /** Runs a command whose output the page leaves out. ServerTest starts and stops the server. */
  private void checkUnshown(String command) {
    if (!command.startsWith("kpc ") || command.startsWith("kpc serve")) {
      return;
    }
    ProcessBuilder shell = shell(command);
    if (command.contains("--paper")) {
      // Without its solvers, the experiment stops once it has accepted its options.
      shell.environment().put("PATH", bin.toString());
      Outcome outcome = Processes.run(shell);
      assertThat(outcome.out()).contains("cbc", "PATH");
      assertThat(outcome.code()).as(command).isEqualTo(4);
    } else {
      assertThat(Processes.run(shell).ok()).as(command).isNotEmpty();
    }
  }

  private ProcessBuilder shell(String command) {
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-c", command)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    shell
        .environment()
        .merge("PATH", bin.toString(), (path, first) -> first + File.pathSeparator + path);
    shell.environment().put("FAILURES", bin.resolve("failures").toString());
    return shell;
  }

  private void check(String shown) throws IOException {
    Matcher shownCode = SHOWN_CODE.matcher(shown);
    boolean explicit = shownCode.find();
    String commandAndOutput = explicit ? shown.substring(0, shownCode.start()) : shown;
    String[] parts = commandAndOutput.split("(?<!\\\\)\n", 2);
    Pattern.compile("^(?:glpsol|cbc)|(?<=--solver )(?:cbc|highs|scip)")
        .matcher(parts[0])
        .results()
        .forEach(program -> Needs.program(program.group()));
    Path failures = Files.writeString(bin.resolve("failures"), "");
    Outcome outcome = Processes.run(shell(parts[0]));
    String printed = outcome.out();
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
    int code =
        Files.readAllLines(failures).stream()
            .map(Integer::valueOf)
            .findFirst()
            .orElse(outcome.code());
    assertThat(code)
        .as("the exit code of: %s", parts[0])
        .isEqualTo(explicit ? Integer.parseInt(shownCode.group(1)) : impliedCode(parts[1]));
  }

  private static int impliedCode(String output) {
    if (Pattern.compile("(?m)^\\S+: error: ").matcher(output).find()) {
      return 1;
    }
    Matcher status =
        Pattern.compile("(?m)(?:^|\"status\": \")(infeasible|unknown)[:\"]").matcher(output);
    return !status.find() ? 0 : status.group(1).equals("infeasible") ? 3 : 4;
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
    // The reference is the page on the command line, and the tables of the other pages.
    StringBuilder reference = new StringBuilder(Files.readString(Path.of("docs/command-line.md")));
    for (Path page : pages()) {
      Files.readAllLines(page).stream()
          .filter(line -> line.startsWith("|"))
          .forEach(reference::append);
    }
    Set<String> named =
        Pattern.compile("(?<![-\\w])--?[A-Za-z][-\\w]*")
            .matcher(reference)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toSet());
    CommandLine root = Commands.all();
    List<String> options =
        Stream.concat(Stream.of(root), root.getSubcommands().values().stream())
            .filter(command -> !command.getCommandSpec().usageMessage().hidden())
            .flatMap(command -> command.getCommandSpec().options().stream())
            .filter(option -> !option.hidden())
            .flatMap(option -> Stream.of(option.names()))
            .distinct()
            .toList();
    assertThat(options)
        .contains("--out", "-e")
        .filteredOn(option -> !named.contains(option))
        .isEmpty();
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
        String rules =
            Planner.general(from, to).links().stream()
                .map(link -> letters.get(link.rule().description().name()))
                .collect(Collectors.joining(" "));
        table.append(' ').append(from == to ? "=" : rules).append(" |");
      }
      table.append('\n');
    }
    assertThat(page).contains(table);
  }
}
