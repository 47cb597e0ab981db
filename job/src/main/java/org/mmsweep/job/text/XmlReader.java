package org.mmsweep.job.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.function.Predicate;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Streams the elements of an XML file, and those of the files that it includes. DTDs and external
 * entities are off; letter case is ignored.
 */
public final class XmlReader implements Fields {
  private static final int LONGEST_TAG = 16_000_000;
  private static final int DEEPEST = 100;
  private static final int HEADER_CHARS = 1_000_000;

  private static final String TOO_LONG =
      "a tag or comment may have "
          + Numbers.count(LONGEST_TAG, "character")
          + ", and the one here has more; check for a missing quote, or shorten it";

  private final Path file;
  private final XmlIncludes includes;
  private final StringBuilder headerComments = new StringBuilder();
  private @Nullable XMLStreamReader stream;
  private String root;
  private int depth;
  private long linesSkipped;
  private long line = 1;

  private XmlReader(Path file, XmlIncludes includes, String root) {
    this.file = file;
    this.includes = includes;
    this.root = root;
  }

  /** Visits each start tag, until the visitor returns false. It must not keep what it is given. */
  public static void read(Path file, Predicate<XmlReader> visitor) {
    new XmlReader(file, new XmlIncludes(file), "").read(visitor);
  }

  /** The name of a file's outermost element. */
  public static String rootOf(Path file) {
    XmlReader reader = new XmlReader(file, new XmlIncludes(file), "");
    reader.read(xml -> false);
    return reader.root;
  }

  /** The files that a file includes, directly or not, in the order in which they are read. */
  public static List<Path> included(Path file) {
    XmlIncludes includes = new XmlIncludes(file);
    if (XmlIncludes.mayBeIn(file)) {
      new XmlReader(file, includes, "").read(xml -> true);
    }
    return includes.followed();
  }

  private boolean read(Predicate<XmlReader> visitor) {
    try (BufferedReader reader = TextFile.open(file)) {
      linesSkipped = TextFile.skipWhile(reader, Character::isWhitespace);
      return parse(new BoundedReader(reader, LONGEST_TAG, TOO_LONG, this::place), visitor);
    } catch (IOException e) {
      throw TextFile.unreadable(file.toString(), e);
    } catch (OutOfMemoryError e) {
      throw MemoryLimit.refusal(place());
    }
  }

  private boolean parse(BoundedReader source, Predicate<XmlReader> visitor) {
    try {
      stream = factory().createXMLStreamReader(source);
      return visit(source, visitor);
    } catch (XMLStreamException e) {
      line = e.getLocation() == null ? line : Math.max(line, e.getLocation().getLineNumber());
      if (source.ended()) {
        throw new TruncatedFile(file, place(), depth);
      }
      throw e.getNestedException() instanceof IOException cause
          ? TextFile.unreadable(place(), cause)
          : bad(
              "not valid XML: "
                  + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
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

  private boolean visit(BoundedReader source, Predicate<XmlReader> visitor)
      throws XMLStreamException {
    while (stream().hasNext()) {
      source.nextRecord();
      int event = next();
      line = stream().getLocation().getLineNumber();
      if (event == XMLStreamConstants.COMMENT && depth == 0) {
        headerComments.append(headerComments.length() < HEADER_CHARS ? stream().getText() : "");
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        root = root.isEmpty() ? stream().getLocalName() : root;
        if (++depth > DEEPEST) {
          throw bad("elements may be nested " + DEEPEST + " deep; close those above");
        }
        if (!(is("include") ? include(visitor) : visitor.test(this))) {
          return false;
        }
      }
    }
    return true;
  }

  private int next() throws XMLStreamException {
    try {
      return stream().next();
    } catch (MissingResourceException e) { // the JDK lacks a message for some DTD errors
      throw new XMLStreamException("the DOCTYPE is malformed", e);
    }
  }

  private boolean include(Predicate<XmlReader> visitor) {
    boolean goOn = new XmlReader(includes.enter(file, this), includes, root).read(visitor);
    includes.leave();
    return goOn;
  }

  private XMLStreamReader stream() {
    return Objects.requireNonNull(stream);
  }

  public String name() {
    return stream().getLocalName();
  }

  public boolean is(String element) {
    return name().equalsIgnoreCase(element);
  }

  /** The name of the outermost element of the outermost file. */
  public String root() {
    return root;
  }

  /** How many elements of its own file are open, this one included. */
  public int depth() {
    return depth;
  }

  /** The comments above the root of its own file, where SUMO's programs record their options. */
  public String headerComments() {
    return headerComments.toString();
  }

  /** Reads on to the end of an element that holds only text, and returns that. */
  public String content() {
    try {
      depth--;
      return TextFile.decoded(TextFile.trim(stream().getElementText()), this::place);
    } catch (XMLStreamException e) {
      throw bad("this element must hold a value, and then end");
    }
  }

  @Override
  public String place() {
    return BadInput.place(file, linesSkipped + line);
  }

  @Override
  public String text(String name) {
    XMLStreamReader tag = stream();
    for (int a = 0; a < tag.getAttributeCount(); a++) {
      if (tag.getAttributeLocalName(a).equalsIgnoreCase(name)) {
        return TextFile.decoded(TextFile.trim(tag.getAttributeValue(a)), this::place);
      }
    }
    return "";
  }
}
