package kpc.lang.syntax;

import kpc.text.Source;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/** Lets ANTLR read a source in place: it sees code points, and its indexes are byte offsets. */
final class Utf8Stream implements CharStream {
  private final Source source;
  private int at;

  Utf8Stream(Source source) {
    this.source = source;
  }

  @Override
  public int LA(int ahead) {
    if (ahead != 1) {
      throw new UnsupportedOperationException("the lexer looks one character ahead");
    }
    return at < size() ? source.codePoint(at) : EOF;
  }

  @Override
  public void consume() {
    at += source.width(at);
  }

  @Override
  public String getText(Interval range) {
    return source.text(range.a, Math.min(range.b + 1, size()));
  }

  @Override
  public int index() {
    return at;
  }

  @Override
  public void seek(int index) {
    at = index;
  }

  @Override
  public int size() {
    return source.bytes().length;
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public String getSourceName() {
    return source.name();
  }
}
