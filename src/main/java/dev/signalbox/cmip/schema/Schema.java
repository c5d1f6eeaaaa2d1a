package dev.signalbox.cmip.schema;

import dev.signalbox.cmip.protocol.Identifier;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every definition, by identifier and by label. */
public final class Schema {
    /** Signalbox's own root, for what no standard has registered. GDMO's usual arcs hang below it. */
    static final String OWN = "1.3.6.1.4.1.32473.10";

    private static final List<Definition> ALL = Stream.concat(
                    SystemDefinitions.REGISTRY.definitions(), IdrpDefinitions.REGISTRY.definitions())
            .toList();
    private static final Map<Identifier, Definition> BY_ID =
            ALL.stream().collect(Collectors.toUnmodifiableMap(Definition::id, Function.identity()));
    private static final Map<String, Definition> BY_LABEL =
            ALL.stream().collect(Collectors.toUnmodifiableMap(each -> fold(each.label()), Function.identity()));

    private Schema() {}

    public static <D extends Definition> List<D> all(Class<D> kind) {
        return ALL.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public static <D extends Definition> Optional<D> find(Identifier id, Class<D> kind) {
        return Optional.ofNullable(BY_ID.get(id)).filter(kind::isInstance).map(kind::cast);
    }

    /** Letter case, dashes and underscores make no difference. */
    public static <D extends Definition> Optional<D> find(String label, Class<D> kind) {
        return Optional.ofNullable(BY_LABEL.get(fold(label)))
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    /** The label, or the dotted identifier of what has none. */
    public static String label(Identifier id) {
        return find(id, Definition.class).map(Definition::label).orElseGet(id::toString);
    }

    /** A label without what may differ between two spellings of it. */
    public static String fold(String label) {
        return label.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
    }
}
