package dev.signalbox.snmp.message;

import dev.signalbox.snmp.smi.BaseType;
import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Value;
import dev.signalbox.snmp.smi.Varbind;
import dev.signalbox.wire.Octets;
import java.util.Arrays;
import org.snmp4j.smi.Counter32;
import org.snmp4j.smi.Counter64;
import org.snmp4j.smi.Gauge32;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.Opaque;
import org.snmp4j.smi.TimeTicks;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;

/** Values to and from SNMP4J's types. */
public final class Variables {
    private Variables() {}

    static Value value(Variable variable) {
        BaseType type = Arrays.stream(BaseType.values())
                .filter(known -> known.tag() == (variable.getSyntax() & 0xff))
                .findFirst()
                .orElse(BaseType.NULL);
        return switch (type) {
            case INTEGER, COUNTER32, GAUGE32, TIME_TICKS, COUNTER64 -> new Value.Numeric(type, variable.toLong());
            case OCTET_STRING, OPAQUE -> new Value.Binary(type, Octets.copyOf(((OctetString) variable).getValue()));
            case IP_ADDRESS -> new Value.Binary(type, Octets.copyOf(((IpAddress) variable).toByteArray()));
            case OBJECT_IDENTIFIER -> new Value.Identifier(Oid.of(((OID) variable).getValue()));
            case NULL, NO_SUCH_OBJECT, NO_SUCH_INSTANCE, END_OF_MIB_VIEW -> new Value.Empty(type);
        };
    }

    public static VariableBinding binding(Varbind varbind) {
        Value value = varbind.value();
        long number = value instanceof Value.Numeric numeric ? numeric.number() : 0;
        byte[] octets = (value instanceof Value.Binary binary ? binary.octets() : Octets.EMPTY).toArray();
        Variable variable = switch (value.type()) {
            case INTEGER -> new Integer32((int) number);
            case COUNTER32 -> new Counter32(number);
            case GAUGE32 -> new Gauge32(number);
            case TIME_TICKS -> new TimeTicks(number);
            case COUNTER64 -> new Counter64(number);
            case OCTET_STRING -> new OctetString(octets);
            case OPAQUE -> new Opaque(octets);
            case IP_ADDRESS -> new IpAddress(octets);
            case OBJECT_IDENTIFIER -> new OID(((Value.Identifier) value).oid().toArray());
            case NULL, NO_SUCH_OBJECT, NO_SUCH_INSTANCE, END_OF_MIB_VIEW ->
                new Null(value.type().tag());
        };
        return new VariableBinding(new OID(varbind.oid().toArray()), variable);
    }
}
