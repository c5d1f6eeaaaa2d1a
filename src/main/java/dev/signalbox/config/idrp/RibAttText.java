package dev.signalbox.config.idrp;

import dev.signalbox.clnp.Prefix;
import dev.signalbox.config.ini.ValueType;
import dev.signalbox.config.ini.Values;
import dev.signalbox.idrp.route.Qos;
import dev.signalbox.idrp.route.RibAtt;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A RIB-Att as its distinguishing attributes joined by plus signs, such as "security+priority". */
final class RibAttText {
    private static final String EMPTY = "empty";
    private static final String SECURITY = "security";
    private static final String PRIORITY = "priority";
    private static final Pattern LOCAL_QOS = Pattern.compile("local-qos *\\((.+)=(.+)\\)");
    private static final List<Qos> METRICS = List.of(Qos.TRANSIT_DELAY, Qos.RESIDUAL_ERROR, Qos.EXPENSE);
    private static final ValueType<Qos> QOS = Values.choice(Qos.class);

    private RibAttText() {}

    static RibAtt parse(String text) {
        List<String> words =
                new ArrayList<>(Stream.of(text.toLowerCase(Locale.ROOT).split("\\+", -1))
                        .map(String::strip)
                        .toList());
        boolean security = words.remove(SECURITY);
        boolean priority = words.remove(PRIORITY);
        RibAtt plain = RibAtt.of(security, priority, Qos.NONE);
        if (words.isEmpty() || text.equalsIgnoreCase(EMPTY)) {
            return plain;
        }
        String rest = String.join("+", words);
        Matcher local = LOCAL_QOS.matcher(rest);
        if (local.matches()) {
            var which = new RibAtt.LocalQos(
                    Prefix.parse(local.group(1)), Values.hex(1, 0xff).parse(local.group(2)));
            return new RibAtt(plain.securityId(), priority, Qos.LOCALLY_DEFINED, which);
        }
        return METRICS.stream()
                .filter(metric -> QOS.print(metric).equals(rest))
                .map(metric -> RibAtt.of(security, priority, metric))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("expected security, priority and at most one of"
                        + " transit-delay, residual-error, expense and local-qos(PREFIX=HEX), joined by +"));
    }

    static String print(RibAtt ribAtt) {
        var words = new StringJoiner("+").setEmptyValue(EMPTY);
        if (ribAtt.hasSecurity()) {
            words.add(SECURITY);
        }
        if (ribAtt.priority()) {
            words.add(PRIORITY);
        }
        RibAtt.LocalQos local = ribAtt.localQos();
        if (local != null) {
            words.add("local-qos(" + local.authority() + "=" + local.value() + ")");
        } else if (ribAtt.qos() != Qos.NONE) {
            words.add(QOS.print(ribAtt.qos()));
        }
        return words.toString();
    }
}
