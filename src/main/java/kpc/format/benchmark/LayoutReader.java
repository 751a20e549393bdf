package kpc.format.benchmark;

import java.util.ArrayList;
import java.util.List;
import kpc.format.Instance;
import kpc.format.ModelReader;
import kpc.format.benchmark.LayoutPattern.Step;
import kpc.model.KpcException;
import kpc.text.Limits;
import kpc.text.Plural;
import kpc.text.ReadLog;
import kpc.text.Source;

/** A file of numbers in the order that the user's pattern gives. */
public final class LayoutReader implements ModelReader {
  private final LayoutPattern pattern;

  /** Checks a pattern, and throws a located error if it is none. */
  public LayoutReader(String pattern) {
    this.pattern = new LayoutPattern(pattern);
  }

  @Override
  public String name() {
    return "layout";
  }

  @Override
  public boolean resembles(Source source) {
    return false;
  }

  /** Words such as items' names may be skipped by the pattern; failing that, all are left out. */
  @Override
  public List<Instance> read(Source source, ReadLog log) {
    try {
      return instances(NumberStream.loose(source, false));
    } catch (KpcException withWords) {
      Census census = Census.of(source);
      if (!census.hasText()) {
        throw explained(withWords, census);
      }
      try {
        List<Instance> instances = instances(NumberStream.loose(source, true));
        log.note("the words and comments in '" + source.name() + "' are left out");
        return instances;
      } catch (KpcException withoutWords) {
        throw explained(reach(withoutWords) > reach(withWords) ? withoutWords : withWords, census);
      }
    }
  }

  private List<Instance> instances(NumberStream in) {
    Step[] repeated = pattern.eachInstance();
    List<Instance> instances = new ArrayList<>();
    long reread = 0;
    do {
      // What stands before a bare star belongs to every instance, so each reads it anew.
      int resume = in.offset();
      LayoutInstance instance = new LayoutInstance(pattern, in);
      in.skipTo(0);
      instance.run(pattern.head());
      if (resume > 0) {
        reread += in.offset();
        in.skipTo(resume);
      }
      if (reread > Limits.ITEMS) {
        throw in.error("the instances share more than 50 MB in all, which is the limit");
      }
      int start = in.offset();
      if (repeated != null) {
        instance.run(repeated);
      }
      if (in.offset() == start) {
        in.expectEnd();
      }
      instances.add(instance.instance(instances.size() + 1));
    } while (!in.atEnd());
    return instances;
  }

  private static long reach(KpcException refusal) {
    return refusal
        .diagnostics()
        .get(0)
        .location()
        .map(place -> (long) place.line() << 32 | place.column())
        .orElse(0L);
  }

  private static KpcException explained(KpcException refusal, Census census) {
    return new KpcException(
        refusal
            .diagnostics()
            .get(0)
            .withHint(
                "the pattern must fit the whole file, which holds "
                    + Plural.counted(census.numbers(), "number")
                    + (census.hasCommas()
                        ? "; a comma separates numbers, and is no decimal mark"
                        : "")));
  }
}
