package kpc.doc;

import java.util.List;
import java.util.StringJoiner;
import kpc.doc.Document.Alert;
import kpc.doc.Document.Block;
import kpc.doc.Document.Bullets;
import kpc.doc.Document.Charts;
import kpc.doc.Document.Equations;
import kpc.doc.Document.Heading;
import kpc.doc.Document.Paragraph;
import kpc.doc.Document.Verdict;

/** Writes blocks in one markup. Each method returns whole lines, and escapes what it is given. */
interface Renderer {
  String title(String text);

  String heading(Heading heading);

  String paragraph(String lead, String text);

  String bullets(List<Sentence> lines);

  String table(Table table);

  String matrix(Matrix matrix);

  String equations(Equations equations);

  default String verdict(String text) {
    return paragraph("", text);
  }

  default String alert(Alert alert) {
    List<Sentence> cases = alert.cases().stream().map(Sentence::of).toList();
    return paragraph(alert.text(), "") + (cases.isEmpty() ? "" : bullets(cases));
  }

  /** A markup that has no pictures says what each chart shows, and where to find it. */
  default String charts(List<Chart> charts) {
    return bullets(charts.stream().map(chart -> Sentence.of(chart.description())).toList());
  }

  /** Returns what stands between two blocks. */
  default String separator() {
    return "\n";
  }

  /** Puts a body, which has no title, into a file that stands alone. */
  default String whole(Document document, String body) {
    return title(document.title()) + "\n" + body;
  }

  /** Returns a body for use inside another document. */
  default String fragment(String body) {
    return body;
  }

  default String render(Document document, boolean fragment) {
    StringJoiner body = new StringJoiner(separator());
    for (Block block : document.blocks()) {
      body.add(block(block));
    }
    return fragment ? fragment(body.toString()) : whole(document, body.toString());
  }

  private String block(Block block) {
    if (block instanceof Verdict verdict) {
      return verdict(verdict.text());
    }
    if (block instanceof Table table) {
      return table(table);
    }
    if (block instanceof Heading heading) {
      return heading(heading);
    }
    if (block instanceof Paragraph paragraph) {
      return paragraph(paragraph.lead(), paragraph.text());
    }
    if (block instanceof Alert alert) {
      return alert(alert);
    }
    if (block instanceof Bullets bullets) {
      return bullets(bullets.lines());
    }
    if (block instanceof Charts charts) {
      return charts(charts.charts());
    }
    return block instanceof Matrix matrix ? matrix(matrix) : equations((Equations) block);
  }
}
