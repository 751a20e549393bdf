package kpc.format.program;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.util.Arrays;
import kpc.model.Groups;
import kpc.model.Model;
import kpc.text.Digits;
import kpc.text.Sink;
import org.jspecify.annotations.Nullable;

/** Spells variables' names in order by counting up in place, since a file has millions of them. */
final class VariableCursor {
  private final Groups groups;
  private final byte[] name = new byte[128];
  private final @Nullable Suffixes suffixes;
  private int item = -2;
  private int groupEnd;
  private int counterStart;
  private int counterEnd;
  private int length;

  /** The users' names made safe, worked out once. */
  private static final class Suffixes {
    private byte[] text = new byte[1024];
    private final int[] starts;

    Suffixes(Identifiers identifiers, int size) {
      starts = new int[size + 1];
      for (int item = 0; item < size; item++) {
        byte[] suffix = identifiers.suffix(item).getBytes(US_ASCII);
        starts[item + 1] = Math.addExact(starts[item], suffix.length);
        if (starts[item + 1] > text.length) {
          text = Arrays.copyOf(text, Math.max(starts[item + 1], text.length + text.length / 2));
        }
        System.arraycopy(suffix, 0, text, starts[item], suffix.length);
      }
    }
  }

  VariableCursor(Model model, Identifiers identifiers) {
    groups = model.groups();
    suffixes = identifiers.hasSuffixes() ? new Suffixes(identifiers, model.size()) : null;
    name[0] = 'x';
  }

  /** Writes an item's variable. The same item again, or the next, is the fast case. */
  void put(int wanted, Sink out) throws IOException {
    moveTo(wanted);
    out.put(name, length);
  }

  /** The same into an array; returns the offset after the name. */
  int put(int wanted, byte[] into, int at) {
    moveTo(wanted);
    System.arraycopy(name, 0, into, at, length);
    return at + length;
  }

  private void moveTo(int wanted) {
    if (wanted == item) {
      return;
    }
    if (wanted == item + 1 && wanted != groupEnd) {
      countUp();
    } else {
      jumpTo(wanted);
    }
    item = wanted;
    length = counterEnd;
    if (suffixes != null) {
      int start = suffixes.starts[wanted];
      int bytes = suffixes.starts[wanted + 1] - start;
      System.arraycopy(suffixes.text, start, name, counterEnd, bytes);
      length += bytes;
    }
  }

  private void countUp() {
    int at = counterEnd - 1;
    while (at >= counterStart && name[at] == '9') {
      name[at--] = '0';
    }
    if (at >= counterStart) {
      name[at]++;
    } else {
      name[counterStart] = '1';
      name[counterEnd++] = '0';
    }
  }

  private void jumpTo(int wanted) {
    int first = 0;
    counterStart = 1;
    groupEnd = -1;
    if (groups.count() > 0) {
      int group = groups.groupOf(wanted);
      first = groups.start(group);
      groupEnd = groups.end(group);
      counterStart = Digits.put(group + 1L, 0, name, 1);
      name[counterStart++] = '_';
    }
    counterEnd = Digits.put(wanted - first + 1L, 0, name, counterStart);
  }
}
