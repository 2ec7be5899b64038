package org.waybench.model.io.internal;

import java.io.IOException;
import java.io.StringReader;
import java.util.Locale;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.waybench.core.InputException;
import org.waybench.model.WayPackage;
import org.waybench.model.io.Document;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.helpers.DefaultHandler;

/** Parses XML so that it can reach no other file or host, and checks it against the limits. */
final class SafeXml {
  static final int MAX_DEPTH = 32;
  static final int MAX_ELEMENTS = 200_000;

  private SafeXml() {}

  /**
   * Checks that the text is well-formed and within the limits.
   *
   * @return the root's format version as written, or empty
   */
  static String check(String source, String text) {
    Limits limits = new Limits();
    parse(source, text, limits);
    return limits.version;
  }

  static <H extends DefaultHandler & LexicalHandler> void parse(
      String source, String text, H handler) {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.parse(new InputSource(new StringReader(text)), handler);
    } catch (SAXParseException e) {
      throw new InputException(
          source + ":" + Math.max(1, e.getLineNumber()) + ": " + cause(e, text));
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw new InputException(source + ": cannot be read: " + e.getMessage());
    }
  }

  private static String cause(SAXParseException e, String text) {
    String message = String.valueOf(e.getMessage());
    if (message.startsWith("DOCTYPE")) {
      return "a design may not have a DOCTYPE.";
    }
    if (text.isBlank()) {
      return "the file is empty.";
    }
    if (message.contains("must start and end within")
        || message.startsWith("Premature end")
        || text.startsWith("<") && text.lastIndexOf('<') > text.lastIndexOf('>')) {
      return "the file ends too early; it seems to be cut off. Restore it from Git or a backup.";
    }
    return text.stripLeading().startsWith("<") ? message : "this is not a Waybench design.";
  }

  @NonNullByDefault({})
  private static final class Limits extends DefaultHandler2 {
    private Locator locator;
    private String version = "";
    private int depth;
    private int elements;
    private int cases;

    @Override
    public void setDocumentLocator(Locator given) {
      locator = given;
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes)
        throws SAXParseException {
      if (elements == 0) {
        if (!name.equals("way:Assembly")
            || !WayPackage.eNS_URI.equals(attributes.getValue("xmlns:way"))) {
          throw new SAXParseException("this is not a Waybench design.", locator);
        }
        version = Objects.toString(attributes.getValue("formatVersion"), "");
      }
      if (++depth > MAX_DEPTH || ++elements > MAX_ELEMENTS) {
        throw new SAXParseException(
            "the design is beyond the limits of %d elements and %d levels of nesting."
                .formatted(MAX_ELEMENTS, MAX_DEPTH),
            locator);
      }
      if (depth == 2 && name.equals("cases") && ++cases > Document.MAX_CASES) {
        throw new SAXParseException(
            "the design is beyond the limit of " + Document.MAX_CASES + " load cases.", locator);
      }
    }

    @Override
    public void endElement(String uri, String local, String name) {
      depth--;
    }
  }
}
