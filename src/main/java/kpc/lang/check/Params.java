package kpc.lang.check;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import kpc.lang.syntax.Name;
import kpc.lang.syntax.Statement;
import kpc.model.Diagnostic;
import kpc.text.Quotes;
import kpc.text.Spelling;
import org.jspecify.annotations.Nullable;

/** A model's parameters, with any overrides from {@code -D}. */
final class Params {
  private final Map<String, BigDecimal> values = new LinkedHashMap<>();

  Params(Script script, Map<String, BigDecimal> overrides) {
    for (Statement.Param param : script.all(Statement.Param.class)) {
      if (values.put(param.name().key(), param.value()) != null) {
        script.twice(param.name().span(), "the param '" + param.name().text() + "'");
      }
    }
    for (Map.Entry<String, BigDecimal> override : overrides.entrySet()) {
      String name = override.getKey();
      if (values.replace(Name.key(name), override.getValue()) == null
          && !script.mayHaveSaid(Name.key(name))) {
        script
            .errors()
            .add(
                () ->
                    Diagnostic.of("cannot set '" + name + "': the model has no such param")
                        .withHint(hint(name)));
      }
    }
  }

  @Nullable BigDecimal get(String key) {
    return values.get(key);
  }

  Set<String> names() {
    return values.keySet();
  }

  /** Returns what to do about a name that is no param. */
  String hint(String name) {
    return values.isEmpty()
        ? "declare it, as in: param " + Quotes.spelled(name) + " = 100"
        : Spelling.hint(name, values.keySet(), "the params are: ");
  }
}
