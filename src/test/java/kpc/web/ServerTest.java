package kpc.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import kpc.model.Model;
import kpc.model.Solution;
import kpc.model.Status;
import kpc.pipeline.Solvers;
import kpc.solve.Answer;
import kpc.solve.Run;
import kpc.solve.Solver;
import kpc.solve.Start;
import kpc.testing.Cli;
import kpc.testing.Outcome;
import kpc.testing.Processes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Speaks HTTP by hand to a playground of its own, since clients refuse to send bad requests. */
class ServerTest {
  private static final String MODEL = "maximize p: 3 4 5; w: 2 3 4 <= 5";

  private final ByteArrayOutputStream log = new ByteArrayOutputStream();
  private Playground playground = Playground.start(0, new PrintStream(log, true, UTF_8));

  private record Response(int status, String text) {
    JsonObject json() {
      return JsonParser.parseString(text.substring(text.indexOf("\r\n\r\n"))).getAsJsonObject();
    }
  }

  @AfterEach
  void stillServesAndLoggedNoBug() throws IOException {
    try (Playground closing = playground) {
      assertThat(post("/api/compile", MODEL).status()).isEqualTo(200);
      assertThat(log.toString(UTF_8)).isEmpty();
    }
  }

  private int port() {
    return URI.create(playground.address()).getPort();
  }

  private Response send(String head, byte[] body) throws IOException {
    try (Socket socket = new Socket("127.0.0.1", port())) {
      socket.getOutputStream().write((head + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
      socket.getOutputStream().write(body);
      socket.shutdownOutput();
      String text = new String(socket.getInputStream().readAllBytes(), UTF_8);
      return new Response(text.isEmpty() ? 0 : Integer.parseInt(text.substring(9, 12)), text);
    }
  }

  private Response post(String path, byte[] body) throws IOException {
    return send(
        "POST " + path + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + body.length, body);
  }

  private Response post(String path, String model) throws IOException {
    return post(path, model.getBytes(UTF_8));
  }

  @Test
  void listensOnLoopbackAndSaysWhenThePortIsTaken() {
    assertThat(playground.address()).startsWith("http://127.0.0.1:");
    Outcome second = Cli.kpc("serve", "--port", port());
    assertThat(second.code()).isEqualTo(1);
    assertThat(second.err()).contains("cannot listen on port " + port(), "--port 0");
    assertThat(Cli.kpc("serve", "--port", 70000).code()).isEqualTo(2);
  }

  @Test
  void theCommandPrintsItsAddressAndEndsOnASignal() throws Exception {
    Process serve = new ProcessBuilder(Cli.command(List.of(), "serve", "--port", 0)).start();
    try (InputStream page = URI.create(serve.inputReader().readLine()).toURL().openStream()) {
      assertThat(new String(page.readAllBytes(), UTF_8)).contains("<title>kpc playground");
    } finally {
      serve.toHandle().destroy();
    }
    assertThat(Processes.finish(serve).code()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "Host: localhost:9000, 200",
    "Host: 127.0.0.1:9000;Origin: http://127.0.0.1:9000, 200",
    "Host: site.example, 403",
    "Host: localhost.site.example, 403",
    "Host: localhost;Host: site.example, 403",
    "Accept: */*, 403",
    "Host: localhost;Origin: http://site.example, 403",
    "Host: localhost;Origin: null, 403",
    "Host: localhost:9000;Origin: http://localhost:9001, 403"
  })
  void checksHostAndOrigin(String headers, int status) throws IOException {
    String lines = " HTTP/1.1\r\n" + headers.replace(";", "\r\n");
    assertThat(send("GET /api/examples" + lines, new byte[0]).status()).isEqualTo(status);
    assertThat(send("POST /api/compile" + lines, new byte[0]).status())
        .isEqualTo(status == 200 ? 422 : 403);
  }

  @ParameterizedTest
  @CsvSource({
    "GET /../pom.xml, 404",
    "GET /Assets.class, 404",
    "GET /%zz, 400",
    "HEAD /, 200",
    "DELETE /, 405",
    "GET /api/solve, 405",
    "POST /api/compile?to=lp, 400",
    "POST /api/compile?view=%00, 400",
    "POST /api/solve?presolve=maybe, 400",
    "POST /api/compile?&&=&to, 422"
  })
  void answersOddRequests(String request, int status) throws IOException {
    assertThat(send(request + " HTTP/1.1\r\nHost: localhost", new byte[0]).status())
        .isEqualTo(status);
  }

  /** The server drops a stalled client after 30 s, so an answer must come while all are open. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "GET / HT",
        "POST /api/compile HTTP/1.1\r\nHost: localhost\r\nContent-Length: 99\r\n\r\nmax"
      })
  void answersWhileOtherClientsStall(String start) throws IOException {
    List<Socket> stalled = new ArrayList<>();
    try {
      for (int client = 0; client < 40; client++) {
        stalled.add(new Socket("127.0.0.1", port()));
        stalled.get(client).getOutputStream().write(start.getBytes(UTF_8));
      }
      assertThat(post("/api/compile", MODEL).status()).isEqualTo(200);
      for (Socket client : stalled) {
        client.setSoTimeout(1);
        assertThatExceptionOfType(SocketTimeoutException.class)
            .isThrownBy(() -> client.getInputStream().read());
      }
    } finally {
      for (Socket client : stalled) {
        client.close();
      }
    }
  }

  @Test
  void servesTheEditorWithItsExtensionsAndLicence() throws IOException {
    assertThat(send("GET /ace.js HTTP/1.1\r\nHost: localhost", new byte[0]).text())
        .contains("Ajax.org B.V.", "ace/editor", "ace/ext/searchbox", "ace/ext/language_tools");
  }

  @Test
  void survivesBrokenRequests() throws IOException {
    assertThat(post("/api/compile", new byte[] {0x1f, (byte) 0x8b}).status()).isEqualTo(400);
    assertThat(send("nonsense", new byte[0]).status()).isEqualTo(400);
    for (int cut = 0; cut < 20; cut++) {
      String head = "POST /api/solve HTTP/1.1\r\nHost: localhost\r\nContent-Length: 999";
      assertThat(send(head, MODEL.getBytes(UTF_8)).status()).isNotEqualTo(200);
    }
    Random random = new Random(6);
    String whole = Files.readString(Path.of("examples/menu.kp")) + "v: 1{9} <= 3\n";
    for (int edit = 0; edit < 150; edit++) {
      StringBuilder model = new StringBuilder(whole);
      model.setCharAt(random.nextInt(whole.length()), "|{}\"\n-9e :\0".charAt(random.nextInt(11)));
      assertThat(post("/api/compile?to=mkp&presolve=" + (edit % 2 == 0), model.toString()).status())
          .isIn(200, 422);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/api/compile", "/api/solve"})
  void readsNoFiles(String path, @TempDir Path folder) throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "item,p,w\nprivate,1,1\n");
    String model = "maximize p; w <= 1\ntable from \"" + table + "\"";
    assertThat(Cli.piped(model, "-").ok()).contains("private");
    Response response = post(path, model);
    assertThat(response.status()).isEqualTo(422);
    assertThat(response.text()).contains("\"line\": 2").doesNotContain("private");
  }

  @Test
  void capsWhatComesInAndWhatGoesOut() throws IOException {
    assertThat(post("/api/compile", MODEL + " ".repeat(1 << 20)).status()).isEqualTo(413);
    assertThat(post("/api/compile", "maximize p: 1{49000000}").text()).contains("too many numbers");
    assertThat(post("/api/compile", "maximize p: 1{9000}\n" + "p <= 1\n".repeat(9000)).text())
        .contains("too many numbers");
    assertThat(post("/api/solve", "maximize p: 1{10001}; p <= 1").text()).contains("10001 items");
    String pairs = "maximize p: " + "1 2 | ".repeat(2000) + "1 2; p <= 7; choose at most one";
    for (String view : List.of("lp", "mps")) {
      Response response = post("/api/compile?to=mkp&view=" + view, pairs);
      assertThat(response.status()).isEqualTo(422);
      assertThat(response.text()).contains("larger than the playground's", "\"kind\": \"gubmkp\"");
    }
    assertThat(post("/api/compile?to=mkp&view=steps", pairs).status()).isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          maximize p: 1 2; knapsacks 3000 * 3000; p <= 2 per knapsack ==> more than 100000 0/1 items
          maximize p: 1{9000}; take up to 1e15; p <= 9 ==> more 0/1 items than the playground's
          maximize p: 1{9000}; p <= 1 per item ==> too many numbers
          """)
  void capsWhatLoweringMultiplies(String model, String reason) throws IOException {
    Response response = post("/api/compile", model);
    assertThat(response.status()).isEqualTo(422);
    assertThat(response.text()).contains(reason);
  }

  @Test
  void capsEachPointOfASweep() throws IOException {
    String model = "param vans = 2; maximize p: 1 2; knapsacks vans; p <= 2 per knapsack";
    assertThat(post("/api/solve?sweep=vans=1,2", model).status()).isEqualTo(200);
    assertThat(post("/api/solve?sweep=vans=1,9e6", model).text()).contains("more than 100000");
  }

  @Test
  void answersQuestionsAsTheCommandLineDoes() throws IOException {
    String model = "param room = 5; maximize p: 3 4 5; w: 2 3 4 <= room";
    for (String question : List.of("top=3", "sweep=room=1..9:2")) {
      JsonObject served = post("/api/solve?presolve=true&" + question, model).json();
      JsonObject printed =
          JsonParser.parseString(Cli.piped(model, "solve", "-", "--" + question, "--json").ok())
              .getAsJsonObject();
      assertThat(served.entrySet()).containsAll(printed.entrySet());
      assertThat(served.get("output").getAsString()).contains("<table");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          top=0 ==> 400 ==> from 1 to 50
          top=51 ==> 400 ==> from 1 to 50
          top=2&frontier=true ==> 400 ==> only one of
          sweep=room ==> 400 ==> does not start with a param
          sweep=room=1..201 ==> 422 ==> 201 points
          sweep=space=1,2 ==> 422 ==> space
          sweep=room=9000..9009 ==> 422 ==> larger than the playground's
          frontier=true ==> 422 ==> two objectives
          """)
  void capsAndChecksQuestions(String question, int status, String reason) throws IOException {
    Response response =
        post(
            "/api/solve?presolve=true&" + question,
            "param room = 5; maximize p: 1{9000}; p <= room");
    assertThat(response.status()).isEqualTo(status);
    assertThat(response.text()).contains(reason);
  }

  @Test
  void guardsTheRouteForTablesToo() throws IOException {
    String table = "Thing,Value\na,1\n";
    assertThat(post("/api/table", table).status()).isEqualTo(200);
    assertThat(post("/api/table", table.repeat(1 << 16)).status()).isEqualTo(413);
    assertThat(post("/api/table?name=pom.xml", "").text()).contains("is empty");
    assertThat(post("/api/table", new byte[] {'P', 'K', 3, 4}).text()).contains("damaged");
    assertThat(send("GET /api/table HTTP/1.1\r\nHost: localhost", new byte[0]).status())
        .isEqualTo(405);
    String foreign = "POST /api/table HTTP/1.1\r\nHost: localhost\r\nOrigin: http://other.example";
    assertThat(send(foreign, new byte[0]).status()).isEqualTo(403);
  }

  @Test
  void passesOnWhatReadingNoted() throws IOException {
    String model = "table\nitem p\na 1\n#2 5\nend\nmaximize p";
    assertThat(post("/api/compile", model).json().get("remarks").toString()).contains("comment");
  }

  @Test
  void aggregatesOnlyWhenAsked() throws IOException {
    String twoRows = MODEL + "; v: 3 1 1 <= 3";
    assertThat(post("/api/solve?to=kp", twoRows).status()).isEqualTo(422);
    assertThat(post("/api/solve?to=kp&aggregate=true", twoRows).json().get("objective").getAsInt())
        .isEqualTo(5);
    assertThat(post("/api/compile", twoRows).json().getAsJsonArray("reachable")).hasSize(5);
    JsonObject folded = post("/api/compile?to=kp&aggregate=true", twoRows).json();
    assertThat(folded.getAsJsonArray("reachable")).hasSize(7);
    assertThat(folded.get("output").getAsString()).contains("aggregate rows", "multiplier");
  }

  @Test
  void capsConcurrentSolves() throws Exception {
    CountDownLatch started = new CountDownLatch(Caps.STANDARD.solves());
    CompletableFuture<Answer> answer = new CompletableFuture<>();
    Solver waiting =
        new Solver() {
          @Override
          public String name() {
            return "waiting";
          }

          @Override
          public String version() {
            return name();
          }

          @Override
          public Answer solve(Model model, Start start, Run run) {
            started.countDown();
            return answer.join();
          }
        };
    playground.close();
    playground = new Playground(0, Caps.STANDARD, waiting, new PrintStream(log, true, UTF_8));
    ExecutorService clients = Executors.newCachedThreadPool();
    Callable<Integer> solve = () -> post("/api/solve", MODEL).status();
    List<Future<Integer>> admitted =
        Stream.generate(() -> clients.submit(solve)).limit(Caps.STANDARD.solves()).toList();
    started.await();
    assertThat(solve.call()).isEqualTo(429);
    assertThat(post("/api/solve?top=2", MODEL).status()).isEqualTo(429);
    assertThat(post("/api/compile", MODEL).status()).isEqualTo(200);
    answer.complete(Answer.with(Status.FEASIBLE, Solution.of(0)));
    for (Future<Integer> status : admitted) {
      assertThat(status.get()).isEqualTo(200);
    }
    assertThat(solve.call()).isEqualTo(200);
    clients.shutdown();
  }

  @Test
  void capsTheTimeOfASolve() throws IOException {
    assertThat(post("/api/solve", MODEL).json().get("objective").getAsInt()).isEqualTo(7);
    playground.close();
    Caps noTime = new Caps(1000, 100_000, 10, 1000, Duration.ofSeconds(-1), 1);
    playground =
        new Playground(
            0, noTime, Solvers.named(Solvers.DEFAULT), new PrintStream(log, true, UTF_8));
    assertThat(post("/api/solve", MODEL).text()).contains("\"unknown\"", "time limit");
    assertThat(post("/api/solve?top=3", MODEL).text()).contains("\"complete\": false");
  }

  @Test
  void servesWhatTheCommandLineWrites() throws IOException {
    JsonObject examples = send("GET /api/examples HTTP/1.1\r\nHost: localhost", new byte[0]).json();
    assertThat(examples.keySet()).containsExactlyElementsOf(Assets.EXAMPLES);
    try (Stream<Path> files = Files.walk(Path.of("examples"), 2)) {
      assertThat(files.filter(file -> file.toString().endsWith(".kp")))
          .hasSameSizeAs(Assets.EXAMPLES);
    }
    for (String name : examples.keySet()) {
      String file = "examples/" + name + ".kp";
      for (String view : List.of("lp", "mps", "kp", "mathematics")) {
        Response response =
            post("/api/compile?to=mkp&markup=latex&view=" + view, examples.get(name).getAsString());
        assertThat(response.json().get("output").getAsString())
            .isEqualTo(
                Cli.kpc(file, "--to", "mkp", "--emit", view.replace("mathematics", "latex")).ok());
      }
    }
  }
}
