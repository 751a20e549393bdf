package kpc.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kpc.model.Column;
import kpc.model.ColumnBuilder;
import kpc.model.Groups;
import kpc.model.Items;
import kpc.model.Kind;
import kpc.model.Model;
import kpc.model.Names;
import kpc.model.Objective;
import kpc.model.Problem;
import kpc.model.Row;
import kpc.model.Sense;
import kpc.text.Source;
import kpc.text.Span;
import org.jspecify.annotations.Nullable;

/** Reads a model from JSON. Keys come in any order, so the sizes are compared at the end. */
final class JsonModelReader {
  private record RawRow(
      Span where, String name, int @Nullable [] indices, Column weights, BigDecimal bound) {}

  private final JsonValues in;
  private final Map<String, Span> places = new HashMap<>();
  private final List<RawRow> knapsacks = new ArrayList<>();
  private final List<RawRow> demands = new ArrayList<>();
  private Kind kind = Kind.KP;
  private String title = "";
  private Objective objective = new Objective(Sense.MAXIMIZE, "", Column.of(), BigDecimal.ZERO);
  private int[] groupSizes = {};
  private @Nullable Names itemNames;
  private @Nullable Names groupNames;

  private JsonModelReader(JsonValues in) {
    this.in = in;
  }

  static Problem read(Source source) {
    try (JsonParser json = new JsonFactory().createParser(source.bytes())) {
      JsonValues in = new JsonValues(source, json);
      JsonModelReader reader = new JsonModelReader(in);
      json.nextToken();
      reader.fields();
      if (json.nextToken() != null) {
        throw JsonValues.error(in.here(), "text follows the model");
      }
      return Problem.of(reader.model());
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      long offset = place == null ? 0 : Math.max(0, place.getByteOffset());
      int at = (int) Math.min(source.bytes().length, offset);
      // What follows the first clause names Jackson's classes and options.
      String why = e.getOriginalMessage().split("[:(]", 2)[0].strip();
      throw source.span(at, at).error("this is not valid JSON", why);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void fields() throws IOException {
    JsonValues.Keys keys =
        in.keys(
            "format",
            "version",
            "kind",
            "title",
            "itemNames",
            "groupSizes",
            "groupNames",
            "objective",
            "knapsacks",
            "demands");
    for (String key = keys.next(); key != null; key = keys.next()) {
      Span where = in.here();
      places.put(key, where);
      switch (key) {
        case "format" ->
            check(in.string().equals(JsonFormat.FORMAT), key, "the format should be \"kpc-model\"");
        case "version" -> {
          if (in.number().compareTo(BigDecimal.valueOf(JsonFormat.VERSION)) != 0) {
            throw where.error(
                "this kpc reads version " + JsonFormat.VERSION + " of the format, and no other",
                "use the kpc that wrote the file");
          }
        }
        case "kind" ->
            kind =
                Kind.named(in.string())
                    .orElseThrow(
                        () ->
                            where.error(
                                "this is not a kind", "the kinds are " + List.of(Kind.values())));
        case "title" -> title = in.string();
        case "itemNames" -> itemNames = in.names();
        case "groupSizes" -> groupSizes = in.counts();
        case "groupNames" -> groupNames = in.names();
        case "objective" -> objective = objective();
        default -> {
          for (in.startArray(); in.nextElement(); ) {
            (key.equals("knapsacks") ? knapsacks : demands).add(row());
          }
        }
      }
    }
    keys.require("format", "version", "kind", "objective");
  }

  private Objective objective() throws IOException {
    Sense sense = Sense.MAXIMIZE;
    String name = "";
    Column profits = Column.of();
    BigDecimal offset = BigDecimal.ZERO;
    JsonValues.Keys keys = in.keys("sense", "name", "profits", "offset");
    for (String key = keys.next(); key != null; key = keys.next()) {
      switch (key) {
        case "sense" -> {
          sense = in.string().equals("minimize") ? Sense.MINIMIZE : Sense.MAXIMIZE;
          if (!in.string().equals(sense.toString())) {
            throw JsonValues.error(in.here(), "the sense is \"maximize\" or \"minimize\"");
          }
        }
        case "name" -> name = in.string();
        case "profits" -> profits = in.numbers();
        default -> offset = in.number();
      }
    }
    keys.require("sense", "profits");
    return new Objective(sense, name, profits, offset);
  }

  private RawRow row() throws IOException {
    Span where = in.here();
    String name = "";
    int[] indices = null;
    Column weights = Column.of();
    BigDecimal bound = BigDecimal.ZERO;
    JsonValues.Keys keys = in.keys("name", "indices", "weights", "bound");
    for (String key = keys.next(); key != null; key = keys.next()) {
      switch (key) {
        case "name" -> name = in.string();
        case "indices" -> indices = in.counts();
        case "weights" -> weights = in.numbers();
        default -> bound = in.number();
      }
    }
    keys.require("weights", "bound");
    return new RawRow(where, name, indices, weights, bound);
  }

  private Model model() {
    int size = objective.profits().size();
    String items = ", but there are " + size + " profits";
    Names names = itemNames == null ? Names.none(size) : itemNames;
    check(names.size() == size, "itemNames", "there are " + names.size() + " names" + items);
    if (kind.choice().isPresent()) {
      long grouped = Arrays.stream(groupSizes).asLongStream().sum();
      check(grouped == size, "groupSizes", "the 'groupSizes' add up to " + grouped + items);
    } else {
      check(groupSizes.length == 0, "groupSizes", "the kind " + kind + " has no groups");
    }
    Groups groups = Groups.ofSizes(groupSizes);
    if (groupNames != null) {
      check(groupNames.size() == groups.count(), "groupNames", "each group needs one name");
      groups = groups.named(groupNames);
    }
    check(
        kind.allowsDemands() || demands.isEmpty(),
        "demands",
        "the kind " + kind + " has no demand rows");
    check(
        !kind.hasOneRow() || knapsacks.size() == 1,
        "knapsacks",
        "the kind " + kind + " has one knapsack row");
    return Model.of(
        kind,
        new Items(title, objective, names),
        groups,
        rows(knapsacks, size),
        rows(demands, size));
  }

  private static List<Row> rows(List<RawRow> raw, int size) {
    List<Row> rows = new ArrayList<>();
    for (RawRow row : raw) {
      int[] indices = row.indices();
      int expected = indices == null ? size : indices.length;
      if (row.weights().size() != expected) {
        throw JsonValues.error(
            row.where(),
            "this row has "
                + row.weights().size()
                + " weights, but there are "
                + expected
                + (indices == null ? " profits" : " indices"));
      }
      Column weights = indices == null ? row.weights() : spread(row, indices, size);
      rows.add(new Row(row.name(), weights, row.bound()));
    }
    return rows;
  }

  private static Column spread(RawRow row, int[] indices, int size) {
    ColumnBuilder column = new ColumnBuilder();
    for (int term = 0; term < indices.length; term++) {
      if (indices[term] <= column.size() || indices[term] > size) {
        throw JsonValues.error(row.where(), "this row's indices must rise, from 1 up to " + size);
      }
      column
          .repeat(BigDecimal.ZERO, indices[term] - 1 - column.size())
          .add(row.weights().get(term));
    }
    return column.repeat(BigDecimal.ZERO, size - column.size()).build();
  }

  /** A key that is missing is blamed on the kind, which calls for it. */
  private void check(boolean holds, String key, String message) {
    if (!holds) {
      throw JsonValues.error(
          places.getOrDefault(key, places.getOrDefault("kind", in.here())), message);
    }
  }
}
