package dev.signalbox.cmip.schema;

import dev.signalbox.cmip.protocol.Identifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the definitions that one class declares, so that none has to be listed twice. */
final class Registry {
    private final List<Definition> definitions = new ArrayList<>();

    Attribute attribute(String label, String oid, Syntax syntax) {
        return add(new Attribute(label, Identifier.of(oid), syntax));
    }

    Term term(String label, String oid) {
        return add(new Term(label, Identifier.of(oid)));
    }

    ObjectClass single(String label, String oid, Attribute naming, @Nullable ObjectClass superior, Term nameBinding) {
        return add(new ObjectClass(label, Identifier.of(oid), naming, false, superior, nameBinding));
    }

    ObjectClass many(String label, String oid, Attribute naming, ObjectClass superior, Term nameBinding) {
        return add(new ObjectClass(label, Identifier.of(oid), naming, true, superior, nameBinding));
    }

    Stream<Definition> definitions() {
        return definitions.stream();
    }

    private <D extends Definition> D add(D definition) {
        definitions.add(definition);
        return definition;
    }
}
