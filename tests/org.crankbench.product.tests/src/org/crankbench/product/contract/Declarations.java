package org.crankbench.product.contract;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.crankbench.testing.Checkout;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The identifiers in the bundles' {@code plugin.xml}, and the elements and attributes of their extension points. */
final class Declarations {
    private Declarations() {}

    static Set<String> all() throws IOException, SAXException, ParserConfigurationException {
        Set<String> lines = new TreeSet<>();
        Path bundles = Checkout.root().resolve("bundles");
        for (Path file : files(bundles, "[^/]+/(plugin\\.xml|schema/[^/]+\\.exsd)")) {
            String bundle = bundles.relativize(file).getName(0).toString();
            Element root = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile())
                    .getDocumentElement();
            if (root.getTagName().equals("plugin")) {
                addIdentifiers(bundle, root, lines);
            } else {
                addSchema(bundle + "." + file.getFileName().toString().replace(".exsd", ""), root, lines);
            }
        }
        return lines;
    }

    /** The identifiers of extensions and extension points count from that of their bundle. */
    private static void addIdentifiers(String bundle, Element plugin, Set<String> lines) {
        for (Element element : descendants(plugin, "*")) {
            String kind = element.getTagName();
            if (element.hasAttribute("id")) {
                lines.add(kind + " " + (kind.startsWith("extension") ? bundle + " " : "") + element.getAttribute("id"));
            } else if (kind.equals("writer")) {
                lines.add("writer " + element.getAttribute("extension"));
            }
        }
    }

    private static void addSchema(String point, Element schema, Set<String> lines) {
        for (Element element : descendants(schema, "element")) {
            String name = "schema " + point + " <" + element.getAttribute("name") + ">";
            List<Element> attributes = descendants(element, "attribute");
            attributes.forEach(attribute -> lines.add(name + " has " + attribute.getAttribute("name")));
            if (element.hasAttribute("name")) {
                lines.add(name + " requires "
                        + attributes.stream()
                                .filter(attribute ->
                                        attribute.getAttribute("use").equals("required"))
                                .map(attribute -> attribute.getAttribute("name"))
                                .sorted()
                                .toList());
            }
        }
    }

    private static List<Element> descendants(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> (Element) nodes.item(index))
                .toList();
    }

    private static List<Path> files(Path folder, String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(folder, 3)) {
            return files.filter(file -> folder.relativize(file).toString().matches(pattern))
                    .toList();
        }
    }
}
