package dev.signalbox.cmip.protocol;

import dev.signalbox.cmip.ber.Ber;
import dev.signalbox.wire.MalformedPdu;
import org.jspecify.annotations.Nullable;

/**
 * The objects that a get, set, action or delete is for.
 *
 * @param instance the base object's name as it was sent, which an error gives back
 */
public record Selection(Identifier objectClass, Ber instance, boolean atomic, Scope scope, Filter filter) {
    private static final int SYNCHRONIZATION = 0x86;
    private static final int SCOPE = 0xA7;

    /** The base object alone. */
    public static Selection of(Identifier objectClass, Name name) {
        return new Selection(objectClass, name.encode(), false, Scope.BASE, Filter.ALL);
    }

    static Selection decode(Ber argument) throws MalformedPdu, CmipException {
        Identifier objectClass = Identifier.in(argument, Identifier.CLASS_OR_ATTRIBUTE, "base class");
        Ber instance = Name.requiredIn(argument);
        Integer sync = argument.find(Ber::asInt, SYNCHRONIZATION);
        if (sync != null && sync != 0 && sync != 1) {
            throw new MalformedPdu("synchronization " + sync);
        }
        Ber scope = argument.find(Ber::inner, SCOPE);
        Ber filter = FilterReader.in(argument);
        return new Selection(
                objectClass,
                instance,
                sync != null && sync == 1,
                scope == null ? Scope.BASE : Scope.decode(scope),
                filter == null ? Filter.ALL : Filter.decode(filter));
    }

    /** Whether each object gets a linked reply of its own. */
    public boolean isScoped() {
        return !scope.equals(Scope.BASE);
    }

    /** The whole argument of an operation, ending with what is its own. */
    Ber encode(@Nullable Ber last) {
        return Ber.sequence(
                objectClass.encode(),
                instance,
                atomic ? Ber.integer(1).as(SYNCHRONIZATION) : null,
                isScoped() ? Ber.of(SCOPE, scope.encode()) : null,
                filter.equals(Filter.ALL) ? null : filter.encode(),
                last);
    }
}
