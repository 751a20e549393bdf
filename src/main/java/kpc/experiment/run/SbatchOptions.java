package kpc.experiment.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The user's options for sbatch. No shell ever sees them. */
public final class SbatchOptions {
  /**
   * With these, kpc could not tell its tasks apart, or find them in the queue. Sbatch also takes a
   * long option cut short, and a short one behind other flags.
   */
  private static final Pattern RESERVED =
      Pattern.compile(
          "(?s)(--(?:array|job-name|wrap?|wait|tes[-a-z]*|clusters?))(?:[=\\s].*)?|(-[HkOQsv]*[aJWM]).*");

  private static final Pattern SPACED_VALUE = Pattern.compile("(?s)(-[-\\w]+)\\s+(.+)");

  private SbatchOptions() {}

  /**
   * Splits texts such as "-p short --comment=two words" before each option, so that a value needs
   * no quotes of its own.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static List<String> split(List<String> texts) {
    List<String> arguments = new ArrayList<>();
    for (String text : texts) {
      for (String option : text.strip().split("\\s+(?=--?[A-Za-z])", -1)) {
        Matcher reserved = RESERVED.matcher(option);
        if (!option.startsWith("-")) {
          throw new IllegalArgumentException(
              "--sbatch takes options, as in --sbatch='--partition=short', not '" + option + "'");
        }
        if (reserved.matches()) {
          String name = Objects.requireNonNullElse(reserved.group(1), reserved.group(2));
          throw new IllegalArgumentException(
              "--sbatch cannot take "
                  + name
                  + ": kpc names, numbers and waits for its arrays itself");
        }
        Matcher spaced = SPACED_VALUE.matcher(option);
        arguments.addAll(
            spaced.matches() ? List.of(spaced.group(1), spaced.group(2)) : List.of(option));
      }
    }
    return arguments;
  }
}
