package kpc.format.decompile;

import java.util.List;
import kpc.format.Instance;
import kpc.format.ModelReader;
import kpc.model.KpcException;
import kpc.spec.Spec;
import kpc.text.ReadLog;
import kpc.text.Source;

/** MPS, free or fixed. */
public final class MpsReader implements ModelReader {
  @Override
  public String name() {
    return "mps";
  }

  /** Comments aside, ROWS is among the first lines, with the type of a row after it. */
  @Override
  public boolean resembles(Source source) {
    int lines = 0;
    for (int at = source.skipSpace(0); at < source.bytes().length && lines < 6; ) {
      if (source.hasWord(at, "rows")
          && (source.endsLine(at + 4) || source.has(source.skipBlanks(at + 4), "$"))) {
        return true;
      }
      if (!source.has(at, "*")
          && !source.has(at, "$")
          && lines++ == 0
          && !source.hasWord(at, "name")
          && !source.has(at, "obj")) {
        return false;
      }
      at = source.skipSpace(source.lineEnd(at));
    }
    return false;
  }

  /** Only names with blanks need the fixed columns, and such a file always fails as free MPS. */
  @Override
  public List<Instance> read(Source source, ReadLog log) {
    MpsParser parser = new MpsParser(source, false);
    try {
      parser.parse();
    } catch (KpcException asFree) {
      int reached = parser.reached();
      parser = new MpsParser(source, true);
      try {
        parser.parse();
      } catch (KpcException asFixed) {
        throw parser.reached() > reached ? asFixed : asFree;
      }
    }
    return Decompiler.instances(parser.finish(log), log);
  }

  @Override
  public void review(Spec spec, ReadLog log) {
    LostSense.note(spec, log);
  }
}
