package org.crankbench.model.internal.xml;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Turns bytes into a tree with line numbers. Document types, and so all entities, are refused. */
public final class XmlParser extends DefaultHandler2 {
    private static final int DEEPEST_NESTING = 32;
    private static final int MOST_NODES = 20_000;
    private static final Pattern LATE_DECLARATION = Pattern.compile("(\\s++)(<\\?xml[^>]*+>)");

    private final Deque<XmlElement> open = new ArrayDeque<>();
    private final List<XmlNode> leadingComments = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private Locator locator;
    private XmlElement root;
    private int nodes;

    private XmlParser() {}

    public static XmlElement parse(byte[] content) throws FormatException {
        XmlParser handler = new XmlParser();
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature("http://xml.org/sax/features/namespace-prefixes", true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            XMLReader reader = factory.newSAXParser().getXMLReader();
            reader.setContentHandler(handler);
            reader.setErrorHandler(handler);
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            reader.parse(source(content));
            // Comments with no element after them belong to the enclosing one, which is right for these.
            handler.root.content().addAll(handler.leadingComments);
            return handler.root;
        } catch (SAXParseException wrong) {
            String hint = wrong.getException() instanceof IOException ? " Save the file as UTF-8." : "";
            throw new FormatException(
                    wrong.getLineNumber(), "this is not a readable engine file. " + wrong.getMessage() + hint, wrong);
        } catch (SAXException | IOException wrong) {
            throw new FormatException(
                    1, "this is not a readable engine file. Save it as UTF-8 XML. " + wrong.getMessage(), wrong);
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException("The Java runtime's own XML parser has these features", impossible);
        }
    }

    /** A byte-order mark outranks the XML declaration, which an editor leaves as it is when it saves as UTF-16. */
    private static InputSource source(byte[] content) {
        int mark = content.length < 2 ? 0 : ByteBuffer.wrap(content).getChar();
        if (mark == 0xFEFF || mark == 0xFFFE) {
            return new InputSource(new StringReader(new String(content, StandardCharsets.UTF_16)));
        }
        return new InputSource(new ByteArrayInputStream(withDeclarationFirst(content)));
    }

    /** Blank lines before the XML declaration, as pasting leaves them, are moved behind it, so that lines keep their numbers. */
    private static byte[] withDeclarationFirst(byte[] content) {
        if (content.length == 0 || !Character.isWhitespace(content[0])) {
            return content;
        }
        Matcher late = LATE_DECLARATION.matcher(new String(content, StandardCharsets.ISO_8859_1));
        return late.lookingAt() ? late.replaceFirst("$2$1").getBytes(StandardCharsets.ISO_8859_1) : content;
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) throws SAXException {
        throw new SAXParseException("A DOCTYPE is not allowed; remove it.", locator);
    }

    @Override
    public void startElement(String namespace, String localName, String name, Attributes attributes)
            throws SAXException {
        if (open.size() == DEEPEST_NESTING) {
            throw new SAXParseException("Elements may be nested " + DEEPEST_NESTING + " deep at most.", locator);
        }
        XmlElement element = new XmlElement(name, namespace, locator.getLineNumber());
        for (int i = 0; i < attributes.getLength(); i++) {
            element.attributes().put(attributes.getQName(i), attributes.getValue(i));
        }
        if (root == null) {
            root = element;
        } else {
            add(element);
        }
        open.push(element);
    }

    @Override
    public void endElement(String namespace, String localName, String name) {
        flushText();
        open.pop();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    @Override
    public void comment(char[] characters, int start, int length) throws SAXException {
        add(new XmlNode.Comment(new String(characters, start, length)));
    }

    private void add(XmlNode node) throws SAXException {
        nodes++;
        if (nodes > MOST_NODES) {
            throw new SAXParseException("A model may have " + MOST_NODES + " elements and comments at most.", locator);
        }
        flushText();
        if (root == null) {
            leadingComments.add(node);
        } else {
            (open.isEmpty() ? root : open.peek()).content().add(node);
        }
    }

    private void flushText() {
        if (!text.isEmpty()) {
            open.peek().content().add(new XmlNode.Text(text.toString(), locator.getLineNumber()));
            text.setLength(0);
        }
    }
}
