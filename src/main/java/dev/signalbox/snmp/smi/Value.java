package dev.signalbox.snmp.smi;

import dev.signalbox.wire.Octets;

/** A value as SNMP carries it. */
public sealed interface Value {
    Value NO_SUCH_OBJECT = new Empty(BaseType.NO_SUCH_OBJECT);
    Value NO_SUCH_INSTANCE = new Empty(BaseType.NO_SUCH_INSTANCE);
    Value END_OF_MIB_VIEW = new Empty(BaseType.END_OF_MIB_VIEW);

    BaseType type();

    /** Any of the integer types. A Counter64 is to be read as unsigned. */
    record Numeric(BaseType type, long number) implements Value {}

    /** An OCTET STRING, IpAddress or Opaque. */
    record Binary(BaseType type, Octets octets) implements Value {}

    record Identifier(Oid oid) implements Value {
        @Override
        public BaseType type() {
            return BaseType.OBJECT_IDENTIFIER;
        }
    }

    /** NULL, or one of the three exceptions. */
    record Empty(BaseType type) implements Value {}
}
