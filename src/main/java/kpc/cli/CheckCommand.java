package kpc.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import kpc.doc.Markup;
import kpc.doc.Table;
import kpc.format.Instance;
import kpc.format.ModelFile;
import kpc.format.Sizes;
import kpc.format.report.Json;
import kpc.lower.LoweringStep;
import kpc.model.Problem;
import kpc.pipeline.Compiled;
import kpc.spec.Spec;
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
    boolean titles = instances.stream().anyMatch(each -> !each.spec().catalog().title().isEmpty());
    List<List<String>> lines = new ArrayList<>();
    for (Instance instance : instances) {
      Problem problem = Compiled.of(instance).problem();
      lines.add(
          List.of(
              instance.id(),
              problem.model().kind().toString(),
              Sizes.of(instance.spec()),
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
    Spec spec = instance.spec();
    Compiled start = Compiled.of(instance);
    Problem problem = start.problem();
    String title = spec.catalog().title();
    int dummies = problem.model().size() - problem.items().size();
    StringJoiner rules = new StringJoiner(", ", " (", ").\n");
    for (LoweringStep step : start.lowered().steps()) {
      rules.add(step.rule().name());
    }
    return problem.model().kind()
        + (title.isEmpty() ? "" : " \"" + Printable.of(title) + "\"")
        + ": "
        + Sizes.of(spec)
        + "; "
        + Printable.of(Sizes.goals(spec))
        + "\n"
        + (start.lowered().steps().isEmpty()
            ? ""
            : "As 0/1 items, it is " + Sizes.of(problem) + rules)
        + (dummies == 0
            ? ""
            : "To be of that kind, it gets " + Plural.counted(dummies, "dummy item") + ".\n")
        + instance
            .optimum()
            .map(value -> "The file gives the optimum " + value.toPlainString() + ".\n")
            .orElse("");
  }

  /** The items are the user's own. The kind, the groups and the rows are those after lowering. */
  private static void fields(Instance instance, JsonGenerator json) throws IOException {
    Problem problem = Compiled.of(instance).problem();
    json.writeStringField("kind", problem.model().kind().toString());
    json.writeNumberField("items", instance.spec().catalog().size());
    json.writeNumberField("groups", problem.grouping().count());
    json.writeNumberField("knapsackRows", problem.knapsacks().size());
    json.writeNumberField("demandRows", problem.demands().size());
    json.writeStringField("sense", problem.items().objective().sense().toString());
    json.writeStringField("title", problem.items().title());
    json.writeNumberField("optimum", instance.optimum().orElse(null));
    json.writeNumberField("loweredItems", problem.items().size());
    json.writeNumberField("knapsacks", instance.spec().catalog().places());
  }
}
