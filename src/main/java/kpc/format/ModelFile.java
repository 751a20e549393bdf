package kpc.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kpc.model.KpcException;
import kpc.text.Finding;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds: its format, and one instance or several.
 *
 * @param findings what the user should be told about how it was read
 * @param tables the other files that were read for it
 */
public record ModelFile(
    String name,
    String format,
    List<Instance> instances,
    List<Finding> findings,
    List<Path> tables) {
  /** Returns the findings, a line each. */
  public List<String> notes() {
    List<String> lines = new ArrayList<>();
    for (Finding finding : findings) {
      lines.add(finding.toString());
    }
    return lines;
  }

  /** Returns the instance with an id, or the only one if the id is null. */
  public Instance pick(@Nullable String id) {
    if (id == null && instances.size() == 1) {
      return instances.get(0);
    }
    for (Instance instance : instances) {
      if (instance.id().equals(id)) {
        return instance;
      }
    }
    String first = instances.get(0).id();
    String last = instances.get(instances.size() - 1).id();
    String holds =
        "'"
            + name
            + "' holds "
            + instances.size()
            + (instances.size() == 1 ? " instance" : " instances");
    throw new KpcException(
        id == null ? holds : "there is no instance " + id + ": " + holds,
        instances.size() == 1
            ? "leave out --instance"
            : "pick one with --instance, from " + first + " to " + last);
  }
}
