package dev.signalbox.snmp.table;

import dev.signalbox.snmp.smi.Oid;
import dev.signalbox.snmp.smi.Varbind;
import java.util.function.Function;

/** One entry of a notification's OBJECTS clause, and how an event E fills it in. */
public record Carried<E>(Oid object, Function<E, Varbind> varbind) {}
