package kpc.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kpc.format.Instance;
import kpc.format.ModelFile;
import kpc.format.ModelWriter;
import kpc.model.KpcException;
import kpc.pipeline.Compiled;
import kpc.text.OutputFile;
import kpc.text.Plural;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code kpc FILE}: read, transform, write. */
@Command(
    name = "kpc",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    customSynopsis = {
      "kpc FILE [--to KIND] [--emit FORMAT] [-o OUT] [OPTIONS]",
      "       kpc COMMAND ..."
    },
    description = {
      "Compiles a knapsack problem to any formulation of its family, for any MIP solver.",
      "With --instance all, each problem of FILE goes to a file in the folder OUT.%n"
    },
    commandListHeading = "%nCommands (each has its own --help):%n",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:done",
      "1:bad or refused input",
      "2:bad usage",
      "3:proven infeasible",
      "4:no answer: a limit, or a solver failed",
      "70:a bug in kpc"
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  kpc model.kp --to mmkp --emit lp",
      "  kpc mknapcb1.txt --instance 3 --to mmkp -o third.mps",
      "  kpc mknapcb1.txt --instance all --emit mps -o models",
      "  kpc theirs.lp --emit kp",
      "  kpc solve model.kp -D budget=150",
      "  kpc solve products.csv -e 'maximize Value; Weight <= 10'"
    })
final class CompileCommand implements Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The model, perhaps gzipped; - for standard input.")
  @Nullable String file;

  @Mixin RouteOptions route = new RouteOptions();
  @Mixin OutputOptions output = new OutputOptions();
  @Mixin ModelOptions model = new ModelOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    if (file == null) {
      throw new UsageException("name a model file, or - for standard input");
    }
    ModelWriter writer = output.writer();
    if (model.wantsAll()) {
      compileAll(file, writer, terminal);
      return Exit.DONE;
    }
    Compiled start = model.read(file, output.file(), terminal);
    Compiled compiled = route.pipeline(false, terminal).compile(start);
    terminal.notes(output.write(writer, compiled, output.file(), terminal));
    return Exit.DONE;
  }

  private void compileAll(String input, ModelWriter writer, Terminal terminal) throws IOException {
    Path folder = output.file();
    if (folder == null) {
      throw new UsageException("--instance all writes a file for each; name a folder with -o");
    }
    ModelFile models = model.readAll(input, null, terminal);
    String stem =
        input.equals("-")
            ? "model"
            : String.valueOf(Path.of(input).getFileName())
                .replaceFirst("(?<=.)(\\.\\p{Alpha}+)?(\\.gz)?$", "");
    Map<Path, Instance> jobs = new LinkedHashMap<>();
    for (Instance instance : models.instances()) {
      Path target = folder.resolve(stem + "-" + instance.id() + "." + writer.extension());
      ModelOptions.protect(target, input, models);
      jobs.put(target, instance);
    }
    OutputFile.createFolder(folder);
    for (Map.Entry<Path, Instance> job : jobs.entrySet()) {
      compileOne(job.getValue(), writer, job.getKey(), terminal);
    }
    terminal.notes(List.of("wrote " + Plural.counted(jobs.size(), "file") + " to " + folder));
  }

  /** Among many files, a note such as the constant to add is useless without the file's name. */
  private void compileOne(Instance instance, ModelWriter writer, Path target, Terminal terminal)
      throws IOException {
    List<String> notes = new ArrayList<>();
    try {
      Compiled compiled = route.pipeline(false, notes::addAll).compile(Compiled.of(instance));
      notes.addAll(output.write(writer, compiled, target, terminal));
    } catch (KpcException e) {
      terminal.notes(List.of("stopped at " + target));
      throw e;
    }
    terminal.notes(notes.stream().map(note -> target + ": " + note).toList());
  }
}
