package kpc.lang.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import kpc.lang.syntax.Name;
import kpc.lang.syntax.Shape;
import kpc.lang.syntax.Statement;
import kpc.model.Diagnostic;
import kpc.model.Groups;
import kpc.model.KpcException;
import kpc.model.Location;
import kpc.model.Names;
import kpc.spec.Partition;
import kpc.table.ItemTable;
import kpc.text.Limits;
import org.jspecify.annotations.Nullable;

/** Works out a model's groups from the bars in its vectors, or from a column of its table. */
final class GroupReader {
  private final Script script;
  private final int size;

  GroupReader(Script script, int size) {
    this.script = script;
    this.size = size;
  }

  Partition byColumn(ItemTable table, int column) {
    int[] groupOf = new int[size];
    ValueCodes codes = new ValueCodes();
    int firstEmpty = -1;
    int grouped = 0;
    for (int item = 0; item < groupOf.length; item++) {
      if (item > 0 && table.repeats(item, column)) {
        groupOf[item] = groupOf[item - 1];
      } else {
        String name = table.cell(item, column);
        groupOf[item] = codes.of(name);
        firstEmpty = firstEmpty < 0 && name.isEmpty() ? item : firstEmpty;
        if (name.length() > Limits.NAME_BYTES) {
          throw new KpcException(Limits.nameTooLong().at(table.locate(item, column)));
        }
      }
      grouped += groupOf[item] < 0 ? 0 : 1;
    }
    List<String> names = codes.values();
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
    Optional<String> twins = Lookalikes.among(names);
    if (twins.isPresent()) {
      script.log().note(twins.get() + " look alike, but are two groups");
    }
    return Partition.of(groupOf, Names.of(names));
  }

  /** Groups by bars. Without any, all items are one group, if the model speaks of groups at all. */
  Partition byBars(@Nullable Shape bars, Statement.@Nullable Label label) {
    if (size == 0 || (bars == null && label == null && !isOneGroup())) {
      return Partition.NONE;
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
      return Partition.NONE;
    }
    List<String> names = new ArrayList<>();
    int[] sizes = new int[parts];
    BitSet dashes = label == null ? new BitSet() : label.labels().dashes();
    for (int part = 0; part < parts; part++) {
      sizes[part] = bars == null ? size : bars.size(part);
      if (!dashes.get(part)) {
        names.add(label == null ? "" : label.labels().names().get(part));
      }
    }
    return dashes.isEmpty()
        ? Partition.of(Groups.ofSizes(sizes).named(Names.of(names)))
        : Partition.of(groupOfEach(sizes, dashes), Names.of(names));
  }

  /** Returns whether a {@code choose} is about all items as one group, which answers to g1. */
  boolean isOneGroup() {
    for (Statement.Choose choose : script.all(Statement.Choose.class)) {
      boolean isAboutIt = choose.scope().isEverything();
      for (Name name : choose.from()) {
        isAboutIt &= name.key().equals("g1") || name.key().equals("1");
      }
      if (isAboutIt) {
        return true;
      }
    }
    return false;
  }

  /** Returns the groups of the items that are kept. A group that loses all its items is gone. */
  static Partition narrowed(Partition groups, Lines kept) {
    int[] renumbered = new int[groups.count()];
    int[] groupOf = new int[kept.size()];
    List<String> labels = new ArrayList<>();
    for (int item = 0; item < groupOf.length; item++) {
      int group = groups.groupOf(kept.get(item));
      if (group >= 0 && renumbered[group] == 0) {
        labels.add(groups.label(group));
        renumbered[group] = labels.size();
      }
      groupOf[item] = group < 0 ? -1 : renumbered[group] - 1;
    }
    return Partition.of(groupOf, Names.of(labels));
  }

  private int[] groupOfEach(int[] sizes, BitSet dashes) {
    int[] groupOf = new int[size];
    for (int part = 0, item = 0, group = 0; part < sizes.length; item += sizes[part++]) {
      Arrays.fill(groupOf, item, item + sizes[part], dashes.get(part) ? -1 : group++);
    }
    return groupOf;
  }
}
