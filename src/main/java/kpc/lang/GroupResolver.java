package kpc.lang;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kpc.lang.Statement.Name;
import kpc.model.Choice;
import kpc.model.Diagnostic;
import kpc.model.Grouping;
import kpc.model.Groups;
import kpc.model.KpcException;
import kpc.model.Location;
import kpc.model.Names;
import kpc.table.ItemTable;
import kpc.text.Limits;
import kpc.text.Span;
import kpc.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Works out a model's groups from bars or a group column, and their rules from {@code choose}. */
final class GroupResolver {
  private final Script script;
  private final List<Statement.Choose> rules;
  private final List<String> names = new ArrayList<>();
  private final int size;

  GroupResolver(Script script, int size) {
    this.script = script;
    rules = script.all(Statement.Choose.class);
    this.size = size;
  }

  /** Groups by a table's column; {@code where} is where an error about them points. */
  Grouping byColumn(ItemTable table, int column, Span where) {
    int[] groupOf = new int[size];
    Map<String, Integer> ids = new HashMap<>();
    int firstEmpty = -1;
    int grouped = 0;
    for (int item = 0; item < groupOf.length; item++) {
      if (item > 0 && table.repeats(item, column)) {
        groupOf[item] = groupOf[item - 1];
      } else {
        String name = table.cell(item, column);
        groupOf[item] = id(name, ids);
        firstEmpty = firstEmpty < 0 && name.isEmpty() ? item : firstEmpty;
        if (name.length() > Limits.NAME_BYTES) {
          throw new KpcException(Limits.nameTooLong().at(table.locate(item, column)));
        }
      }
      grouped += groupOf[item] < 0 ? 0 : 1;
    }
    if (table.isSheet() && firstEmpty > 0 && grouped > 0 && grouped == names.size()) {
      Location place = table.locate(firstEmpty, column);
      script
          .errors()
          .add(
              () ->
                  Diagnostic.of("each group is named on one line only, as with merged cells")
                      .at(place)
                      .withHint("name the group on every line, or write - for no group"));
    }
    noteLookalikes();
    List<Choice> choices =
        choices(where, rules.isEmpty() ? ", or give the column of groups another name" : "");
    return choices.isEmpty() ? Grouping.NONE : Grouping.of(groupOf, choices, Names.of(names));
  }

  private int id(String name, Map<String, Integer> ids) {
    Integer id = ids.get(name);
    if (id == null) {
      String usual = ItemTable.normalized(name);
      id = name.isEmpty() || Labels.isDash(name) ? -1 : ids.getOrDefault(usual, names.size());
      ids.put(name, id);
      ids.put(usual, id);
      if (id == names.size()) {
        names.add(name);
      }
    }
    return id;
  }

  private static String look(String name) {
    String key = ItemTable.key(name);
    String bare = key.endsWith(".") ? key.substring(0, key.length() - 1) : key;
    return bare.getBytes(UTF_8).length == bare.length()
        ? bare
        : Normalizer.normalize(bare, Normalizer.Form.NFKC);
  }

  private void noteLookalikes() {
    Map<String, String> seen = new HashMap<>();
    for (String name : names) {
      String twin = seen.put(look(name), name);
      if (twin != null) {
        script.log().note("'" + twin + "' and '" + name + "' look alike, but are two groups");
        return;
      }
    }
  }

  /** Groups by bars. Without any, all items are one group, if the model speaks of groups at all. */
  Grouping byBars(@Nullable Shape bars, Statement.@Nullable Label label) {
    if (size == 0 || (bars == null && label == null && rules.isEmpty())) {
      return Grouping.NONE;
    }
    int parts = bars == null ? 1 : bars.parts();
    if (label != null && label.labels().names().size() != parts) {
      script
          .errors()
          .add(
              label.span(),
              "'groups' has "
                  + label.labels().names().size()
                  + " names, but there "
                  + (parts == 1 ? "is 1 group" : "are " + parts + " groups"),
              "give one name for each group; bars (|) in the columns separate the groups");
      return Grouping.NONE;
    }
    int[] sizes = new int[parts];
    BitSet dashes = label == null ? new BitSet() : label.labels().dashes();
    for (int part = 0; part < parts; part++) {
      sizes[part] = bars == null ? size : bars.size(part);
      if (!dashes.get(part)) {
        names.add(label == null ? "" : label.labels().names().get(part));
      }
    }
    List<Choice> choices =
        choices(
            bars != null ? bars.span(0) : label != null ? label.span() : rules.get(0).span(), "");
    if (choices.isEmpty()) {
      return Grouping.NONE;
    }
    return dashes.isEmpty()
        ? Grouping.of(Groups.ofSizes(sizes).named(Names.of(names)), choices)
        : Grouping.of(groupOfEach(sizes, dashes), choices, Names.of(names));
  }

  private int[] groupOfEach(int[] sizes, BitSet dashes) {
    int[] groupOf = new int[size];
    for (int part = 0, item = 0, group = 0; part < sizes.length; item += sizes[part++]) {
      Arrays.fill(groupOf, item, item + sizes[part], dashes.get(part) ? -1 : group++);
    }
    return groupOf;
  }

  /** Returns each group's rule, or none at all if a group lacks one. */
  private List<Choice> choices(Span where, String otherwise) {
    Choice[] choices = new Choice[names.size()];
    Choice general = null;
    boolean named = true;
    Map<String, List<Integer>> exact = new HashMap<>();
    Map<String, List<Integer>> loose = new HashMap<>();
    for (Statement.Choose rule : rules) {
      if (rule.groups().isEmpty()) {
        if (general != null && general != rule.choice()) {
          script
              .errors()
              .add(
                  rule.span(),
                  "the groups already have another rule",
                  "add 'from' and the groups that this rule is for");
        }
        general = rule.choice();
      }
      if (!rule.groups().isEmpty() && exact.isEmpty()) {
        exact = index(false);
        loose = index(true);
      }
      named &= assign(rule, choices, exact, loose);
    }
    for (int group = 0; group < choices.length; group++) {
      if (choices[group] == null && general == null) {
        if (named && !script.mayHaveSaid("")) {
          script
              .errors()
              .add(
                  where,
                  rules.isEmpty()
                      ? "the groups have no rule"
                      : "the group '" + shown(group) + "' has no rule",
                  "add 'choose exactly one' or 'choose at most one'" + otherwise);
        }
        return List.of();
      }
      choices[group] = choices[group] == null ? general : choices[group];
    }
    return Arrays.asList(choices);
  }

  private boolean assign(
      Statement.Choose rule,
      Choice[] choices,
      Map<String, List<Integer>> exact,
      Map<String, List<Integer>> loose) {
    boolean found = true;
    for (Name name : rule.groups()) {
      List<Integer> groups =
          exact.getOrDefault(
              name.text(), loose.getOrDefault(ItemTable.key(name.text()), List.of()));
      if (groups.isEmpty()) {
        script.errors().add(() -> unknown(name));
        found = false;
      }
      for (int group : groups) {
        if (choices[group] != null && choices[group] != rule.choice()) {
          script
              .errors()
              .add(
                  name.span(), "the group '" + name.text() + "' has two rules", "keep one of them");
        }
        choices[group] = rule.choice();
      }
    }
    return found;
  }

  private Diagnostic unknown(Name name) {
    List<String> known = IntStream.range(0, names.size()).mapToObj(this::shown).toList();
    return Diagnostic.of("there is no group '" + name.text() + "'")
        .at(name.span().location())
        .withHint(Spelling.hint(name.text(), known, "the groups are: "));
  }

  /** Loosely, letter case does not matter and an unnamed group answers to its number. */
  private Map<String, List<Integer>> index(boolean loosely) {
    Map<String, List<Integer>> index = new HashMap<>();
    for (int group = 0; group < names.size(); group++) {
      String key = loosely ? ItemTable.key(shown(group)) : names.get(group);
      index.computeIfAbsent(key, unused -> new ArrayList<>()).add(group);
      if (loosely && names.get(group).isEmpty()) {
        index.computeIfAbsent(Integer.toString(group + 1), unused -> new ArrayList<>()).add(group);
      }
    }
    return index;
  }

  private String shown(int group) {
    return names.get(group).isEmpty() ? "g" + (group + 1) : names.get(group);
  }
}
