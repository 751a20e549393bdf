package kpc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Consumer;
import kpc.text.Printable;

/**
 * A command's surroundings. Results go to {@code out}, and everything else to {@code err}.
 *
 * @param isProcess whether the command has the JVM to itself, and so may handle its signals
 */
public record Terminal(InputStream in, OutputStream out, PrintStream err, boolean isProcess)
    implements Consumer<List<String>> {

  static Terminal system() {
    return new Terminal(
        System.in,
        new StandardOutput(),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        true);
  }

  void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  void notes(List<String> notes) {
    for (String note : notes) {
      err.println("kpc: " + Printable.of(note));
    }
  }

  /** Takes a pipeline's notes. */
  @Override
  public void accept(List<String> notes) {
    notes(notes);
  }

  /** Java cannot ask about one stream alone, so the launcher does, and passes the answer on. */
  boolean errIsTerminal() {
    return isProcess && Boolean.getBoolean("kpc.tty.err");
  }

  boolean outIsTerminal() {
    return isProcess && Boolean.getBoolean("kpc.tty.out");
  }
}
