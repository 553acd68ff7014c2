package dev.nerode.notation.jflap;

import dev.nerode.notation.Limits;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.internal.Code;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An XML element that knows its place in the file. */
record Element(
    String name,
    Map<String, String> attributes,
    List<Element> children,
    String text,
    int line,
    int column) {
  /** A document type is refused, so no entity is expanded and nothing is fetched. */
  static Element parse(String xml) {
    int start = xml.indexOf('<');
    Builder builder =
        new Builder((int) xml.substring(0, start).chars().filter(c -> c == '\n').count());
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory
          .newSAXParser()
          .parse(new InputSource(new StringReader(xml.substring(start))), builder);
      return builder.open.getFirst().children().get(0);
    } catch (SAXParseException e) {
      String key = xml.contains("<!DOCTYPE") ? "jflap.doctype" : "jflap.bad-xml";
      throw new UnreadableInput(
          Code.SYNTAX.of(key),
          Math.max(0, e.getLineNumber() + builder.linesBefore),
          Math.max(0, e.getColumnNumber()));
    } catch (SAXException | IOException e) {
      throw new UnreadableInput(Code.SYNTAX.of("jflap.bad-xml"));
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  List<Element> all(String child) {
    return children.stream().filter(element -> element.name.equals(child)).toList();
  }

  Optional<Element> first(String child) {
    return children.stream().filter(element -> element.name.equals(child)).findFirst();
  }

  /** That child's text, untrimmed; empty if there is no such child. */
  String text(String child) {
    return first(child).map(Element::text).orElse("");
  }

  String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  /** A new element in the same place. */
  Element derived(String newName, Map<String, String> newAttributes, List<Element> newChildren) {
    return new Element(newName, newAttributes, newChildren, "", line, column);
  }

  Element leaf(String newName, String newText) {
    return new Element(newName, Map.of(), List.of(), newText, line, column);
  }

  UnreadableInput error(String key, Object... arguments) {
    return new UnreadableInput(Code.SYNTAX.of("jflap." + key, arguments), line, column);
  }

  private static final class Builder extends DefaultHandler {
    private final Deque<Element> open =
        new ArrayDeque<>(List.of(new Element("", Map.of(), new ArrayList<>(), "", 0, 0)));
    private final StringBuilder text = new StringBuilder();
    private final int linesBefore;
    private @Nullable Locator locator;
    private int count;

    Builder(int linesBefore) {
      this.linesBefore = linesBefore;
    }

    @Override
    public void setDocumentLocator(Locator locator) {
      this.locator = locator;
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes given) {
      Limits.NESTING.check(open.size());
      Limits.LENGTH.check(++count);
      Map<String, String> attributes = given.getLength() == 0 ? Map.of() : new HashMap<>();
      for (int at = 0; at < given.getLength(); at++) {
        attributes.put(given.getQName(at), given.getValue(at));
      }
      Locator place = Objects.requireNonNull(locator);
      open.push(
          new Element(
              name,
              attributes,
              new ArrayList<>(),
              "",
              place.getLineNumber() + linesBefore,
              place.getColumnNumber()));
      text.setLength(0);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      text.append(characters, start, length);
    }

    @Override
    public void endElement(String uri, String local, String name) {
      Element done = open.pop();
      String content = done.children.isEmpty() ? text.toString() : "";
      open.getFirst()
          .children
          .add(
              new Element(
                  name,
                  done.attributes,
                  List.copyOf(done.children),
                  content,
                  done.line,
                  done.column));
    }
  }
}
