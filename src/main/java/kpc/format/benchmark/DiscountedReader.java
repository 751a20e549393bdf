package kpc.format.benchmark;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kpc.format.Instance;
import kpc.format.ModelReader;
import kpc.model.Column;
import kpc.model.Groups;
import kpc.model.Items;
import kpc.model.Model;
import kpc.model.Problem;
import kpc.model.Row;
import kpc.text.ReadLog;
import kpc.text.Source;

/**
 * The discounted 0-1 knapsack sets: a name, a sentence with the size and the capacity, and two
 * lists. Each three items are a group. The files were typed by hand, so little of their wording is
 * relied on.
 */
public final class DiscountedReader implements ModelReader {
  @Override
  public String name() {
    return "dkp";
  }

  @Override
  public boolean resembles(Source source) {
    int at = source.skipSpace(0);
    while (source.has(at, "*")) {
      at = source.skipSpace(source.lineEnd(at));
    }
    int second = source.skipSpace(source.lineEnd(at));
    return source.has(second, "the di")
        && source.text(second, source.lineEnd(second)).contains("3*");
  }

  @Override
  public List<Instance> read(Source source, ReadLog log) {
    NumberStream in = new NumberStream(source, name(), ',');
    Pattern sizes =
        Pattern.compile("d *= *3 *\\* *(\\d{1,7})\\b\\D*(\\d{1,60}(?:\\.\\d{1,60})?)\\.?$");
    List<Instance> instances = new ArrayList<>();
    do {
      String title = in.line("an instance's name");
      if (title.startsWith("*") && (!in.atEnd() || !instances.isEmpty())) {
        continue;
      }
      Matcher sentence = sizes.matcher(in.expectLine("the di", "'The dimension is'").strip());
      if (!sentence.find()) {
        throw in.error("this line should give the size, as d=3*100, and then the capacity");
      }
      int groups = Integer.parseInt(sentence.group(1));
      in.expectLine("the profit", "'The profit of items are:'");
      Column profits = list(in, 3 * groups, "a profit");
      in.expectLine("the weight", "'The weight of items are:'");
      Row row =
          new Row("weight", list(in, 3 * groups, "a weight"), new BigDecimal(sentence.group(2)));
      Items items = Items.maximizing(title.replace(":", ""), profits);
      Model model = new Model.Gubmkp(items, Groups.uniform(groups, 3), List.of(row));
      instances.add(
          new Instance(
              Integer.toString(instances.size() + 1), Problem.of(model), Optional.empty()));
    } while (!in.atEnd());
    return instances;
  }

  /** A list ends in a comma or a full stop, without which its last number may have been cut. */
  private static Column list(NumberStream in, int size, String what) {
    Column column = in.column(size, what);
    if (size > 0 && !in.last().text().endsWith(".") && in.last().to() == in.length()) {
      throw in.error("the file ends before the list's closing comma or full stop");
    }
    return column;
  }
}
