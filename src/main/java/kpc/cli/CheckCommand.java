package kpc.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import kpc.doc.Markup;
import kpc.doc.Table;
import kpc.format.Instance;
import kpc.format.ModelFile;
import kpc.format.Sizes;
import kpc.format.report.Json;
import kpc.model.Objective;
import kpc.model.Problem;
import kpc.text.Plural;
import kpc.text.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kpc check FILE}. */
@Command(
    name = "check",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Validates and describes a model, or lists those in a file of several.",
    footerHeading = "%nExamples:%n",
    footer = {"  kpc check model.kp", "  kpc check mknap1.txt --instance 2 --json"})
final class CheckCommand implements Action {
  @Parameters(paramLabel = "FILE", description = "The model; - for standard input.")
  String file = "";

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin ModelOptions model = new ModelOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    ModelFile models = model.readAll(file, null, terminal);
    if (model.wantsAll() || (model.instance == null && models.instances().size() > 1)) {
      terminal.print(json ? Json.object(out -> list(models, out)) : listed(models));
    } else {
      Instance instance = models.pick(model.instance);
      terminal.print(json ? Json.object(out -> fields(instance, out)) : described(instance));
    }
    return Exit.DONE;
  }

  private static String listed(ModelFile models) {
    List<Instance> instances = models.instances();
    boolean optima = instances.stream().anyMatch(each -> each.optimum().isPresent());
    boolean titles = instances.stream().anyMatch(each -> !each.problem().items().title().isEmpty());
    List<List<String>> lines = new ArrayList<>();
    for (Instance instance : instances) {
      Problem problem = instance.problem();
      lines.add(
          List.of(
              instance.id(),
              problem.model().kind().toString(),
              Sizes.of(problem),
              instance.optimum().map(BigDecimal::toPlainString).orElse("-"),
              problem.items().title()));
    }
    Table table =
        new Table("rllrl", List.of("instance", "kind", "size", "optimum", "title"), lines)
            .without("optimum", !optima)
            .without("title", !titles);
    return Plural.counted(instances.size(), "instance")
        + " in the format "
        + models.format()
        + ":\n"
        + Markup.TEXT.render(table);
  }

  private static void list(ModelFile models, JsonGenerator json) throws IOException {
    json.writeStringField("format", models.format());
    json.writeArrayFieldStart("instances");
    for (Instance instance : models.instances()) {
      json.writeStartObject();
      json.writeStringField("instance", instance.id());
      fields(instance, json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static String described(Instance instance) {
    Problem problem = instance.problem();
    Objective objective = problem.items().objective();
    String title = problem.items().title();
    int dummies = problem.model().size() - problem.items().size();
    return problem.model().kind()
        + (title.isEmpty() ? "" : " \"" + Printable.of(title) + "\"")
        + ": "
        + Sizes.of(problem)
        + "; "
        + objective.sense()
        + " "
        + Printable.of(objective.name())
        + "\n"
        + (dummies == 0
            ? ""
            : "To be of that kind, it gets " + Plural.counted(dummies, "dummy item") + ".\n")
        + instance
            .optimum()
            .map(value -> "The file gives the optimum " + value.toPlainString() + ".\n")
            .orElse("");
  }

  private static void fields(Instance instance, JsonGenerator json) throws IOException {
    Problem problem = instance.problem();
    json.writeStringField("kind", problem.model().kind().toString());
    json.writeNumberField("items", problem.items().size());
    json.writeNumberField("groups", problem.grouping().count());
    json.writeNumberField("knapsackRows", problem.knapsacks().size());
    json.writeNumberField("demandRows", problem.demands().size());
    json.writeStringField("sense", problem.items().objective().sense().toString());
    json.writeStringField("title", problem.items().title());
    json.writeNumberField("optimum", instance.optimum().orElse(null));
  }
}
