package dev.signalbox.cli.operate;

import static java.util.Objects.requireNonNullElse;

import dev.signalbox.cli.CommandFailure;
import dev.signalbox.cli.remote.Definition;
import dev.signalbox.cli.remote.MibNames;
import dev.signalbox.cli.remote.Row;
import dev.signalbox.cli.remote.Session;
import dev.signalbox.config.idrp.IdrpValues;
import dev.signalbox.manage.wording.LinkWording;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.VariableBinding;

/** Notifications in plain words. In a sentence, {1} is the first object's value and {0} its index; {link} and {system} name what that object is about. */
final class Wording {
    private static final Pattern PLACE = Pattern.compile("\\{(\\w+)}");
    static final Map<String, String> SENTENCES = Map.ofEntries(
            Map.entry("coldStart", "the agent started"),
            Map.entry("authenticationFailure", "a request had the wrong credentials"),
            Map.entry("linkDown", "link {link} went down"),
            Map.entry("linkUp", "link {link} came up"),
            Map.entry("sbNotificationsHeldBack", "the rate limit has held back {1} notifications of one kind"),
            Map.entry("sbAtmRerouted", "call {0} now goes by {2} ({1} reroute, cost {3})"),
            Map.entry("sbAtmRerouteFailed", "call {0} could not be rerouted ({1}): {4}"),
            Map.entry("sbAtmSoftPvcDown", "soft PVC {0} of {1} is down: {4}"),
            Map.entry("sbAtmSoftPvcRestored", "soft PVC {0} of {1} is back"),
            Map.entry(
                    "sbAtmSummary",
                    "many calls at once: {1} hard and {2} soft reroutes, {3} and {4} failed; {5} soft PVCs down, {6} back"),
            Map.entry("sbAtmRestartUnanswered", "the peer on link {link} did not answer a RESTART"),
            Map.entry("sbAtmDrainIncomplete", "draining link {link} has stopped; connections left on it: {1}"),
            Map.entry("idrpEnterFsmState", "neighbour {system} was started"),
            Map.entry("idrpFsmStateChange", "neighbour {system} went from {3} to {2}"),
            Map.entry("idrpErrorBispduSent", "neighbour {system} sent something wrong: error {2}/{3}"),
            Map.entry("idrpOpenBispduRdcError", "neighbour {system} disagrees about the confederations"),
            Map.entry("idrpErrorBispduConnectionClose", "the connection to {system} closed with error {2}/{3}"),
            Map.entry("idrpCorruptAdjRibIn", "the routes held for {system} failed their integrity check"),
            Map.entry("idrpPacketBomb", "{1}, which is no neighbour, sent a BISPDU"),
            Map.entry("idrpAuthenticationFailure", "a BISPDU from {system} failed authentication"),
            Map.entry("idrpRouteLimitExceeded", "neighbour {system} sent more routes than its limit"),
            Map.entry("idrpPreferenceMismatch", "neighbour {system} prefers a route at {2}, and this router at {3}"),
            Map.entry("sbAtnJoin", "{system} joined; links now {2}"),
            Map.entry("sbAtnLeave", "{system} lost a link ({3}); links now {2}"));

    private Wording() {}

    static String of(OID notification, List<VariableBinding> objects, Session agent) throws CommandFailure {
        MibNames names = agent.names();
        Map<String, String> values = new LinkedHashMap<>();
        OID index = new OID();
        for (VariableBinding object : objects) {
            Definition definition = names.above(object.getOid()).orElse(null);
            if (definition != null) {
                index = values.isEmpty() ? object.getOid().getSuffix(definition.oid()) : index;
                values.put(definition.name(), ShowCommand.cell(definition.read(object.getVariable())));
            }
        }
        String name = names.above(notification).map(Definition::name).orElse(notification.toDottedString());
        String sentence = SENTENCES.get(name);
        if (sentence == null) {
            return name + values.entrySet().stream().map(value -> " " + value).collect(Collectors.joining());
        }

        Map<String, String> places = new HashMap<>();
        values.values().forEach(value -> places.put(String.valueOf(places.size() + 1), value));
        // A path is reported with VCI 0, and named without it.
        places.put(
                "0",
                index.toDottedString().replaceFirst("^(\\d+\\.\\d+)\\.0$", "$1").replace('.', '/'));
        if (sentence.contains("{link}")) {
            places.put(
                    "link",
                    String.valueOf(requireNonNullElse(agent.row(index, "ifName").get("ifName"), index)));
        }
        if (sentence.contains("{system}")
                && !objects.isEmpty()
                && objects.get(0).getVariable() instanceof OctetString net) {
            Row neighbor = agent.row(net.toSubIndex(false), "idrpAdjBisName");
            places.put("system", system(places.getOrDefault("1", ""), neighbor.get("idrpAdjBisName")));
        }
        return PLACE.matcher(sentence)
                .replaceAll(place -> Matcher.quoteReplacement(places.getOrDefault(place.group(1), "?")));
    }

    /** The name that the agent has for a NET, else an aircraft's operator and address, else the NET. */
    static String system(String net, @Nullable Object neighborName) {
        if (neighborName instanceof String name && !name.isEmpty()) {
            return name;
        }
        try {
            return LinkWording.name(IdrpValues.NSAP.parse(net));
        } catch (IllegalArgumentException noNet) {
            return net;
        }
    }
}
