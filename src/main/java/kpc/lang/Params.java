package kpc.lang;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import kpc.lang.Statement.Name;
import kpc.model.Diagnostic;
import kpc.text.Quotes;
import kpc.text.Spelling;

/** A model's parameters, with any overrides from {@code -D}. */
final class Params {
  private final Script script;
  private final Map<String, BigDecimal> values = new LinkedHashMap<>();

  Params(Script script, Map<String, BigDecimal> overrides) {
    this.script = script;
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
                    Diagnostic.of("-D " + name + ": the model has no such param")
                        .withHint(hint(name)));
      }
    }
  }

  /** Returns a bound or an offset; an unknown name is an error, and counts as 0. */
  BigDecimal valueOf(Statement.Value value) {
    if (value instanceof Statement.Literal number) {
      return number.value();
    }
    Name name = ((Statement.Reference) value).param();
    if (!values.containsKey(name.key()) && !script.mayHaveSaid(name.key())) {
      script
          .errors()
          .add(name.span(), "there is no param '" + name.text() + "'", hint(name.text()));
    }
    return values.getOrDefault(name.key(), BigDecimal.ZERO);
  }

  private String hint(String name) {
    return values.isEmpty()
        ? "declare it, as in: param " + Quotes.spelled(name) + " = 100"
        : Spelling.hint(name, values.keySet(), "the params are: ");
  }
}
