package dev.signalbox.e2e.snmp;

import dev.signalbox.snmp.smi.BaseType;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Access;
import dev.signalbox.snmp.table.Notification;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Tools;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** MIB modules as libsmi reads them. */
final class MibFiles {
    /** @param convention the name of the type that it has or refines, or empty */
    record ObjectType(String name, Oid oid, Access access, Syntax.Shape shape, String convention) {}

    record TableType(String name, Oid oid, List<Syntax.Shape> index, boolean implied) {}

    static final Map<String, String> ENVIRONMENT = Map.of("SMIPATH", NetSnmp.MIB_PATH);

    private static final long MAX_UNSIGNED = Syntaxes.MAX_UNSIGNED32;
    private static final Map<String, Syntax.Shape> BASES = Map.ofEntries(
            base("Integer32", BaseType.INTEGER, Integer.MIN_VALUE, Integer.MAX_VALUE),
            base("Enumeration", BaseType.INTEGER, Integer.MIN_VALUE, Integer.MAX_VALUE),
            base("Unsigned32", BaseType.GAUGE32, 0, MAX_UNSIGNED),
            base("Gauge32", BaseType.GAUGE32, 0, MAX_UNSIGNED),
            base("Counter32", BaseType.COUNTER32, 0, MAX_UNSIGNED),
            base("TimeTicks", BaseType.TIME_TICKS, 0, MAX_UNSIGNED),
            base("Counter64", BaseType.COUNTER64, 0, Long.MAX_VALUE),
            base("OctetString", BaseType.OCTET_STRING, 0, 65_535),
            base("Bits", BaseType.OCTET_STRING, 0, 65_535),
            base("Opaque", BaseType.OPAQUE, 0, 65_535),
            base("IpAddress", BaseType.IP_ADDRESS, 4, 4),
            base("ObjectIdentifier", BaseType.OBJECT_IDENTIFIER, 0, Oid.MAX_LENGTH));

    private final Map<String, Element> modules = new HashMap<>();

    /** The modules in mibs/. */
    static List<String> own() {
        try (Stream<Path> files = Files.list(Path.of("mibs"))) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Oid identity(String module) {
        return oid(named(module, all(module(module), "identity").get(0).getAttribute("node"), "node"));
    }

    /** All but those that are not-accessible. */
    List<ObjectType> objects(String module) {
        return all(module(module), "scalar", "column").stream()
                .filter(object -> access(object) != null)
                .map(object -> new ObjectType(
                        object.getAttribute("name"), oid(object), access(object), typeOf(object), convention(object)))
                .toList();
    }

    List<TableType> tables(String module) {
        return all(module(module), "table").stream()
                .map(table -> {
                    List<Element> augments = all(table, "augments");
                    Element linkage = all(augments.isEmpty() ? table : follow(augments.get(0), "row"), "linkage")
                            .get(0);
                    List<Syntax.Shape> index = all(linkage, "index").stream()
                            .map(part -> typeOf(follow(part, "column", "scalar")))
                            .toList();
                    return new TableType(
                            table.getAttribute("name"), oid(table), index, linkage.hasAttribute("implied"));
                })
                .toList();
    }

    List<Notification.Type> notifications(String module) {
        return all(module(module), "notification").stream()
                .filter(notification -> notification.hasAttribute("oid"))
                .map(notification -> new Notification.Type(
                        notification.getAttribute("name"),
                        oid(notification),
                        all(notification, "object").stream()
                                .map(object -> oid(follow(object, "column", "scalar")))
                                .toList()))
                .toList();
    }

    /** libsmi's XML calls read-create read-write, and marks the row. */
    private static Access access(Element object) {
        return switch (all(object, "access").get(0).getTextContent()) {
            case "notifyonly" -> Access.FOR_NOTIFY;
            case "readonly" -> Access.READ_ONLY;
            case "readwrite" ->
                ((Element) object.getParentNode()).hasAttribute("create") ? Access.READ_CREATE : Access.READ_WRITE;
            default -> null;
        };
    }

    private static String convention(Element object) {
        return all(object, "type", "parent").stream()
                .map(type -> type.getAttribute("name"))
                .findFirst()
                .orElse("");
    }

    private Syntax.Shape typeOf(Element object) {
        List<Element> inline = all(object, "typedef");
        return inline.isEmpty() ? referenced(all(object, "type").get(0)) : defined(inline.get(0));
    }

    private Syntax.Shape referenced(Element reference) {
        Syntax.Shape base = BASES.get(reference.getAttribute("name"));
        return base == null ? defined(follow(reference, "typedef")) : base;
    }

    private Syntax.Shape defined(Element typedef) {
        List<Element> parents = all(typedef, "parent");
        Syntax.Shape parent =
                parents.isEmpty() ? BASES.get(typedef.getAttribute("basetype")) : referenced(parents.get(0));
        BaseType base = parent.type();
        NavigableMap<Integer, String> labels = new TreeMap<>();
        all(typedef, "namednumber")
                .forEach(
                        label -> labels.put(Integer.valueOf(label.getAttribute("number")), label.getAttribute("name")));
        if (!labels.isEmpty()) {
            return base == BaseType.INTEGER
                    ? new Syntax.Shape(base, labels.firstKey(), labels.lastKey(), labels)
                    : new Syntax.Shape(base, 0, labels.lastKey() / Byte.SIZE + 1, labels);
        }
        long[] bounds = all(typedef, "range").stream()
                .flatMap(range -> Stream.of(range.getAttribute("min"), range.getAttribute("max")))
                .mapToLong(Long::parseLong)
                .sorted()
                .toArray();
        return bounds.length == 0 ? parent : new Syntax.Shape(base, bounds[0], bounds[bounds.length - 1], Map.of());
    }

    private Element follow(Element reference, String... tags) {
        return named(reference.getAttribute("module"), reference.getAttribute("name"), tags);
    }

    private Element named(String module, String name, String... tags) {
        return all(module(module), tags).stream()
                .filter(element -> element.getAttribute("name").equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(module + " lacks " + name));
    }

    private Element module(String name) {
        return modules.computeIfAbsent(name, unread -> {
            String xml = Program.run(List.of(Tools.require("smidump"), "-k", "-q", "-f", "xml", name), ENVIRONMENT)
                    .out();
            try {
                // Without its DOCTYPE, which names a file on the web.
                return DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new InputSource(new StringReader(xml.substring(xml.indexOf("<smi ")))))
                        .getDocumentElement();
            } catch (ParserConfigurationException | SAXException | IOException failure) {
                throw new AssertionError(name, failure);
            }
        });
    }

    private static List<Element> all(Element parent, String... tags) {
        return Stream.of(tags)
                .flatMap(tag -> {
                    NodeList found = parent.getElementsByTagName(tag);
                    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
                })
                .toList();
    }

    private static Oid oid(Element node) {
        return Oid.parse(node.getAttribute("oid"));
    }

    private static Map.Entry<String, Syntax.Shape> base(String name, BaseType type, long min, long max) {
        return Map.entry(name, new Syntax.Shape(type, min, max, Map.of()));
    }
}
