package dev.signalbox.cmip.notation;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.protocol.Modification;
import dev.signalbox.cmip.schema.Schema;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Modifications in text: LABEL=VALUE replaces, LABEL+=VALUES adds, LABEL-=VALUES removes, and LABEL alone resets. */
public final class ModificationText {
    private static final Pattern FORM = Pattern.compile("([^=]*?)\\s*([-+]?)=(.*)", Pattern.DOTALL);
    private static final List<String> SIGNS = List.of("", "+", "-");

    private ModificationText() {}

    public static Modification parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw new IllegalArgumentException("expected ATTRIBUTE=VALUE but found '" + text + "'");
        }
        AttributeValue pair = ValueParser.parsePair(form.group(1) + "=" + form.group(3));
        return new Modification(SIGNS.indexOf(form.group(2)), pair.id(), pair.value());
    }

    public static String print(Modification modification) {
        String label = Schema.label(modification.attribute());
        Ber value = modification.value();
        if (value == null || modification.operator() < 0 || modification.operator() >= SIGNS.size()) {
            return label;
        }
        return label + SIGNS.get((int) modification.operator()) + "="
                + ValueText.line(ValueText.display(new AttributeValue(modification.attribute(), value)));
    }
}
