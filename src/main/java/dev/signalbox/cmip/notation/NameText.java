package dev.signalbox.cmip.notation;

import dev.signalbox.cmip.protocol.AttributeValue;
import dev.signalbox.cmip.protocol.Name;
import dev.signalbox.cmip.protocol.Subject;
import dev.signalbox.cmip.schema.ObjectClass;
import dev.signalbox.cmip.schema.Schema;
import dev.signalbox.cmip.schema.SystemDefinitions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Names in text: CLASS=VALUE, which is enough in this tree, or the whole path from the system. */
public final class NameText {
    private NameText() {}

    /** The class alone, if there is only one object of it. */
    public static String print(Subject subject) {
        boolean single = Schema.find(subject.objectClass(), ObjectClass.class)
                .filter(type -> !type.many())
                .isPresent();
        String label = Schema.label(subject.objectClass());
        return single || subject.name().parts().isEmpty()
                ? label
                : label + "=" + ValueText.line(ValueText.display(subject.name().last()));
    }

    /** Each relative name behind a slash, as ATTRIBUTE=VALUE. */
    public static String path(Name name) {
        return name.parts().stream().map(ValueText::printPair).collect(Collectors.joining("/", "/", ""));
    }

    /** Reads a path as a local name, or as a full one if it starts at systemId. */
    public static Name parsePath(String text) {
        List<AttributeValue> parts = Arrays.stream(text.split("/", -1))
                .filter(part -> !part.isBlank())
                .map(ValueParser::parsePair)
                .toList();
        return new Name(parts.isEmpty() || !parts.get(0).id().equals(SystemDefinitions.SYSTEM_ID.id()), parts);
    }
}
