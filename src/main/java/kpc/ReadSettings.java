package kpc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kpc.format.Instance;
import kpc.format.ModelFile;
import kpc.format.ReadOptions;
import kpc.lang.Additions;
import org.jspecify.annotations.Nullable;

/**
 * How to read a model: what the command line's options for reading say. Immutable.
 *
 * <pre>{@code
 * Kpc.read(Path.of("products.csv"), ReadSettings.DEFAULT.statements("maximize value; weight <= 10"))
 * }</pre>
 */
public final class ReadSettings {
  /** Reads a file of one problem as it is, in the format that its content shows. */
  public static final ReadSettings DEFAULT = new ReadSettings(ReadOptions.DEFAULT, null);

  private final ReadOptions options;
  private final @Nullable String instance;

  private ReadSettings(ReadOptions options, @Nullable String instance) {
    this.options = options;
    this.instance = instance;
  }

  /** Names the format, as {@code --from} does. */
  public ReadSettings format(String name) {
    return with(new ReadOptions(name, options.layout(), options.sheet(), options.additions()));
  }

  /** Gives the order of the numbers in a file of bare numbers, as {@code --layout} does. */
  public ReadSettings layout(String pattern) {
    return with(new ReadOptions(options.from(), pattern, options.sheet(), options.additions()));
  }

  /** Names the sheet of a workbook, as {@code --sheet} does. */
  public ReadSettings sheet(String name) {
    return with(new ReadOptions(options.from(), options.layout(), name, options.additions()));
  }

  /** Picks one problem, such as "3" or "11.4", from a file of several. */
  public ReadSettings instance(String id) {
    return new ReadSettings(options, id);
  }

  /** Adds statements to the model, after any added before, as {@code -e} does. */
  public ReadSettings statements(String text) {
    List<String> all = new ArrayList<>(options.additions().statements());
    all.add(text);
    return with(new Additions(all, options.additions().params()));
  }

  /** Overrides a param, as {@code -D} does. */
  public ReadSettings param(String name, BigDecimal value) {
    Map<String, BigDecimal> all = new LinkedHashMap<>(options.additions().params());
    all.put(name, value);
    return with(new Additions(options.additions().statements(), all));
  }

  private ReadSettings with(Additions additions) {
    return with(new ReadOptions(options.from(), options.layout(), options.sheet(), additions));
  }

  private ReadSettings with(ReadOptions changed) {
    return new ReadSettings(changed, instance);
  }

  ReadOptions options() {
    return options;
  }

  Instance pick(ModelFile file) {
    return file.pick(instance);
  }
}
