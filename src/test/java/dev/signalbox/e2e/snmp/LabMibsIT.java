package dev.signalbox.e2e.snmp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.signalbox.config.Deployment;
import dev.signalbox.config.ini.InvalidConfig;
import dev.signalbox.manage.StartupFailure;
import dev.signalbox.node.Node;
import dev.signalbox.node.Nodes;
import dev.signalbox.node.capture.Tap;
import dev.signalbox.snmp.smi.BaseType;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Syntaxes;
import dev.signalbox.snmp.table.Access;
import dev.signalbox.snmp.table.MibObject;
import dev.signalbox.snmp.table.MibTree;
import dev.signalbox.snmp.table.Mibs;
import dev.signalbox.snmp.table.Notification;
import dev.signalbox.snmp.table.Table;
import dev.signalbox.testing.Lab;
import dev.signalbox.testing.NetSnmp;
import dev.signalbox.testing.Program;
import dev.signalbox.testing.Tools;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Holds the MIB files and what the lab's nodes serve to each other. Our own modules must be served whole and exactly. A
 * standard module may be served in part, with less access or fewer values, but never otherwise than it says.
 */
class LabMibsIT {
    private static final Lab LAB = new Lab();
    private static final MibFiles FILES = new MibFiles();
    private static final List<String> OWN = MibFiles.own();
    private static Nodes nodes;

    @BeforeAll
    static void start() throws InvalidConfig, StartupFailure {
        nodes = Nodes.start(
                Deployment.read(List.of(LAB.folder())).nodes(), LAB.folder().resolve("state"), name -> Tap.OFF);
    }

    @AfterAll
    static void close() {
        nodes.close();
    }

    @Test
    void strictLintHasNothingToSayOfOurModules() {
        assertThat(OWN)
                .isNotEmpty()
                .allSatisfy(module -> assertThat(Program.run(
                                        List.of(Tools.require("smilint"), "-l", "4", "mibs/" + module),
                                        MibFiles.ENVIRONMENT)
                                .all())
                        .isEmpty());
    }

    @Test
    void everyNodeWalksInOrderWithNoComplaintInEveryVersion() {
        for (String node : LAB.nodes()) {
            String address = "udp:127.0.0.1:" + LAB.snmpPort(node);
            var version3 = new NetSnmp(
                    address,
                    "-v3",
                    "-lauthPriv",
                    "-uadmin",
                    "-aSHA-256",
                    "-Asignalbox-lab-auth",
                    "-xAES",
                    "-Xsignalbox-lab-privacy");
            for (Program.Result walk : List.of(
                    new NetSnmp(address, "-v1", "-cpublic").run("snmpwalk", ".1"),
                    new NetSnmp(address, "-v2c", "-cpublic").run("snmpwalk", ".1"),
                    version3.run("snmpbulkwalk -Cr50", ".1"))) {
                assertThat(walk.err()).as(node).isEmpty();
                assertThat(walk.ok()).contains("sysName.0 = STRING: " + node, "vacmViewTreeFamilyStatus");
                assertThat(walk.out().lines())
                        .as(node)
                        .noneMatch(line -> line.contains("Wrong Type") || line.startsWith("SNMPv2-SMI::"));
            }
        }
    }

    @Test
    void theModulesOfSysOrTableAreThoseOfTheFiles() {
        List<Mibs.ModuleIdentity> served = served(Mibs::modules);

        assertThat(served).allSatisfy(module -> assertThat(module.oid()).isEqualTo(FILES.identity(module.name())));
        assertThat(served.stream().map(Mibs.ModuleIdentity::name)).containsAll(OWN);
    }

    @Test
    void objectsAgreeInNameTypeAccessRangeAndEnumeration() {
        Map<Oid, MibFiles.ObjectType> declared = declared(FILES::objects, MibFiles.ObjectType::oid);
        Set<Oid> own = own(FILES::objects, MibFiles.ObjectType::oid);
        List<MibObject> served = served(mibs -> mibs.tree().objects());
        Set<String> faults = new TreeSet<>();

        for (MibObject object : served) {
            MibFiles.ObjectType type = declared.get(object.oid());
            if (type == null || !type.name().equals(object.name())) {
                faults.add(object.name() + " is not declared at " + object.oid());
            } else if (!agrees(object, type, own.contains(object.oid()))) {
                faults.add("%s is served as %s %s but declared as %s %s"
                        .formatted(
                                object.name(), object.access(), object.syntax().shape(), type.access(), type.shape()));
            }
        }
        served.forEach(object -> own.remove(object.oid()));
        own.forEach(oid -> faults.add(declared.get(oid).name() + " is served by no node"));

        assertThat(faults).isEmpty();
    }

    @Test
    void eachIndexTakesTheValuesThatItsClauseAllowsAndNoOthers() {
        Map<Oid, MibFiles.TableType> declared = declared(FILES::tables, MibFiles.TableType::oid);
        List<Table<?, ?>> served = served(Mibs::tables);
        Set<String> faults = new TreeSet<>();

        for (Table<?, ?> table : served) {
            MibFiles.TableType type = declared.get(table.oid());
            assertThat(type)
                    .as(table.name())
                    .isNotNull()
                    .extracting(MibFiles.TableType::name)
                    .isEqualTo(table.name());
            for (int part = 0; part < type.index().size(); part++) {
                Syntax.Shape shape = type.index().get(part);
                boolean isOid = shape.type() == BaseType.OBJECT_IDENTIFIER;
                for (long value : isOid
                        ? new long[] {2}
                        : new long[] {shape.min() - 1, shape.min(), shape.max(), shape.max() + 1}) {
                    boolean allowed = value >= shape.min() && value <= shape.max();
                    boolean spellable = value >= 0
                            && value
                                    <= (shape.type() == BaseType.OCTET_STRING
                                            ? Oid.MAX_LENGTH
                                            : Syntaxes.MAX_UNSIGNED32);
                    // Parts may depend on each other, as a prefix's octets and its length in bits do.
                    if (spellable
                            && (takes(table, instance(type, part, value, Syntax.Shape::min))
                                            || takes(table, instance(type, part, value, Syntax.Shape::max)))
                                    != allowed) {
                        faults.add("%s %s %d in part %d of its index"
                                .formatted(table.name(), allowed ? "refuses" : "takes", value, part + 1));
                    }
                }
            }
        }

        assertThat(faults).isEmpty();
        assertThat(served.stream().map(Table::oid)).containsAll(own(FILES::tables, MibFiles.TableType::oid));
    }

    @Test
    void whatIsDeclaredAsTextHoldsTextAndNoAddressIsDeclaredSo() {
        Map<String, Syntax<String>> texts =
                Map.of("DisplayString", Syntaxes.displayString(0, 255), "SnmpAdminString", Syntaxes.text(0, 255));
        Map<Oid, MibFiles.ObjectType> declared = declared(FILES::objects, MibFiles.ObjectType::oid);
        declared.values().removeIf(object -> !texts.containsKey(object.convention()));

        assertThat(declared.values())
                .isNotEmpty()
                .noneMatch(object -> object.name().matches(".*(Net|Rdi|Snpa|AtmAddress|PartyNumber)"));
        for (Node node : nodes.list()) {
            MibTree tree = node.mibs().tree();
            MibObject.Cursor cursor = tree.after(Oid.EMPTY, object -> declared.containsKey(object.oid()));
            assertThat(Stream.generate(cursor::next).takeWhile(Objects::nonNull))
                    .isNotEmpty()
                    .allSatisfy(varbind -> {
                        Syntax<String> text = texts.get(
                                declared.get(tree.objectAbove(varbind.oid()).oid())
                                        .convention());
                        assertThatCode(() -> text.decode(varbind.value()))
                                .as(varbind.toString())
                                .doesNotThrowAnyException();
                    });
        }
    }

    @Test
    void notificationsCarryTheObjectsOfTheirDefinitionsInOrder() {
        List<Notification.Type> served = served(Mibs::notificationTypes);

        assertThat(declared(FILES::notifications, Notification.Type::oid).values())
                .containsAll(served);
        assertThat(served).containsAll(own(FILES::notifications, type -> type));
    }

    private static boolean agrees(MibObject object, MibFiles.ObjectType declared, boolean exactly) {
        Syntax.Shape served = object.syntax().shape();
        Syntax.Shape wanted = declared.shape();
        // A Java constant need not be named as its label is; but if it is, it must have that label's number.
        boolean swapped = served.labels().entrySet().stream()
                .anyMatch(constant -> wanted.labels().entrySet().stream()
                        .anyMatch(label -> fold(label.getValue()).equals(fold(constant.getValue()))
                                && !label.getKey().equals(constant.getKey())));
        if (served.type() != wanted.type() || swapped) {
            return false;
        }
        if (exactly) {
            return object.access() == declared.access()
                    && served.labels().keySet().equals(wanted.labels().keySet())
                    && served.min() == wanted.min()
                    && served.max() == wanted.max();
        }
        return (object.access() == declared.access()
                        || (object.access() == Access.READ_ONLY
                                && declared.access().isWritable()))
                && wanted.labels().keySet().containsAll(served.labels().keySet())
                && served.min() >= wanted.min()
                && served.max() <= wanted.max();
    }

    private static boolean takes(Table<?, ?> table, Oid instance) {
        return table.index().keyOf(instance) != null;
    }

    /** An index with this value or length in one part. */
    private static Oid instance(MibFiles.TableType table, int varied, long value, ToLongFunction<Syntax.Shape> others) {
        Oid instance = Oid.EMPTY;
        for (int part = 0; part < table.index().size(); part++) {
            Syntax.Shape shape = table.index().get(part);
            boolean isOid = shape.type() == BaseType.OBJECT_IDENTIFIER;
            long chosen = part == varied ? value : isOid ? 2 : others.applyAsLong(shape);
            if (shape.type() != BaseType.OCTET_STRING && !isOid) {
                instance = instance.append((int) chosen);
            } else {
                boolean bare = shape.min() == shape.max()
                        || (table.implied() && part == table.index().size() - 1);
                instance = (bare ? instance : instance.append((int) chosen)).append(new int[(int) chosen]);
            }
        }
        return instance;
    }

    private static <T> List<T> served(Function<Mibs, List<T>> part) {
        return nodes.list().stream()
                .flatMap(node -> part.apply(node.mibs()).stream())
                .distinct()
                .toList();
    }

    private static <T> Map<Oid, T> declared(Function<String, List<T>> part, Function<T, Oid> oid) {
        return served(Mibs::modules).stream()
                .flatMap(module -> part.apply(module.name()).stream())
                .collect(Collectors.toMap(oid, each -> each));
    }

    private static <T, K> Set<K> own(Function<String, List<T>> part, Function<T, K> key) {
        return OWN.stream()
                .flatMap(module -> part.apply(module).stream())
                .map(key)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static String fold(String label) {
        return label.replace("_", "").toLowerCase(Locale.ROOT);
    }
}
