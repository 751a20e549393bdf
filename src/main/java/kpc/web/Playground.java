package kpc.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import kpc.model.KpcException;
import kpc.pipeline.Solvers;
import kpc.solve.Solver;
import org.apache.commons.io.IOUtils;

/** The playground's server, which only this machine's browser and programs can use. */
public final class Playground implements AutoCloseable {
  /**
   * The JDK's server holds a thread for as long as a client takes to send or to read. So there are
   * many threads, which cost little while they wait, and only a few of them may work on a model.
   */
  private static final int CONNECTIONS = 512;

  private static final int MODELS_AT_ONCE = 8;

  /** Any port, since a tunnel may change it. The name is what a hostile page cannot forge. */
  private static final Pattern LOCAL =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1)(:\\d{1,5})?");

  /** Ace writes its own style elements. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline';"
          + " img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final Map<String, Reply> assets = Assets.load();
  private final ThreadPoolExecutor workers =
      new ThreadPoolExecutor(
          CONNECTIONS, CONNECTIONS, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
  private final Semaphore turns = new Semaphore(MODELS_AT_ONCE, true);
  private final HttpServer server;
  private final Caps caps;
  private final Solving solving;
  private final PrintStream log;

  Playground(int port, Caps caps, Solver solver, PrintStream log) {
    this.caps = caps;
    this.log = log;
    solving = new Solving(caps, solver);
    // The JDK's only means to free a thread from a client that stalls; in seconds.
    System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "30");
    System.getProperties().putIfAbsent("sun.net.httpserver.maxRspTime", "120");
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
    try {
      InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
      server = HttpServer.create(new InetSocketAddress(loopback, port), CONNECTIONS);
    } catch (IOException e) {
      throw new KpcException(
          "cannot listen on port " + port + ": " + e.getMessage(),
          "choose another with --port, or any that is free with --port 0");
    }
    workers.allowCoreThreadTimeOut(true);
    server.setExecutor(workers);
    server.createContext("/", this::handle);
    server.start();
  }

  /** Starts on a port of 127.0.0.1, or on any that is free if it is 0. Bugs go to the log. */
  public static Playground start(int port, PrintStream log) {
    return new Playground(port, Caps.STANDARD, Solvers.named(Solvers.DEFAULT), log);
  }

  /** Returns the address of the page. */
  public String address() {
    InetSocketAddress bound = server.getAddress();
    return "http://" + bound.getAddress().getHostAddress() + ":" + bound.getPort() + "/";
  }

  @Override
  public void close() {
    solving.stop();
    server.stop(0);
    workers.shutdown();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply = guarded(exchange);
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", reply.type() + "; charset=utf-8");
      headers.set("Content-Security-Policy", POLICY);
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Cross-Origin-Resource-Policy", "same-origin");
      headers.set("Cache-Control", "no-store");
      if (exchange.getRequestMethod().equals("HEAD")) {
        exchange.sendResponseHeaders(reply.status(), -1);
      } else {
        exchange.sendResponseHeaders(reply.status(), reply.body().length);
        exchange.getResponseBody().write(reply.body());
      }
    }
  }

  private Reply guarded(HttpExchange exchange) throws IOException {
    try {
      checkSender(exchange.getRequestHeaders());
      return answer(exchange);
    } catch (Refusal refusal) {
      return refusal.reply();
    } catch (KpcException refusal) {
      return Reply.errors(422, refusal.diagnostics());
    } catch (OutOfMemoryError e) {
      return new Refusal(503, "the playground is out of memory; try a smaller model").reply();
    } catch (RuntimeException | StackOverflowError e) {
      e.printStackTrace(log);
      return new Refusal(500, "a bug in kpc; please report it with this model").reply();
    }
  }

  private static void checkSender(Headers headers) {
    List<String> hosts = headers.getOrDefault("Host", List.of());
    if (hosts.size() != 1 || !LOCAL.matcher(hosts.get(0)).matches()) {
      throw new Refusal(403, "the playground answers only as localhost or 127.0.0.1");
    }
    if (!headers.getOrDefault("Origin", List.of()).stream()
        .allMatch(("http://" + hosts.get(0))::equalsIgnoreCase)) {
      throw new Refusal(403, "the playground answers only its own page");
    }
  }

  private Reply answer(HttpExchange exchange) throws IOException {
    String path = String.valueOf(exchange.getRequestURI().getRawPath());
    Reply asset = assets.get(path);
    if (asset != null) {
      allow(exchange, "GET", "HEAD");
      return asset;
    }
    BiFunction<byte[], Query, Reply> action =
        switch (path) {
          case "/api/compile" -> (body, query) -> new Compilation(caps).answer(text(body), query);
          case "/api/solve" -> (body, query) -> solving.answer(text(body), query);
          case "/api/table" -> new Importing(caps)::answer;
          default -> throw new Refusal(404, "there is no such page");
        };
    allow(exchange, "POST");
    byte[] body = body(exchange);
    turns.acquireUninterruptibly();
    try {
      return action.apply(body, Query.parse(exchange.getRequestURI().getRawQuery()));
    } finally {
      turns.release();
    }
  }

  private static void allow(HttpExchange exchange, String... methods) {
    if (!List.of(methods).contains(exchange.getRequestMethod())) {
      exchange.getResponseHeaders().set("Allow", String.join(", ", methods));
      throw new Refusal(405, "this address takes " + methods[0]);
    }
  }

  private byte[] body(HttpExchange exchange) throws IOException {
    InputStream in = exchange.getRequestBody();
    byte[] bytes = in.readNBytes(caps.requestBytes() + 1);
    if (bytes.length > caps.requestBytes()) {
      // A browser that is cut off while it sends would never read the reason.
      IOUtils.skip(in, 64L * caps.requestBytes());
      throw new Refusal(
          413,
          "the playground takes " + (caps.requestBytes() >> 10) + " kB; " + Caps.USE_THE_COMMAND);
    }
    return bytes;
  }

  private static String text(byte[] bytes) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new Refusal(400, "the model is not in UTF-8");
    }
  }
}
