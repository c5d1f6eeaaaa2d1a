package dev.signalbox.snmp.mib.atm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Tools;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Holds our ATM-REROUTING-MIB, as libsmi reads it, to the facts of af-cs-0173 annex C. */
class ReroutingMibFileTest {
    private static final Map<String, String> ACCESS = Map.of("noaccess", "not-accessible", "readonly", "read-only");
    private static final Map<String, Element> OBJECTS = new LinkedHashMap<>();
    private static Element module;

    @BeforeAll
    static void readModule() throws Exception {
        String xml = Program.run(
                        List.of(Tools.require("smidump"), "-f", "xml", "--xml-no-doctype", "mibs/ATM-REROUTING-MIB"),
                        Map.of("SMIPATH", NetSnmp.MIB_PATH))
                .ok();
        module = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)))
                .getDocumentElement();
        Stream.of("scalar", "table", "row", "column", "notification")
                .flatMap(kind -> all(module, kind))
                .forEach(object -> OBJECTS.put(object.getAttribute("name"), object));
    }

    @Test
    void nothingIsAdded() {
        assertThat(OBJECTS).hasSize(42);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/atm/rerouting-objects.tsv", delimiter = '\t', numLinesToSkip = 1)
    void objectIsAsTheStandardHasIt(
            String name,
            String oid,
            String syntax,
            String values,
            String access,
            String defaultValue,
            String kind,
            String convention,
            String index,
            String groups) {
        Element object = OBJECTS.get(name);

        assertThat(object.getAttribute("oid")).isEqualTo(oid);
        assertThat(object.getTagName()).isEqualTo(kind);
        assertThat(joined(all(module, "group")
                        .filter(group -> names(group, "member").anyMatch(name::equals))
                        .map(group -> group.getAttribute("name"))
                        .sorted()))
                .isEqualTo(joined(Stream.of(groups.split(",")).sorted()));
        if (kind.equals("row")) {
            assertThat(joined(names(object, "index"))).isEqualTo(index);
        } else if (!kind.equals("table")) {
            String writable = kind.equals("column") ? "read-create" : "read-write";
            assertThat(ACCESS.getOrDefault(texts(object, "access"), writable)).isEqualTo(access);
            assertThat(texts(object, "default").replace("\"\"", "empty")).isEqualTo(defaultValue);
            assertType(object, syntax, values, convention);
        }
    }

    private static void assertType(Element object, String syntax, String values, String convention) {
        String named = joined(names(object, "type"));
        if (!convention.equals("-")) {
            assertThat(named).isEqualTo(convention);
        }
        Optional<Element> ours = Stream.concat(
                        all(object, "typedef"),
                        all(module, "typedef")
                                .filter(type -> type.getAttribute("name").equals(named)))
                .findFirst();
        if (ours.isEmpty()) {
            assertThat(named).as("an imported type").isIn(syntax, convention);
            return;
        }
        Element type = ours.get();
        String base = type.getAttribute("basetype");
        assertThat(Map.of("Enumeration", "INTEGER", "Bits", "BITS").getOrDefault(base, base))
                .isEqualTo(syntax);
        assertThat(joined(Stream.concat(
                        all(type, "namednumber")
                                .map(label -> label.getAttribute("name") + "(" + label.getAttribute("number") + ")"),
                        all(type, "range").map(range -> range.getAttribute("min") + ".." + range.getAttribute("max")))))
                .isEqualTo(values);
    }

    private static Stream<Element> all(Element within, String tag) {
        NodeList found = within.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
    }

    private static Stream<String> names(Element within, String tag) {
        return all(within, tag).map(element -> element.getAttribute("name"));
    }

    private static String texts(Element within, String tag) {
        return joined(all(within, tag).map(Element::getTextContent));
    }

    private static String joined(Stream<String> items) {
        return items.reduce((some, more) -> some + "," + more).orElse("-");
    }
}
