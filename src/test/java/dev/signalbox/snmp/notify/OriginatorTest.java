package dev.signalbox.snmp.notify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.config.snmp.Endpoint;
import dev.signalbox.snmp.Packets;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OriginatorTest {
    @ParameterizedTest
    @CsvSource({"0.0.0.0, 127.0.0.1", "127.0.0.2, 127.0.0.2"})
    void aVersion1TrapNamesARealAddressEvenWhereTheHostChoosesIt(String source, String named) throws IOException {
        try (DatagramSocket receiver = Packets.socket()) {
            Endpoint to = Endpoint.TYPE.parse("127.0.0.1:" + receiver.getLocalPort());
            assertThat(Originator.actualSource(InetAddress.getByName(source), to))
                    .isEqualTo(InetAddress.getByName(named));
        }
    }
}
