package kpc.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A name for each item or group, packed into one array. The empty string means "no name". */
public final class Names {
  private final int size;
  private final byte[] text;
  private final int[] ends;

  private Names(int size, byte[] text, int[] ends) {
    this.size = size;
    this.text = text;
    this.ends = ends;
  }

  /** Returns so many empty names. */
  public static Names none(int size) {
    return new Names(size, new byte[0], new int[0]);
  }

  /** Returns these names. */
  public static Names of(List<String> names) {
    Builder builder = new Builder();
    for (String name : names) {
      builder.add(name);
    }
    return builder.build();
  }

  /** Returns how many names there are, the empty ones included. */
  public int size() {
    return size;
  }

  /** Returns whether any name is not empty. */
  public boolean any() {
    return text.length > 0;
  }

  /** Returns one name. */
  public String get(int index) {
    Objects.checkIndex(index, size);
    return any() ? new String(text, start(index), ends[index] - start(index), UTF_8) : "";
  }

  private int start(int index) {
    return index == 0 ? 0 : ends[index - 1];
  }

  /** Rearranges the names as {@link Column#moved} does numbers; free places get no name. */
  public Names moved(int[] places, int newSize) {
    if (!any() || newSize == 0) {
      return none(newSize);
    }
    int[] newEnds = new int[newSize];
    for (int i = 0; i < size; i++) {
      if (places[i] >= 0) {
        newEnds[places[i]] = ends[i] - start(i);
      }
    }
    int length = 0;
    for (int i = 0; i < newSize; i++) {
      length += newEnds[i];
      newEnds[i] = length;
    }
    byte[] newText = new byte[length];
    for (int i = 0; i < size; i++) {
      if (places[i] >= 0) {
        int bytes = ends[i] - start(i);
        System.arraycopy(text, start(i), newText, newEnds[places[i]] - bytes, bytes);
      }
    }
    return length == 0 ? none(newSize) : new Names(newSize, newText, newEnds);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Names other
        && size == other.size
        && Arrays.equals(text, other.text)
        && Arrays.equals(ends, other.ends);
  }

  @Override
  public int hashCode() {
    return 31 * size + Arrays.hashCode(text);
  }

  @Override
  public String toString() {
    return IntStream.range(0, size).mapToObj(this::get).toList().toString();
  }

  /** Collects names one by one. */
  public static final class Builder {
    private byte[] text = new byte[64];
    private int[] ends = new int[8];
    private int size;
    private int length;

    /** Starts with no names. */
    public Builder() {}

    /** Adds a name. */
    public Builder add(String name) {
      byte[] bytes = name.getBytes(UTF_8);
      return add(bytes, 0, bytes.length);
    }

    /** Adds the name that a range of UTF-8 bytes spells. */
    public Builder add(byte[] utf8, int from, int to) {
      int needed = Math.addExact(length, to - from);
      if (needed > text.length) {
        text = Arrays.copyOf(text, Math.max(needed, needed + needed / 2));
      }
      if (size == ends.length) {
        ends = Arrays.copyOf(ends, size + size / 2);
      }
      System.arraycopy(utf8, from, text, length, to - from);
      length = needed;
      ends[size++] = length;
      return this;
    }

    /** Returns the names so far. */
    public Names build() {
      return length == 0
          ? none(size)
          : new Names(size, Arrays.copyOf(text, length), Arrays.copyOf(ends, size));
    }
  }
}
