package org.kerrline.link;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.kerrline.api.Description;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.link.model.Configured;
import org.kerrline.link.model.DispersionMap;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.LinkPackage;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Source;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Builds the document from XML. It refuses whatever the document could not hold, so that saving loses nothing. */
@NonNullByDefault({}) // The parser's callbacks declare no nullness.
final class LinkReader extends DefaultHandler2 {
    private static final String FORMAT = "urn:kerrline:link:";
    private static final int MAX_NODES = 100_000;
    private static final int MAX_PROBLEMS = 20;
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s([\\w:.-]++)\\s*+=\\s*+(?:\"[^\"]*+\"|'[^']*+')");

    /** Where a tag begins, and where each of its attributes does. */
    record Lines(int tag, Map<String, Integer> attributes) {}

    private final String text;
    private final int[] lineStarts;
    private final Deque<Node> open = new ArrayDeque<>();
    private final Map<Node, Lines> lines = new HashMap<>();
    private final List<String> comments = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private Locator locator;
    private Link link;

    /** How deep the parser is within a tag that was refused. */
    private int skipped;

    LinkReader(String text) {
        this.text = text;
        lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(k -> k == 0 || text.charAt(k - 1) == '\n')
                .toArray();
    }

    Link read() throws IOException {
        if (text.isBlank()) {
            throw new UnreadableLinkException(1, "The file is empty. Start from a sample link.");
        }
        long tags = countTags();
        if (tags > MAX_NODES) {
            throw new UnreadableLinkException(
                    0,
                    "The link has " + tags + " tags, and the limit is " + MAX_NODES + ". Repeat elements with a map.");
        }
        try {
            parser().parse(new InputSource(new StringReader(text)));
        } catch (SAXParseException broken) {
            String message = "The XML is broken: " + broken.getMessage() + " Mend this line or the one before it.";
            problems.add(Problem.inFile(Math.max(1, broken.getLineNumber()), message));
        } catch (Refusal refusal) {
            // Its problem is already listed.
        } catch (SAXException | ParserConfigurationException unsupported) {
            throw new IOException(unsupported);
        }
        if (!problems.isEmpty()) {
            throw new UnreadableLinkException(problems);
        }
        link.getClosingComments().addAll(comments);
        return link;
    }

    /** Far quicker than building them. No "<" can stand within a tag. */
    private long countTags() {
        long count = 0;
        int at = text.indexOf('<');
        while (at >= 0 && at + 1 < text.length()) {
            count += Character.isLetter(text.charAt(at + 1)) ? 1 : 0;
            int end = text.startsWith("<!--", at) ? text.indexOf("-->", at) : at;
            at = end < 0 ? -1 : text.indexOf('<', end + 1);
        }
        return count;
    }

    Map<Node, Lines> lines() {
        return lines;
    }

    private XMLReader parser() throws SAXException, ParserConfigurationException {
        SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
        factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
        factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
        factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        XMLReader parser = factory.newSAXParser().getXMLReader();
        parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
        parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
        parser.setContentHandler(this);
        parser.setErrorHandler(this);
        return parser;
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    /** Called before any of the declaration is read, so no entity is ever defined. */
    @Override
    public void startDTD(String name, String publicId, String systemId) throws SAXException {
        throw refusal(locator.getLineNumber(), "A link file may not have a DOCTYPE. Remove it.");
    }

    @Override
    public void processingInstruction(String target, String data) throws SAXException {
        report(
                locator.getLineNumber(),
                "A link cannot keep <?" + target + " …?>. Remove it, or make it a <!-- comment -->.");
    }

    @Override
    public void comment(char[] characters, int start, int length) {
        comments.add(new String(characters, start, length));
    }

    @Override
    public void characters(char[] characters, int start, int length) throws SAXException {
        if (skipped == 0 && !new String(characters, start, length).isBlank()) {
            String stray = new String(characters, start, length).stripLeading();
            int line = locator.getLineNumber()
                    - (int) stray.chars().filter(c -> c == '\n').count();
            throw refusal(
                    line,
                    "There is text outside the tags. Values go in attributes, as in length=\"80 km\", and notes in"
                            + " <!-- comments -->.");
        }
    }

    @Override
    public void startElement(String namespace, String name, String written, Attributes attributes) throws SAXException {
        if (skipped > 0) {
            skipped++;
            return;
        }
        Lines where = locate();
        Optional<Node> made = open.isEmpty() ? root(namespace, name, where.tag()) : child(name, where.tag());
        if (made.isEmpty()) {
            skipped = 1;
            return;
        }
        Node node = made.get();
        node.getComments().addAll(comments);
        comments.clear();
        lines.put(node, where);
        open.push(node);
        for (int k = 0; k < attributes.getLength(); k++) {
            String key = attributes.getQName(k);
            set(node, key, attributes.getValue(k), where.attributes().getOrDefault(key, where.tag()));
        }
    }

    @Override
    public void endElement(String namespace, String name, String written) {
        if (skipped > 0) {
            skipped--;
        } else {
            open.pop().getClosingComments().addAll(comments);
            comments.clear();
        }
    }

    private Optional<Node> root(String namespace, String name, int line) throws SAXException {
        boolean current = LinkPackage.eNS_URI.equals(namespace);
        if (!current && namespace.matches(FORMAT + "[1-9]\\d*")) {
            throw refusal(
                    line,
                    "The file is in link format " + namespace.substring(FORMAT.length())
                            + ", which is newer than this program reads. Update Kerrline.");
        }
        if (!current || !name.equals(Tag.LINK.id())) {
            throw refusal(line, "A link file must begin with <link xmlns=\"" + LinkPackage.eNS_URI + "\">.");
        }
        link = (Link) Tag.LINK.create();
        return Optional.of(link);
    }

    private Optional<Node> child(String name, int line) throws SAXException {
        Node parent = open.element();
        String inside = "<" + Tag.of(parent).id() + ">";
        Optional<EReference> place = Tag.named(name).flatMap(tag -> tag.placeIn(parent));
        if (place.isEmpty()) {
            List<String> allowed = Arrays.stream(Tag.values())
                    .filter(tag -> tag.placeIn(parent).isPresent())
                    .map(Tag::id)
                    .toList();
            String remedy = allowed.isEmpty() ? "End that tag with \"/>\"." : Suggestion.among(allowed, name);
            report(line, "<" + name + "> cannot stand inside " + inside + ". " + remedy);
            return Optional.empty();
        }
        Node node = Tag.named(name).orElseThrow().create();
        if (node instanceof Source && !link.getElements().isEmpty()) {
            report(line, "<" + name + "> follows an element, but sources add up at the input. Move it before them.");
        }
        if (node instanceof Element && link.getReceiver() != null) {
            report(
                    line,
                    "<" + name + "> follows the receiver, which ends the link. Move it before, or use a <monitor>.");
        }
        if (node instanceof DispersionMap && open.size() > Limits.MAP_DEPTH) {
            throw refusal(line, "Maps are nested more than " + Limits.MAP_DEPTH + " deep, which is the limit.");
        }
        if (place.get().isMany()) {
            @SuppressWarnings("unchecked")
            List<Node> siblings = (List<Node>) parent.eGet(place.get());
            siblings.add(node);
        } else if (parent.eIsSet(place.get())) {
            report(line, "There is a second <" + name + ">. Keep one of them.");
        } else {
            parent.eSet(place.get(), node);
        }
        return Optional.of(node);
    }

    private void set(Node node, String key, String value, int line) throws SAXException {
        Description tag = Tag.of(node).description();
        if (tag.parameter(key).isPresent()) {
            node.eSet(Nodes.attribute(node, key), value);
            return;
        }
        List<String> keys = tag.parameters().stream().map(Parameter::key).toList();
        String remedy =
                node instanceof Configured && Suggestion.nearest(keys, key).isEmpty()
                        ? "Write <param name=\"" + key + "\" value=\"" + value + "\"/> inside it."
                        : Suggestion.among(keys, key);
        report(line, "<" + tag.id() + "> has no attribute \"" + key + "\". " + remedy);
    }

    /** The parser tells only where a start tag ends. No "<" can stand within one, so the last one is its beginning. */
    private Lines locate() {
        int line = Math.min(locator.getLineNumber(), lineStarts.length);
        int end = Math.min(text.length(), lineStarts[line - 1] + locator.getColumnNumber() - 1);
        int start = Math.max(0, text.lastIndexOf('<', end - 1));
        Map<String, Integer> attributes = new HashMap<>();
        Matcher attribute = ATTRIBUTE.matcher(text).region(start, end);
        while (attribute.find()) {
            attributes.put(attribute.group(1), lineAt(attribute.start(1)));
        }
        return new Lines(lineAt(start), attributes);
    }

    private int lineAt(int offset) {
        return Math.abs(Arrays.binarySearch(lineStarts, offset) + 1);
    }

    private void report(int line, String message) throws Refusal {
        Refusal refusal = refusal(line, message);
        if (problems.size() >= MAX_PROBLEMS) {
            throw refusal;
        }
    }

    private Refusal refusal(int line, String message) {
        problems.add(Problem.inFile(line, message));
        return new Refusal();
    }

    /** Stops the parser. */
    private static final class Refusal extends SAXException {
        private static final long serialVersionUID = 1;
    }
}
