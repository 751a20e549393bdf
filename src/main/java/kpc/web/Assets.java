package kpc.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kpc.doc.Markup;
import kpc.model.KpcException;
import kpc.teach.Family;

/** The fixed list of what GET serves. It comes from the jars, and no request names a file. */
final class Assets {
  /** The examples, in the order of the menu. */
  static final List<String> EXAMPLES =
      List.of(
          "lineup",
          "shopping",
          "projects",
          "vans",
          "budget",
          "menu",
          "streams",
          "paper/kp",
          "paper/mkp",
          "paper/mdmkp",
          "paper/mckp",
          "paper/mmkp",
          "paper/gubmkp",
          "paper/mdmmkp");

  private static final List<String> SCRIPTS =
      List.of(
          "app",
          "completion",
          "diagram",
          "dom",
          "drafts",
          "editor",
          "link",
          "outline",
          "questions",
          "server",
          "solution",
          "status",
          "tables");

  private static final String SCRIPT = "text/javascript";

  private Assets() {}

  static Map<String, Reply> load() {
    Map<String, Reply> assets = new HashMap<>();
    assets.put(
        "/",
        reply(
            "text/html",
            text("index.html").replace("<!-- family -->", Family.whole(true).sketch())));
    assets.put(
        "/app.css",
        reply(
            "text/css",
            text("app.css")
                + text("diagram.css")
                + text("editor.css")
                + text("solution.css")
                + Markup.styleSheet()));
    assets.put("/icon.svg", reply("image/svg+xml", text("icon.svg")));
    for (String script : SCRIPTS) {
      assets.put("/" + script + ".js", reply(SCRIPT, text(script + ".js")));
    }
    assets.put("/ace.js", reply(SCRIPT, editor()));
    assets.put(
        "/api/examples",
        Reply.json(
            200,
            json -> {
              for (String example : EXAMPLES) {
                json.writeStringField(example, text("examples/" + example + ".kp"));
              }
            }));
    return Map.copyOf(assets);
  }

  /** Returns Ace with its search box and completion. The build copies just these from its jar. */
  private static String editor() {
    String version =
        text("/META-INF/maven/org.webjars/ace/pom.properties")
            .replaceAll("(?s).*version=(\\S+).*", "$1");
    String folder = "/META-INF/resources/webjars/ace/" + version + "/";
    return Stream.of("ace.js", "ext-searchbox.js", "ext-language_tools.js")
        .map(file -> text(folder + "src-min-noconflict/" + file))
        .collect(Collectors.joining("\n", "/*\n" + text(folder + "LICENSE") + "*/\n", ""));
  }

  private static Reply reply(String type, String text) {
    return new Reply(200, type, text.getBytes(UTF_8));
  }

  private static String text(String resource) {
    try (InputStream in = Assets.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new KpcException("the playground's " + resource + " is missing", "install kpc again");
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
