package kpc.lang.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import kpc.lang.syntax.Expression;
import kpc.lang.syntax.Name;
import kpc.lang.syntax.Scope;
import kpc.lang.syntax.Statement;
import kpc.model.Diagnostic;
import kpc.spec.Constraint;
import kpc.spec.Origin;
import kpc.spec.Range;
import kpc.spec.Sum;
import org.jspecify.annotations.Nullable;

/** Checks {@code choose}, which is about groups, about some items together, or about a scope. */
final class Chooses {
  private final Glossary glossary;
  private final Script script;
  private final Scopes scopes;
  private final GroupRules groups;

  Chooses(Glossary glossary, Scopes scopes) {
    this.glossary = glossary;
    this.script = glossary.script();
    this.scopes = scopes;
    groups = new GroupRules(glossary);
  }

  void add(Statement.Choose choose, List<Constraint> constraints) {
    try {
      check(choose, constraints);
    } catch (Refused refused) {
      groups.excuseAll();
      throw refused;
    }
  }

  private void check(Statement.Choose choose, List<Constraint> constraints) {
    boolean isOneList = !choose.asOneList().isEmpty() && groups.hasAll(choose.asOneList());
    List<Name> from = isOneList ? choose.asOneList() : choose.from();
    Scope scope = isOneList ? Scope.EVERYTHING : choose.scope();
    for (Expression end : ends(choose.amount())) {
      glossary.require(end, Glossary.Place.BOUND);
    }
    if (from.isEmpty() && scope.isEverything()) {
      groups.addGeneral(choose);
    } else if (from.isEmpty()) {
      addScoped(choose, scopes.of(scope, choose.span()), null, "", constraints);
    } else if (!groups.hasAll(from)) {
      List<String> names = from.stream().limit(4).map(Name::text).toList();
      String label = String.join(", ", names) + (from.size() > names.size() ? ", ..." : "");
      BitSet items = items(from);
      addScoped(choose, scopes.of(scope, choose.span()), items, label, constraints);
    } else if (scope.isEverything()) {
      groups.addNamed(choose, from);
    } else {
      List<Category> categories = scopes.of(scope, choose.span());
      for (int group : groups.excuse(from).stream().toArray()) {
        addScoped(
            choose, categories, groups.members(group).toSet(), groups.label(group), constraints);
      }
    }
  }

  /** Adds the rules of the groups, once all statements have been seen. */
  void finish(Usage usage, List<Constraint> constraints) {
    for (GroupRules.Rule rule : groups.finish(usage, constraints)) {
      Statement.Choose choose = rule.statement();
      try {
        addForGroups(choose, rule.groups(), constraints);
      } catch (Refused noted) {
        script.requireError(noted);
      }
    }
  }

  /** An amount from a column, as in "choose exactly needed", may differ from group to group. */
  private void addForGroups(Statement.Choose choose, BitSet ruled, List<Constraint> constraints) {
    boolean isSame = true;
    for (Name name : choose.amount().names()) {
      isSame &= glossary.numbers(name, true) instanceof Meaning.Constant;
    }
    Origin origin = Origin.of(choose.span());
    if (isSame) {
      constraints.add(
          new Constraint.ChooseInGroups(
              origin, ruled, range(choose.amount(), glossary.everything(), "")));
      return;
    }
    for (int group = ruled.nextSetBit(0); group >= 0; group = ruled.nextSetBit(group + 1)) {
      Lines lines = groups.members(group);
      String name = glossary.inventory().groups().label(group);
      Category category =
          new Category(
              groups.label(group),
              name,
              "",
              lines,
              List.of(new Category.Share(Sum.ANYWHERE, lines)));
      addScoped(choose, List.of(category), null, "", constraints);
    }
  }

  private void addScoped(
      Statement.Choose choose,
      List<Category> categories,
      @Nullable BitSet only,
      String from,
      List<Constraint> constraints) {
    for (Category category : categories) {
      List<Constraint.Members> members = new ArrayList<>();
      for (Category.Share share : category.shares()) {
        Lines lines = only == null ? share.lines() : share.lines().within(only);
        members.add(new Constraint.Members(share.knapsack(), lines.toArray()));
      }
      Lines lines = only == null ? category.lines() : category.lines().within(only);
      // A column's value needs a line after "from" to be a category, but a knapsack always is one.
      if (lines.size() == 0
          && !choose.scope().per().stream().allMatch(glossary::isKnapsackColumn)) {
        continue;
      }
      Range range = range(choose.amount(), lines, category.description());
      Constraint.Title title = category.title(from.isEmpty() ? "choose" : "choose from " + from);
      // Such a choice may become a group, which is best called after its category alone.
      boolean isGroup =
          range.choice().isPresent() && from.isEmpty() && !category.values().isEmpty();
      constraints.add(
          new Constraint.Choose(
              Origin.of(choose.span()).in(category.label()),
              isGroup
                  ? new Constraint.Title(title.subject(), title.report(), category.values())
                  : title,
              members,
              range));
    }
  }

  private BitSet items(List<Name> from) {
    Name last = from.get(from.size() - 1);
    if (from.size() <= 2
        && glossary.items(last.text()).isEmpty()
        && !groups.has(last)
        && glossary.text(last) != null) {
      throw script.refuse(
          last.span(),
          "'from' takes groups or items, but '" + last.text() + "' is a column",
          "to choose for each of its values, write 'per "
              + last.span().text()
              + "' in place of 'from ...'");
    }
    BitSet items = new BitSet();
    boolean anyItem =
        from.stream().anyMatch(name -> !groups.has(name) && !glossary.items(name.text()).isEmpty());
    boolean known = true;
    for (Name name : from) {
      int item = anyItem || !groups.has(name) ? glossary.item(name) : -1;
      if (item >= 0) {
        items.set(item);
      } else if (anyItem || !groups.has(name)) {
        script.errors().add(() -> unknown(name, anyItem).at(name.span().location()));
        known = false;
      }
    }
    if (!known) {
      throw new Refused();
    }
    return items;
  }

  private Diagnostic unknown(Name name, boolean amongItems) {
    if (groups.has(name)) {
      return Diagnostic.of("'" + name.text() + "' is a group, but others in this list are items")
          .withHint("'from' takes either groups or items");
    }
    return amongItems
            || (glossary.inventory().groups().count() == 0 && glossary.inventory().names().any())
        ? new NameHints(glossary).ofUnknownItem(name.text())
        : groups.unknown(name);
  }

  private static List<Expression> ends(Statement.Amount amount) {
    List<Expression> ends = new ArrayList<>();
    if (amount.least() != null) {
      ends.add(amount.least());
    }
    if (amount.most() != null) {
      ends.add(amount.most());
    }
    return ends;
  }

  private Range range(Statement.Amount amount, Lines lines, String category) {
    Calculator calculator =
        Calculator.forBounds(
            glossary,
            lines,
            new Calculator.OneValue(
                category, "to limit the quantity of each item, write: take up to {}"));
    String whose = category.isEmpty() ? "" : " for " + category;
    long least =
        amount.least() == null
            ? 0
            : Wholes.of(script, calculator.number(amount.least()), amount.least().span(), whose);
    long most =
        amount.most() == null
            ? Range.ANY
            : Wholes.of(script, calculator.number(amount.most()), amount.most().span(), whose);
    if (least > most) {
      throw Wholes.crossed(script, least, most, amount.span(), whose);
    }
    return new Range(least, most);
  }
}
