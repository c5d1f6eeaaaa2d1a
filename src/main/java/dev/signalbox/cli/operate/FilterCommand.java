package dev.signalbox.cli.operate;

import dev.signalbox.cli.CommandFailure;
import dev.signalbox.cli.OptionType;
import dev.signalbox.cli.remote.MibNames;
import dev.signalbox.cli.remote.Session;
import dev.signalbox.config.ini.Values;
import dev.signalbox.wire.Octets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.Variable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "filter",
        header = "Add or remove a rerouting filter.",
        description = "Of the filters that match a new call, the one with the lowest index decides its services.",
        subcommands = {FilterCommand.Add.class, FilterCommand.Remove.class},
        footerHeading = "%nExamples:%n",
        footer = {
            "  signalbox filter add switch-a 1 --categories cbr --hard intra-domain",
            "  signalbox filter remove switch-a 1"
        })
public final class FilterCommand {
    private static final String STEM = "reroutingFilter";
    private static final String STATUS = STEM + "RowStatus";

    static final class IndexType extends OptionType<Integer> {
        IndexType() {
            super(Values.integer(1, 65_535));
        }
    }

    private abstract static class OnFilter extends Verb {
        @Parameters(index = "1", paramLabel = "INDEX", converter = IndexType.class, description = "From 1 to 65535.")
        int number;

        final OID index() {
            return new OID(new int[] {number});
        }

        final boolean exists(Session session) throws CommandFailure {
            return session.row(index(), STATUS).get(STATUS) != null;
        }
    }

    @Command(
            name = "add",
            sortOptions = false,
            header = "Create an active filter. A criterion left out matches any call.")
    static final class Add extends OnFilter {
        private static final int ADDRESS_OCTETS = 20;

        @Option(names = "--hard", paramLabel = "SERVICE", description = "Ask for intra-domain or inter-domain.")
        private @Nullable String hard;

        @Option(names = "--soft", paramLabel = "SERVICE", description = "Ask for asymmetric or symmetric.")
        private @Nullable String soft;

        @Option(
                names = "--available",
                paramLabel = "LIST",
                description = "Offer only these of hard, asymmetric, symmetric; or none.")
        private @Nullable String available;

        @Option(names = "--interface", paramLabel = "IFINDEX", description = "Match calls whose SETUP crosses it.")
        private @Nullable Integer ifIndex;

        @Option(
                names = "--direction",
                paramLabel = "WAY",
                description = "At that interface: in, out or both, the default.")
        private @Nullable String direction;

        @Option(names = "--kinds", paramLabel = "LIST", description = "Match these of svc, svp, soft-pvc, soft-pvp.")
        private @Nullable String kinds;

        @Option(
                names = "--categories",
                paramLabel = "LIST",
                description = "Match these of cbr, rt-vbr, nrt-vbr, abr, ubr, gfr.")
        private @Nullable String categories;

        @Option(names = "--calling", paramLabel = "HEX[/BITS]", description = "Match the start of the calling address.")
        private @Nullable String calling;

        @Option(names = "--called", paramLabel = "HEX[/BITS]", description = "Match the start of the called address.")
        private @Nullable String called;

        private final Map<String, Variable> columns = new LinkedHashMap<>();

        @Override
        String perform(Session session) throws CommandFailure {
            try {
                fillIn(session.names());
            } catch (IllegalArgumentException wrong) {
                throw usage(String.valueOf(wrong.getMessage()));
            }
            if (exists(session)) {
                throw new CommandFailure(session.node() + " already has filter " + number + "; remove it first");
            }
            session.set(index(), columns);
            return "added filter " + number + ", which affects calls set up from now on";
        }

        private void fillIn(MibNames names) {
            columns.put(STATUS, names.get(STATUS).label("createAndGo"));
            choice(names, "HardReroutingServiceRequest", FilterWords.HARD, hard);
            choice(names, "SoftReroutingServiceRequest", FilterWords.SOFT, soft);
            list(names, "NetworkServicesAvailable", FilterWords.SERVICES, available);
            list(names, "ConnKind", FilterWords.KINDS, kinds);
            list(names, "ServiceCategory", FilterWords.CATEGORIES, categories);
            prefix("CallingParty", calling);
            prefix("CalledParty", called);
            if (ifIndex != null) {
                columns.put(STEM + "Interface", new Integer32(ifIndex));
                choice(names, "IfDirection", FilterWords.DIRECTIONS, direction == null ? "both" : direction);
            } else if (direction != null) {
                throw new IllegalArgumentException("--direction needs --interface");
            }
        }

        private void choice(MibNames names, String column, FilterWords words, @Nullable String word) {
            if (word != null) {
                columns.put(STEM + column, names.get(STEM + column).label(words.label(word)));
            }
        }

        private void list(MibNames names, String column, FilterWords words, @Nullable String list) {
            if (list != null && !list.equalsIgnoreCase("all")) {
                var labels = Values.list(Values.TEXT.map(words::label, label -> label))
                        .parse(list);
                columns.put(STEM + column, names.get(STEM + column).bits(labels));
            }
        }

        private void prefix(String party, @Nullable String text) {
            if (text != null) {
                String[] parts = text.split("/", 2);
                Octets given = Values.hex(1, ADDRESS_OCTETS).parse(parts[0]);
                int most = given.length() * Byte.SIZE;
                int bits = parts.length == 1 ? most : Values.integer(1, most).parse(parts[1]);
                columns.put(STEM + party + "Prefix", new OctetString(Arrays.copyOf(given.toArray(), ADDRESS_OCTETS)));
                columns.put(STEM + party + "Length", new Integer32(bits));
            }
        }
    }

    @Command(name = "remove", header = "Destroy a filter.")
    static final class Remove extends OnFilter {
        @Override
        String perform(Session session) throws CommandFailure {
            if (!exists(session)) {
                throw new CommandFailure(session.node() + " has no filter " + number);
            }
            session.set(index(), STATUS, "destroy");
            return "removed filter " + number;
        }
    }

    private FilterCommand() {}
}
