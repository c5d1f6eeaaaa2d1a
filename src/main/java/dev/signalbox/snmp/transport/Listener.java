package dev.signalbox.snmp.transport;

/** A bound address. It takes no message until it is started. */
interface Listener {
    void start();

    void close();
}
