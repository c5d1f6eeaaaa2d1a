package dev.signalbox.snmp.table;

import dev.signalbox.snmp.smi.BadValue;
import dev.signalbox.snmp.smi.ErrorStatus;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Syntax;
import dev.signalbox.snmp.smi.Value;

/**
 * One varbind of a SET.
 *
 * @param position from 1, as error-index counts
 * @param instance what follows the object's own OID
 */
record Assignment(int position, Oid instance, Value value) {
    <T> T as(Syntax<T> checked) {
        try {
            return checked.decode(value);
        } catch (BadValue impossible) {
            throw new IllegalStateException("a value was planned before it was checked", impossible);
        }
    }

    SetError error(ErrorStatus status, String why) {
        return new SetError(status, position, why);
    }
}
