package kpc.solve.external.solution;

import java.io.StringReader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import kpc.model.Status;
import kpc.text.Source;
import kpc.text.Span;

/**
 * CPLEX's XML, which may leave out the zeros. Of a pool of solutions, the first is read, which is
 * the incumbent.
 */
final class CplexSolution implements SolutionReader {
  @Override
  public boolean resembles(String head) {
    return head.startsWith("<") && head.contains("<CPLEXSolution");
  }

  @Override
  public void read(SolutionLines lines, Assignment assignment) {
    Source source = lines.source();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    LineFinder places = new LineFinder(source);
    try {
      XMLStreamReader xml =
          factory.createXMLStreamReader(new StringReader(source.text(0, source.bytes().length)));
      while (xml.next() != XMLStreamConstants.END_DOCUMENT
          && !(xml.isEndElement() && xml.getLocalName().equals("CPLEXSolution"))) {
        if (xml.isStartElement()) {
          element(xml, places.line(xml.getLocation().getLineNumber()), assignment);
        }
      }
    } catch (XMLStreamException e) {
      throw places
          .line(e.getLocation() == null ? 1 : e.getLocation().getLineNumber())
          .error(
              "this XML is damaged, or uses entities, which kpc does not expand",
              "give the file just as CPLEX wrote it");
    }
  }

  private static void element(XMLStreamReader xml, Span place, Assignment assignment) {
    if (xml.getLocalName().equals("header")) {
      assignment.objective(attribute(xml, "objectiveValue"));
      assignment.claim(
          switch (attribute(xml, "solutionStatusValue")) {
            case "101" -> Status.OPTIMAL;
            case "103", "119" -> Status.INFEASIBLE;
            case "106", "108", "110", "112", "114", "117", "132" -> Status.UNKNOWN;
            // Among these is 102, "optimal" only within the gap tolerance.
            default -> Status.FEASIBLE;
          });
    } else if (xml.getLocalName().equals("variable") && assignment.hasSolution()) {
      assignment.set(attribute(xml, "name"), attribute(xml, "value"), place, place);
    }
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** Finds lines by their numbers, which only ever go up. */
  private static final class LineFinder {
    private final Source source;
    private int number = 1;
    private int start;
    private int end;

    LineFinder(Source source) {
      this.source = source;
      end = source.lineEnd(0);
    }

    Span line(int wanted) {
      for (; number < wanted && end < source.bytes().length; number++) {
        start = end + 1;
        end = source.lineEnd(start);
      }
      return source.span(start, end);
    }
  }
}
