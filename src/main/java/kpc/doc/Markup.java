package kpc.doc;

import java.util.List;
import java.util.Locale;

/** The formats that a {@link Document} is written in. */
public enum Markup {
  TEXT("txt"),
  MARKDOWN("md"),
  LATEX("tex"),
  HTML("html");

  private final String extension;

  Markup(String extension) {
    this.extension = extension;
  }

  /** Returns a file's ending, without the point. */
  public String extension() {
    return extension;
  }

  /** Writes a whole document, or with {@code fragment} its body alone. */
  public String render(Document document, boolean fragment) {
    Renderer renderer =
        switch (this) {
          case TEXT -> new TextRenderer(false);
          case MARKDOWN -> new MarkdownRenderer();
          case LATEX -> new LatexRenderer();
          case HTML -> new HtmlRenderer(document.look());
        };
    return renderer.render(document, fragment);
  }

  /** Writes some blocks alone. */
  public String render(Document.Block... blocks) {
    return render(new Document("", List.of(blocks)), true);
  }

  /** Writes text in a terminal's colours. */
  public static String coloured(Document document, boolean fragment) {
    return new TextRenderer(true).render(document, fragment);
  }

  /** Returns the style sheet that fragments of a lesson need in HTML. */
  public static String styleSheet() {
    return HtmlRenderer.styleSheet(Document.Look.LESSON);
  }

  /** Returns the name that {@code --emit} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
