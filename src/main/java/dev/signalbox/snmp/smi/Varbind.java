package dev.signalbox.snmp.smi;

/** An instance's name and its value. */
public record Varbind(Oid oid, Value value) {}
