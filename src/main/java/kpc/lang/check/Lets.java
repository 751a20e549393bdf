package kpc.lang.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kpc.lang.syntax.Name;
import kpc.lang.syntax.Statement;
import kpc.model.Column;
import kpc.text.Limits;
import kpc.text.Quotes;

/** The columns and numbers that {@code let} defines. Each is worked out once, when it is needed. */
final class Lets {
  /** A value, and the length of the longest chain of definitions that ends in it. */
  private record Known(Meaning meaning, int depth) {}

  private final Script script;
  private final Map<String, Statement.Let> statements = new LinkedHashMap<>();
  private final Map<String, Known> known = new HashMap<>();
  private final Set<String> failed = new HashSet<>();

  /** The definitions that are being worked out, each waiting for the next. */
  private final List<String> waiting = new ArrayList<>();

  Lets(Script script) {
    this.script = script;
    for (Statement.Let let : script.all(Statement.Let.class)) {
      statements.putIfAbsent(let.name().key(), let);
    }
  }

  boolean has(String key) {
    return statements.containsKey(key);
  }

  List<String> spelled() {
    return statements.values().stream().map(let -> Quotes.spelled(let.name().text())).toList();
  }

  /** Checks a statement, whether or not anything uses its name. */
  void check(Statement.Let let, Glossary glossary) {
    String key = let.name().key();
    Statement.Let first = statements.get(key);
    if (first == null
        || !first.span().equals(let.span())
        || glossary.columns().isDefined(key)
        || glossary.params().get(key) != null) {
      failed.add(key);
      throw script.refuse(
          let.name().span(),
          "'" + let.name().text() + "' is defined twice",
          "give this one another name");
    }
    value(let.name(), glossary);
  }

  Meaning value(Name name, Glossary glossary) {
    return known(name, glossary).meaning();
  }

  private Known known(Name name, Glossary glossary) {
    String key = name.key();
    Known value = known.get(key);
    if (value != null) {
      return value;
    }
    Statement.Let let = statements.get(key);
    if (let == null || failed.contains(key)) {
      throw new Refused();
    }
    if (waiting.contains(key)) {
      List<String> cycle = waiting.subList(waiting.indexOf(key), waiting.size());
      throw script.refuse(
          name.span(),
          "'"
              + name.text()
              + "' is defined by itself: "
              + String.join(" uses ", cycle)
              + " uses "
              + key,
          "a 'let' cannot change a column; give the new one a name of its own");
    }
    waiting.add(key);
    try {
      value = compute(let, glossary);
      known.put(key, value);
      return value;
    } catch (Refused refused) {
      failed.add(key);
      throw refused;
    } finally {
      waiting.remove(waiting.size() - 1);
    }
  }

  private Known compute(Statement.Let let, Glossary glossary) {
    // The others come first, so that the stack holds a chain of definitions or brackets, never
    // both.
    int depth = 1;
    for (Name name : let.value().names()) {
      if (has(name.key()) && waiting.size() <= Limits.NESTING) {
        depth = Math.max(depth, 1 + known(name, glossary).depth());
      }
    }
    if (Math.max(depth, waiting.size()) > Limits.NESTING) {
      throw script.refuse(
          let.name().span(),
          "the definitions are nested more than " + Limits.NESTING + " deep, which is the limit",
          "merge some of them into one");
    }
    glossary.require(let.value(), Glossary.Place.SUM);
    Lines lines = glossary.everything();
    Map<Integer, Meaning.Gaps> gaps = new LinkedHashMap<>();
    for (Name name : let.value().namesOutsideTotals()) {
      if (glossary.numbers(name, false) instanceof Meaning.Field field) {
        for (Meaning.Gaps more : field.gaps()) {
          gaps.put(more.column(), more);
          lines = lines.without(more.lines());
        }
      }
    }
    Calculator calculator = Calculator.forEach(glossary, lines, glossary.everything());
    Form form = calculator.withoutTerms(calculator.form(let.value()));
    Column numbers = calculator.exact(form.forEach(), let.value().span());
    return new Known(
        form.isNumber()
            ? new Meaning.Constant(numbers.get(0))
            : new Meaning.Field(
                let.name().text(), lines.scatter(numbers), List.copyOf(gaps.values())),
        depth);
  }
}
