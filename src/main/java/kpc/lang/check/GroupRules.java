package kpc.lang.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import kpc.lang.syntax.Expression;
import kpc.lang.syntax.Name;
import kpc.lang.syntax.Statement;
import kpc.model.Diagnostic;
import kpc.spec.Constraint;
import kpc.spec.Partition;
import kpc.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Works out which {@code choose} is the rule of which group. Every group needs one. */
final class GroupRules {
  /** A statement, and the groups that it is the rule of. */
  record Rule(Statement.Choose statement, BitSet groups) {}

  private final Glossary glossary;
  private final Script script;
  private final Partition groups;
  private final List<Rule> rules = new ArrayList<>();
  private final List<Statement.Choose> general = new ArrayList<>();

  /** The groups that a rule names. */
  private final BitSet ruled = new BitSet();

  /** The groups whose lack of a rule is no error. */
  private final BitSet excused = new BitSet();

  private @Nullable NameIndex index;
  private int @Nullable [][] members;

  GroupRules(Glossary glossary) {
    this.glossary = glossary;
    script = glossary.script();
    groups = glossary.inventory().groups();
  }

  boolean has(Name name) {
    return !find(name).isEmpty();
  }

  boolean hasAll(List<Name> names) {
    return names.stream().allMatch(this::has);
  }

  /** An unnamed group answers to g2, and to 2. */
  private List<Integer> find(Name name) {
    if (index == null) {
      index = new NameIndex(groups.count(), groups::label);
    }
    List<Integer> named = new ArrayList<>(index.find(name.text()));
    if (named.stream().anyMatch(group -> groups.names().get(group).equals(name.text()))) {
      named.removeIf(group -> groups.names().get(group).isEmpty());
    } else if (name.text().matches("\\d+")) {
      index.find("g" + name.text()).stream()
          .filter(group -> groups.names().get(group).isEmpty())
          .forEach(named::add);
    }
    return named;
  }

  String label(int group) {
    return "group = " + groups.label(group);
  }

  Lines members(int group) {
    if (members == null) {
      members = groups.members();
    }
    return Lines.of(glossary.inventory().size(), members[group]);
  }

  void addGeneral(Statement.Choose choose) {
    for (Statement.Choose earlier : general) {
      if (isSame(earlier, choose)) {
        return;
      }
      if (!isOtherEnd(earlier, choose)) {
        throw script.refuse(
            choose.span(),
            "the groups already have another rule",
            "add 'from' and the groups that this rule is for");
      }
    }
    general.add(choose);
  }

  void addNamed(Statement.Choose choose, List<Name> names) {
    BitSet added = new BitSet();
    for (Name name : names) {
      for (int group : find(name)) {
        added.set(group, added.get(group) || !ruled.get(group) || isNew(choose, group, name));
      }
    }
    ruled.or(added);
    rules.add(new Rule(choose, added));
  }

  /** Returns whether a rule adds something for a group that has one. A rival is an error. */
  private boolean isNew(Statement.Choose choose, int group, Name name) {
    for (Rule earlier : rules) {
      if (earlier.groups().get(group) && isSame(earlier.statement(), choose)) {
        return false;
      }
      if (earlier.groups().get(group) && !isOtherEnd(earlier.statement(), choose)) {
        throw script.refuse(
            name.span(), "the group '" + name.text() + "' has two rules", "keep one of them");
      }
    }
    return true;
  }

  private static boolean isSame(Statement.Choose one, Statement.Choose other) {
    return spelling(one.amount().least()).equals(spelling(other.amount().least()))
        && spelling(one.amount().most()).equals(spelling(other.amount().most()));
  }

  private static String spelling(@Nullable Expression end) {
    return end == null ? "" : end instanceof Expression.One ? "1" : Name.key(end.span().text());
  }

  /** "At least 2" and "at most 3" are one rule in two statements. */
  private static boolean isOtherEnd(Statement.Choose one, Statement.Choose other) {
    return (one.amount().least() == null || other.amount().least() == null)
        && (one.amount().most() == null || other.amount().most() == null);
  }

  /** Lets some groups go without a rule, as a scoped statement speaks of them, and returns them. */
  BitSet excuse(List<Name> names) {
    BitSet named = new BitSet();
    for (Name name : names) {
      find(name).forEach(named::set);
    }
    excused.or(named);
    return named;
  }

  /** After an error in a rule, that it is missing would only be a second one. */
  void excuseAll() {
    excused.set(0, groups.count());
  }

  /**
   * Returns all rules.
   *
   * @param constraints those so far. A rule from a model in another format gives way to a new one.
   */
  List<Rule> finish(Usage usage, List<Constraint> constraints) {
    BitSet others = new BitSet();
    others.set(0, groups.count());
    others.andNot(ruled);
    for (Statement.Choose choose : general) {
      rules.add(new Rule(choose, (BitSet) others.clone()));
    }
    if (!general.isEmpty()) {
      others.clear();
    }
    for (int i = 0; i < constraints.size(); i++) {
      if (constraints.get(i) instanceof Constraint.ChooseInGroups inherited) {
        BitSet kept = (BitSet) inherited.groups().clone();
        kept.and(others);
        others.andNot(kept);
        constraints.set(
            i, new Constraint.ChooseInGroups(inherited.origin(), kept, inherited.range()));
      }
    }
    others.andNot(excused);
    if (!others.isEmpty() && !script.hasBroken() && !isScopedByGroup(usage)) {
      refuseUnruled(others.nextSetBit(0));
    }
    return rules;
  }

  /** Whoever writes "per group" has said what the groups are for. */
  private boolean isScopedByGroup(Usage usage) {
    return usage.scoping.stream()
        .anyMatch(key -> glossary.isGroupColumn(new Name(key, glossary.inventory().groupsAt())));
  }

  private void refuseUnruled(int group) {
    boolean fromTable = glossary.inventory().groupColumn() >= 0;
    if (fromTable && rules.isEmpty() && script.all(Statement.Optimize.class).isEmpty()) {
      return;
    }
    script
        .errors()
        .add(
            glossary.inventory().groupsAt(),
            rules.isEmpty()
                ? "the groups have no rule"
                : "the group '" + groups.label(group) + "' has no rule",
            "add 'choose exactly one' or 'choose at most one', or for no limit 'choose any'"
                + (fromTable && rules.isEmpty()
                    ? ", or give the column of groups another name"
                    : ""));
  }

  /** Returns the error, without its place, for a name that should be a group's. */
  Diagnostic unknown(Name name) {
    List<String> known = IntStream.range(0, groups.count()).mapToObj(groups::label).toList();
    return Diagnostic.of("there is no group '" + name.text() + "'")
        .withHint(
            known.isEmpty()
                ? "make groups with bars (|) in a vector, or with 'groups by COLUMN'"
                : Spelling.hint(name.text(), known, "the groups are: "));
  }
}
