package kpc.format.benchmark;

import java.util.List;
import kpc.format.Instance;
import kpc.format.ModelReader;
import kpc.text.ReadLog;
import kpc.text.Source;

/**
 * One problem of OR-Library's layout in a file of its own, as in the SAC-94, Glover-Kochenberger
 * and split Chu-Beasley sets.
 */
public final class SingleMkpReader implements ModelReader {
  @Override
  public String name() {
    return "mkp-single";
  }

  @Override
  public boolean resembles(Source source) {
    return NumberStream.lineWidths(source, 1)[0] >= 3;
  }

  @Override
  public List<Instance> read(Source source, ReadLog log) {
    NumberStream in = new NumberStream(source, name());
    Instance only = LayoutInstance.mkp(new LayoutPattern(OrlibMkpReader.PROBLEM), in, 1, "");
    in.expectEnd();
    return List.of(only);
  }
}
