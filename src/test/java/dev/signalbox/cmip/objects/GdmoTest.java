package dev.signalbox.cmip.objects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.cmip.events.Notification;
import dev.signalbox.cmip.model.ManagedClass;
import dev.signalbox.cmip.model.ManagedObject;
import dev.signalbox.cmip.model.Property;
import dev.signalbox.cmip.model.Walk;
import dev.signalbox.cmip.notation.FilterParser;
import dev.signalbox.cmip.objects.Gdmo.Template;
import dev.signalbox.cmip.protocol.CmipException;
import dev.signalbox.cmip.protocol.EventReport;
import dev.signalbox.cmip.protocol.Filter;
import dev.signalbox.cmip.protocol.Identifier;
import dev.signalbox.cmip.protocol.Name;
import dev.signalbox.cmip.protocol.Scope;
import dev.signalbox.cmip.protocol.Selection;
import dev.signalbox.cmip.schema.Attribute;
import dev.signalbox.cmip.schema.Definition;
import dev.signalbox.cmip.schema.ObjectClass;
import dev.signalbox.cmip.schema.Schema;
import dev.signalbox.cmip.schema.Syntax;
import dev.signalbox.cmip.schema.SystemDefinitions;
import dev.signalbox.cmip.schema.Term;
import dev.signalbox.cmip.testing.MemoryAgent;
import dev.signalbox.cmip.testing.Pdus;
import dev.signalbox.idrp.IdrpEvent;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Scratch;
import dev.signalbox.testing.Tools;
import dev.signalbox.wire.MalformedPdu;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Holds gdmo/ and what is served to each other. */
class GdmoTest {
    private static final Gdmo GDMO = new Gdmo();
    private static final MemoryAgent AGENT = new MemoryAgent();
    private static final ManagedClass<?> SYSTEM =
            AGENT.tree().type(SystemDefinitions.SYSTEM.id()).orElseThrow();

    /** Compiles the module, then decodes and encodes again each "Type hex" line of a file. */
    private static final String ERLANG = """
            [Module, Folder, Values] = init:get_plain_arguments(),
            ok = asn1ct:compile(Module, [ber, {outdir, Folder}, warnings_as_errors]),
            true = code:add_patha(Folder),
            {ok, Text} = file:read_file(Values),
            [begin
                 [Name, Hex] = string:lexemes(Line, " "),
                 Type = binary_to_atom(Name),
                 {ok, Value} = 'SignalboxManagement':decode(Type, binary:decode_hex(Hex)),
                 {ok, Again} = 'SignalboxManagement':encode(Type, Value),
                 io:format("~s ~s~n", [Name, string:lowercase(binary:encode_hex(Again))])
             end || Line <- string:lexemes(Text, "\\n")],
            halt().
            """;

    @AfterAll
    static void close() {
        AGENT.close();
    }

    @Test
    void everyDefinitionHasTheSameLabelAndNumberOnBothSides() {
        Map<String, String> inFiles = new HashMap<>(GDMO.identifiers);
        List.of("x721", "x723", "x283", "idrp", "signalbox").forEach(inFiles::remove);
        GDMO.templates.values().stream()
                .filter(each -> !each.kind().equals("PACKAGE") && !each.label().equals("top"))
                .forEach(each -> inFiles.put(each.label(), GDMO.dotted(each.only("REGISTERED AS"))));

        assertThat(Schema.all(Definition.class).stream()
                        .collect(Collectors.toMap(
                                Definition::label, each -> each.id().toString())))
                .containsExactlyInAnyOrderEntriesOf(inFiles);
    }

    @Test
    void everyAttributeHasTheSameMatchingRulesAndNamesOnBothSides() {
        for (Attribute attribute : Schema.all(Attribute.class)) {
            Template template = GDMO.templates.get(attribute.label());
            if (template.kind().equals("ATTRIBUTE")) {
                assertThat(template.clause("MATCHES FOR"))
                        .as(attribute.label())
                        .containsExactlyInAnyOrderElementsOf(attribute.syntax().matching().stream()
                                .map(rule -> rule.name().replace('_', '-'))
                                .toList());
            }
            Matcher type = Pattern.compile("(?m)^" + typeOf(attribute.id()) + " ::= ([^:]*)")
                    .matcher(GDMO.module);
            assertThat(type.find()).as(attribute.label()).isTrue();
            if (attribute.syntax() instanceof Syntax.Enumerated enumerated) {
                enumerated
                        .names()
                        .forEach((number, name) -> assertThat(type.group(1)).contains(name + " (" + number + ")"));
            }
        }
    }

    @Test
    void everyClassServesExactlyWhatItsPackagesList() {
        assertThat(SYSTEM.family().map(ManagedClass::definition))
                .containsExactlyInAnyOrderElementsOf(Schema.all(ObjectClass.class));
        SYSTEM.family().forEach(type -> {
            Template declared = GDMO.get(type.definition().label(), "MANAGED OBJECT CLASS");
            Template own = GDMO.get(declared.only("CHARACTERIZED BY"), "PACKAGE");
            Template inherited = GDMO.get(
                    GDMO.get(declared.only("DERIVED FROM"), "MANAGED OBJECT CLASS")
                            .only("CHARACTERIZED BY"),
                    "PACKAGE");

            assertThat(Stream.concat(inherited.clause("ATTRIBUTES").stream(), own.clause("ATTRIBUTES").stream())
                            .map(line -> line.replaceAll(" DEFAULT VALUE \\w+", "")))
                    .containsExactlyElementsOf(type.properties().values().stream()
                            .map(GdmoTest::properties)
                            .toList());
            assertThat(own.clause("ACTIONS"))
                    .containsExactlyElementsOf(
                            type.actions().keySet().stream().map(Schema::label).toList());
            assertThat(own.clause("NOTIFICATIONS").stream().map(line -> line.split(" ")[0]))
                    .containsExactlyElementsOf(
                            type.notifications().stream().map(Term::label).toList());
            assertThat(own.clause("ATTRIBUTE GROUPS").stream().map(GdmoTest::withElements))
                    .containsExactlyInAnyOrderElementsOf(type.groups().entrySet().stream()
                            .map(group -> Schema.label(group.getKey()) + " "
                                    + group.getValue().stream()
                                            .map(Attribute::label)
                                            .collect(Collectors.joining(" ")))
                            .toList());
        });
    }

    @Test
    void everyNameBindingSaysWhatCanBeCreatedAndDeleted() {
        SYSTEM.family()
                .forEach(superior -> superior.subordinates().forEach(below -> {
                    ObjectClass type = below.type().definition();
                    Template binding = GDMO.get(type.nameBinding().label(), "NAME BINDING");

                    assertThat(binding.only("SUBORDINATE OBJECT CLASS")).isEqualTo(type.label());
                    assertThat(binding.only("NAMED BY SUPERIOR OBJECT CLASS"))
                            .isEqualTo(superior.definition().label());
                    assertThat(type.superior()).isEqualTo(superior.definition());
                    assertThat(binding.only("WITH ATTRIBUTE"))
                            .isEqualTo(type.naming().label());
                    assertThat(binding.clause("CREATE").isEmpty()).isEqualTo(below.creator() == null);
                    assertThat(binding.clause("DELETE").isEmpty())
                            .isEqualTo(below.type().deleter().isEmpty());
                }));
    }

    @Test
    void theParametersListedAreExactlyThoseThatReportsCarry() throws MalformedPdu {
        Set<String> carried = new HashSet<>();
        for (IdrpEvent event : RouterEventsTest.REPORTS.keySet()) {
            EventReport report = RouterEventsTest.report(event);
            Notification.fieldsOf(report).stream()
                    .map(field -> Schema.label(field.id()))
                    .filter(label -> GDMO.templates.get(label).kind().equals("PARAMETER"))
                    .forEach(label -> carried.add(Schema.label(report.type()) + " " + label));
        }

        assertThat(GDMO.get("idrpConfigPackage", "PACKAGE").clause("NOTIFICATIONS").stream()
                        .map(line -> List.of(line.split(" ")))
                        .flatMap(words -> words.stream().skip(1).map(parameter -> words.get(0) + " " + parameter)))
                .containsExactlyInAnyOrderElementsOf(carried);
    }

    @Test
    void erlangCompilesTheModuleAndReadsEveryServedValueAsItsType() throws CmipException, MalformedPdu {
        String erl = Tools.require("erl");
        String filter = FilterParser.parse("not (bisNet = 49*00*01 or present(state)) and holdTime >= 1")
                .encode()
                .toString();
        AGENT.associate()
                .succeed(
                        8,
                        "30{%s a7{30{%s %s} 30{%s 06{2a03}}}}"
                                .formatted(Pdus.DISCRIMINATOR, Pdus.x721Attribute(56), filter, Pdus.x721Attribute(55)));
        Set<String> lines = new TreeSet<>();
        Walk walk = AGENT.tree()
                .select(new Selection(
                        SystemDefinitions.SYSTEM.id(), Name.ROOT.encode(), false, Scope.SUBTREE, Filter.ALL));
        while (!walk.isDone()) {
            ManagedObject<?> object = walk.visit().orElseThrow();
            object.values(object.type().properties().keySet())
                    .forEach(each -> lines.add(typeOf(each.id()) + " " + each.value()));
        }
        for (IdrpEvent event : RouterEventsTest.REPORTS.keySet()) {
            EventReport report = RouterEventsTest.report(event);
            lines.add(typeOf(report.type()) + " " + report.information());
            Notification.fieldsOf(report).forEach(each -> lines.add(typeOf(each.id()) + " " + each.value()));
        }
        Path folder = Scratch.folder("gdmo");
        Path values = Scratch.write(folder.resolve("values"), String.join("\n", lines));

        Program.Result erlang = Program.run(
                List.of(
                        erl,
                        "-noshell",
                        "-eval",
                        ERLANG,
                        "-extra",
                        Gdmo.MODULE.toString(),
                        folder.toString(),
                        values.toString()),
                Map.of("ERL_CRASH_DUMP_SECONDS", "0"));

        assertThat(erlang.ok().lines()).hasSizeGreaterThan(60).containsExactlyElementsOf(lines);
    }

    private static String typeOf(Identifier id) {
        return GDMO.templates
                .get(Schema.label(id))
                .only("WITH (?:ATTRIBUTE |INFORMATION )?SYNTAX")
                .split(" ")[0];
    }

    private static String properties(Property<?> property) {
        return property.attribute().label()
                + (property.defaultValue() == null ? "" : " REPLACE-WITH-DEFAULT")
                + (property.writer() == null ? " GET" : " GET-REPLACE")
                + (property.isWritableSet() ? " ADD-REMOVE" : "");
    }

    /** A group as a package lists it, followed by the members that its own template gives it. */
    private static String withElements(String listed) {
        List<String> elements =
                GDMO.get(listed.split(" ")[0], "ATTRIBUTE GROUP").clause("GROUP ELEMENTS");
        return (listed + " " + String.join(" ", elements)).strip();
    }
}
