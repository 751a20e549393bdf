package kpc.lang.syntax;

import java.util.Arrays;
import kpc.text.Source;
import kpc.text.Span;

/** How the bars cut a vector or a list of names: the size and the place of each part. */
public final class Shape {
  private final Source source;
  private int[] sizes = new int[4];
  private int[] offsets = new int[8];
  private int parts;
  private int total;

  Shape(Source source) {
    this.source = source;
  }

  /** Ends a part, which brings the number of entries to {@code entries}. */
  void close(int entries, int from, int to) {
    if (parts == sizes.length) {
      sizes = Arrays.copyOf(sizes, 2 * parts);
      offsets = Arrays.copyOf(offsets, 4 * parts);
    }
    sizes[parts] = entries - total;
    offsets[2 * parts] = from;
    offsets[2 * parts + 1] = to;
    parts++;
    total = entries;
  }

  public int parts() {
    return parts;
  }

  public int total() {
    return total;
  }

  public int size(int part) {
    return sizes[part];
  }

  /** Returns the whole list, from just after its colon if it starts on a later line. */
  public Span whole() {
    int from = offsets[0];
    while (from > 0 && source.bytes()[from - 1] != ':') {
      from--;
    }
    return source.span(from, offsets[2 * parts - 1]);
  }

  public Span span(int part) {
    return span(part, part);
  }

  /** Returns the text from one part to another, without the blanks round it. */
  public Span span(int first, int last) {
    int from = offsets[2 * first];
    int to = offsets[2 * last + 1];
    byte[] text = source.bytes();
    while (to > from && text[to - 1] >= 0 && text[to - 1] <= ' ') {
      to--;
    }
    while (from < to && text[from] >= 0 && text[from] <= ' ') {
      from++;
    }
    return source.span(from, to);
  }
}
