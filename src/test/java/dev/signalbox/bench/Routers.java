package dev.signalbox.bench;

import dev.signalbox.testing.Agent;

/** The sections of numbered routers, each in a domain of its own. */
final class Routers {
    private Routers() {}

    static String rdi(int number) {
        return "47002781835a5a00%06x".formatted(number);
    }

    static String net(int number) {
        return rdi(number) + "000100000000000100";
    }

    static String node(int number, int snmpPort, int bisPort) {
        return Agent.basics("r" + number, snmpPort)
                + "[bis]\nnet = %s\nrdi = %s\nlisten = 127.0.0.1:%d\n".formatted(net(number), rdi(number), bisPort);
    }

    static String neighbor(int number, int bisPort) {
        return "[neighbor r%d]\nnet = %s\nrdi = %s\naddress = 127.0.0.1:%d\n"
                .formatted(number, net(number), rdi(number), bisPort);
    }
}
