import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kpc.cli.Commands;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.codegen.docgen.manpage.ManPageGenerator;

/** Has picocli write the shell completion and the man pages' sources into the build folder. */
public final class Manuals {
  private Manuals() {}

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    CommandLine kpc = Commands.all();
    kpc.getCommandSpec().version("kpc " + args[1]);
    kpc.getSubcommands().values().forEach(each -> each.getCommandSpec().version("kpc " + args[1]));
    Files.writeString(folder.resolve("kpc.bash"), AutoComplete.bash("kpc", kpc));
    File sources = folder.resolve("man-sources").toFile();
    if (ManPageGenerator.generateManPage(sources, null, new boolean[0], true, kpc.getCommandSpec())
        != 0) {
      throw new IOException("picocli wrote no man pages");
    }
    for (File page : sources.listFiles()) {
      Files.writeString(page.toPath(), mended(Files.readString(page.toPath())));
    }
  }

  /** AsciiDoc would turn "<=" into an arrow, except in the examples of the footer. */
  private static String mended(String page) {
    int footer = page.indexOf("// tag::picocli-generated-man-section-footer");
    String prose =
        page.substring(0, footer)
            .replace("<=", "\\<=")
            .replaceAll("(\\*-\\w\\*), _", "$1 _")
            .replace("[OPTIONS]\n", "[OPTIONS] +\n");
    return prose + page.substring(footer);
  }
}
