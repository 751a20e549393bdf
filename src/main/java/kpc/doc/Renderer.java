package kpc.doc;

import java.util.List;
import java.util.stream.Collectors;
import kpc.doc.Document.Block;
import kpc.doc.Document.Bullets;
import kpc.doc.Document.Equations;
import kpc.doc.Document.Heading;
import kpc.doc.Document.Paragraph;

/** Writes blocks in one markup. Each method returns whole lines, and escapes what it is given. */
interface Renderer {
  String title(String text);

  String heading(String text);

  String paragraph(String lead, String text);

  String bullets(List<Sentence> lines);

  String table(Matrix table);

  String program(Equations program);

  /** Puts a body, which has no title, into a file that stands alone. */
  default String whole(String title, String body) {
    return title(title) + "\n" + body;
  }

  /** Returns a body for use inside another document. */
  default String fragment(String body) {
    return body;
  }

  default String render(Document document, boolean fragment) {
    String body = document.blocks().stream().map(this::block).collect(Collectors.joining("\n"));
    return fragment ? fragment(body) : whole(document.title(), body);
  }

  private String block(Block block) {
    if (block instanceof Heading heading) {
      return heading(heading.text());
    }
    if (block instanceof Paragraph paragraph) {
      return paragraph(paragraph.lead(), paragraph.text());
    }
    if (block instanceof Bullets bullets) {
      return bullets(bullets.lines());
    }
    return block instanceof Matrix table ? table(table) : program((Equations) block);
  }
}
