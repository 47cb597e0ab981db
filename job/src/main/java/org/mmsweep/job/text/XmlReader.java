package org.mmsweep.job.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Predicate;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Streams the elements of an XML file. DTDs and external entities are off; letter case is ignored.
 */
public final class XmlReader implements Fields {
  private final Path file;
  private final XMLStreamReader stream;
  private final int linesSkipped;
  private final StringBuilder headerComments = new StringBuilder();
  private String root = "";

  private XmlReader(Path file, XMLStreamReader stream, int linesSkipped) {
    this.file = file;
    this.stream = stream;
    this.linesSkipped = linesSkipped;
  }

  /**
   * Visits each start tag. The visitor gets the same object each time, and returns whether to go
   * on.
   */
  public static void read(Path file, Predicate<XmlReader> visitor) {
    int skipped = 0;
    try (BufferedReader reader = TextFile.open(file)) {
      skipped = TextFile.skipWhile(reader, Character::isWhitespace);
      new XmlReader(file, factory().createXMLStreamReader(reader), skipped).visit(visitor);
    } catch (XMLStreamException e) {
      String place =
          BadInput.place(
              file, skipped + (e.getLocation() == null ? 1 : e.getLocation().getLineNumber()));
      if (e.getNestedException() instanceof IOException cause) {
        throw TextFile.unreadable(place, cause);
      }
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new BadInput(
          place,
          cause.contains("must start and end") || cause.contains("Premature end")
              ? "the file ends in the middle of its XML: it is truncated; let SUMO finish, or copy"
                  + " it again"
              : "not valid XML: " + cause);
    } catch (IOException e) {
      throw TextFile.unreadable(file.toString(), e);
    }
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // With no DTD the only entities are &amp; and its kin, and a long trace may hold many.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    return factory;
  }

  private void visit(Predicate<XmlReader> visitor) throws XMLStreamException {
    while (stream.hasNext()) {
      int event = stream.next();
      if (event == XMLStreamConstants.COMMENT && root.isEmpty()) {
        headerComments.append(stream.getText());
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        root = root.isEmpty() ? stream.getLocalName() : root;
        if (!visitor.test(this)) {
          return;
        }
      }
    }
  }

  public boolean is(String element) {
    return stream.getLocalName().equalsIgnoreCase(element);
  }

  /** The name of the outermost element. */
  public String root() {
    return root;
  }

  /** The comments above the root, where SUMO's programs record their options. */
  public String headerComments() {
    return headerComments.toString();
  }

  @Override
  public String place() {
    return BadInput.place(file, linesSkipped + (long) stream.getLocation().getLineNumber());
  }

  @Override
  public String text(String name) {
    for (int a = 0; a < stream.getAttributeCount(); a++) {
      if (stream.getAttributeLocalName(a).equalsIgnoreCase(name)) {
        return TextFile.decoded(TextFile.trim(stream.getAttributeValue(a)), this::place);
      }
    }
    return "";
  }
}
