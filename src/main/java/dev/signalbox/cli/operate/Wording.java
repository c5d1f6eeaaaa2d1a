package dev.signalbox.cli.operate;

import dev.signalbox.cli.remote.Definition;
import dev.signalbox.cli.remote.MibNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.VariableBinding;

/** Notifications in plain words. In a sentence, {1} is the first object's value and {0} its index. */
final class Wording {
    private static final Pattern PLACE = Pattern.compile("\\{(\\d)}");
    private static final Map<String, String> SENTENCES = Map.ofEntries(
            Map.entry("coldStart", "the agent started"),
            Map.entry("authenticationFailure", "a request had the wrong credentials"),
            Map.entry("linkDown", "link {1} went down"),
            Map.entry("linkUp", "link {1} came up"),
            Map.entry("sbNotificationsHeldBack", "the rate limit has held back {1} notifications of one kind"),
            Map.entry("sbAtmRerouted", "call {0} now goes by {2} ({1} reroute, cost {3})"),
            Map.entry("sbAtmRerouteFailed", "call {0} could not be rerouted ({1}): {4}"),
            Map.entry("sbAtmSoftPvcDown", "soft PVC {0} of {1} is down: {4}"),
            Map.entry("sbAtmSoftPvcRestored", "soft PVC {0} of {1} is back"),
            Map.entry(
                    "sbAtmSummary",
                    "many calls at once: {1} hard and {2} soft reroutes, {3} and {4} failed; {5} soft PVCs down, {6} back"),
            Map.entry("sbAtmRestartUnanswered", "the peer on link {0} did not answer a RESTART"),
            Map.entry("idrpEnterFsmState", "neighbour {1} was started"),
            Map.entry("idrpFsmStateChange", "neighbour {1} went from {3} to {2}"),
            Map.entry("idrpErrorBispduSent", "neighbour {1} sent something wrong: error {2}/{3}"),
            Map.entry("idrpOpenBispduRdcError", "neighbour {1} disagrees about the confederations"),
            Map.entry("idrpErrorBispduConnectionClose", "the connection to {1} closed with error {2}/{3}"),
            Map.entry("idrpCorruptAdjRibIn", "the routes held for {1} failed their integrity check"),
            Map.entry("idrpPacketBomb", "{1}, which is no neighbour, sent a BISPDU"),
            Map.entry("idrpAuthenticationFailure", "a BISPDU from {1} failed authentication"),
            Map.entry("idrpRouteLimitExceeded", "neighbour {1} sent more routes than its limit"),
            Map.entry("idrpPreferenceMismatch", "neighbour {1} prefers a route at {2}, and this router at {3}"),
            Map.entry("sbAtnJoin", "{1} joined; links now {2}"),
            Map.entry("sbAtnLeave", "{1} lost a link ({3}); links now {2}"));

    private Wording() {}

    static String of(OID notification, List<VariableBinding> objects, MibNames names) {
        Map<String, String> values = new LinkedHashMap<>();
        String index = "";
        for (VariableBinding object : objects) {
            Definition definition = names.above(object.getOid()).orElse(null);
            if (definition != null) {
                values.put(definition.name(), ShowCommand.cell(definition.read(object.getVariable())));
                index = index.isEmpty()
                        ? object.getOid().getSuffix(definition.oid()).toDottedString()
                        : index;
            }
        }
        String name = names.above(notification).map(Definition::name).orElse(notification.toDottedString());
        String sentence = SENTENCES.get(name);
        if (sentence == null) {
            return name + values.entrySet().stream().map(value -> " " + value).collect(Collectors.joining());
        }
        // A path is reported with VCI 0, and named without it.
        return fill(
                sentence,
                index.replaceFirst("^(\\d+\\.\\d+)\\.0$", "$1").replace('.', '/'),
                List.copyOf(values.values()));
    }

    private static String fill(String sentence, String index, List<String> values) {
        return PLACE.matcher(sentence).replaceAll(place -> {
            int position = Integer.parseInt(place.group(1));
            String value = position == 0
                    ? index
                    : values.stream().skip(position - 1L).findFirst().orElse("?");
            return Matcher.quoteReplacement(value);
        });
    }
}
