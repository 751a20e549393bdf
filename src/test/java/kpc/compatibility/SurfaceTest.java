package kpc.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kpc.cli.Commands;
import kpc.format.catalog.Readers;
import kpc.pipeline.Solvers;
import kpc.testing.Cli;
import kpc.web.Playground;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/**
 * Guards the promise that programs keep working: the public API, the command line, the JSON keys
 * and the HTTP routes are listed in surface.txt, where a release may add lines and never remove
 * one.
 */
class SurfaceTest {
  private static final Path FOLDER = Path.of("src/test/resources/compatibility");

  /** With the first release's listing pinned, a line cannot go along with its code. */
  private static final String FIRST_RELEASE =
      "74d5674734c66bfbb0d1a889cb5d8463d294f213e7f28f934f970d971dc7dbf1";

  private static final String MODEL =
      "groups: g h; maximize p: 1 2 | 3; p <= 4; choose exactly one";

  @Test
  void theListingHoldsAllOfTheFirstRelease() throws Exception {
    List<String> released = Files.readAllLines(FOLDER.resolve("surface-1.txt"));
    byte[] text = (String.join("\n", released) + "\n").getBytes(UTF_8);
    assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text)))
        .as("surface-1.txt, which is never edited")
        .isEqualTo(FIRST_RELEASE);
    assertThat(Files.readAllLines(FOLDER.resolve("surface.txt"))).containsAll(released);
  }

  @Test
  void nothingIsRemovedAndAllThatIsNewIsListed() throws Exception {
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
    addKeys("keys check", Cli.piped(MODEL, "check", "-", "--json").ok(), present);
    addKeys(
        "keys check --instance all",
        Cli.piped(MODEL, "check", "-", "--instance", "all", "--json").ok(),
        present);
    addKeys("keys solve", Cli.piped(MODEL, "solve", "-", "--json").ok(), present);
    addRoutes(present);
    Files.write(Path.of("target/surface.txt"), present);

    List<String> listed = Files.readAllLines(FOLDER.resolve("surface.txt"));
    assertThat(listed.stream().filter(line -> !present.contains(line)))
        .as("released, and now gone")
        .isEmpty();
    assertThat(present.stream().filter(line -> !listed.contains(line)))
        .as("new, and kept for good once copied from target/surface.txt")
        .isEmpty();
  }

  /** Adds each key with the path to it, such as /items/name. */
  private static void addKeys(String lead, String text, Set<String> lines) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(text)) {
      while (json.nextToken() != null) {
        if (json.currentToken() == JsonToken.FIELD_NAME) {
          String path = json.getParsingContext().pathAsPointer().toString();
          lines.add(lead + " " + path.replaceAll("/[0-9]+", ""));
        }
      }
    }
  }

  /** Adds the routes that answer, the parameters that they heed, and the keys of their replies. */
  private static void addRoutes(Set<String> lines) throws Exception {
    HttpClient client =
        HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();
    try (Playground playground = Playground.start(0, System.err)) {
      URI root = URI.create(playground.address());
      if (client
              .send(HttpRequest.newBuilder(root).build(), HttpResponse.BodyHandlers.discarding())
              .statusCode()
          == 200) {
        lines.add("http GET /");
      }
      for (String route : List.of("/api/compile", "/api/solve")) {
        String lead = "http POST " + route;
        for (String model : List.of(MODEL, "maximize nothing")) {
          HttpResponse<String> reply = post(client, root.resolve(route + "?to=mmkp"), model);
          addKeys(lead + " " + reply.statusCode(), reply.body(), lines);
        }
        for (String name :
            List.of(
                "to",
                "presolve",
                "view",
                "markup",
                "fragment",
                "aggregate",
                "top",
                "sweep",
                "frontier")) {
          if (post(client, root.resolve(route + "?" + name + "=nonsense"), MODEL).statusCode()
              == 400) {
            lines.add(lead + "?" + name);
          }
        }
      }
      Map<String, String> further =
          Map.of(
              "/api/table", "Thing,Value\na,1\n",
              "/api/solve?top=2", MODEL,
              "/api/solve?sweep=c=1,2", "param c = 1; maximize p: 1 2; p <= c");
      for (Map.Entry<String, String> request : further.entrySet()) {
        HttpResponse<String> reply =
            post(client, root.resolve(request.getKey()), request.getValue());
        String route = request.getKey().replaceFirst("=.*", "");
        addKeys("http POST " + route + " " + reply.statusCode(), reply.body(), lines);
      }
      for (String view : List.of("steps", "mathematics", "lp", "mps", "kp")) {
        if (post(client, root.resolve("/api/compile?view=" + view), MODEL).statusCode() == 200) {
          lines.add("http POST /api/compile?view=" + view);
        }
      }
    }
  }

  private static HttpResponse<String> post(HttpClient client, URI address, String model)
      throws IOException, InterruptedException {
    return client.send(
        HttpRequest.newBuilder(address).POST(HttpRequest.BodyPublishers.ofString(model)).build(),
        HttpResponse.BodyHandlers.ofString());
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
