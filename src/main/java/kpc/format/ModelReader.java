package kpc.format;

import java.util.List;
import kpc.spec.Spec;
import kpc.text.ReadLog;
import kpc.text.Source;

/** A file format that holds models. To add one, implement this and list it in {@code Readers}. */
public interface ModelReader {
  /** Returns the name that {@code --from} takes. */
  String name();

  /**
   * Says from a look at the start whether a text may be in this format. Every input pays for it.
   */
  boolean resembles(Source source);

  /** Reads every instance, or throws a located {@link KpcException}. */
  List<Instance> read(Source source, ReadLog log);

  /** Notes what is doubtful about a model of this format to which the user has added nothing. */
  default void review(Spec spec, ReadLog log) {}
}
