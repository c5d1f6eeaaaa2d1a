package dev.signalbox.e2e.capture;

import static dev.signalbox.testing.Patience.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.node.capture.CaptureFiles;
import dev.signalbox.testing.Agent;
import dev.signalbox.testing.Lab;
import dev.signalbox.testing.Program;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CaptureIT {
    private static final String CHAIN = "frame.protocols";

    private final Lab lab = new Lab();
    private final Path captures = lab.folder().resolve("captures");

    @Test
    void tsharkDecodesTheLabsTrafficWithNoSettings() {
        String folder = lab.folder().toString();
        try (Program agent =
                Agent.start("run", "--state-dir", folder + "/state", "--capture", captures.toString(), folder)) {
            agent.awaitOutput("ready:");
            String cmip = "127.0.0.1:" + lab.port(10102);
            Agent.command("cmip", "get", "--agent", cmip, "--password", "signalbox-lab-read", "system")
                    .ok();

            eventually(() -> assertThat(decode("switch-b-signalling", "exported_pdu.p2p_dir", "q2931.message_type"))
                    .as("SETUP and CONNECT, sent and received")
                    .contains("0 0x05", "1 0x05", "0 0x07", "1 0x07"));
            eventually(() -> assertThat(decode("air-ground-1-idrp", CHAIN))
                    .contains("exported_pdu:esis", "exported_pdu:clnp:idrp"));
            assertThat(decode("ground-1-cmip", CHAIN)).anyMatch(chain -> chain.endsWith(":pres:cmip"));
            assertThat(agent.stop().err()).doesNotContain("capture lacks");
        }

        assertThat(decode("ground-2-idrp", "exported_pdu.p2p_dir", "idrp.type"))
                .as("OPEN, UPDATE and KEEPALIVE both ways, and a CEASE at shutdown")
                .contains("0 1", "1 1", "0 2", "1 2", "0 4", "1 4")
                .containsAnyOf("0 5", "1 5");
    }

    private List<String> decode(String stem, String... fields) {
        Path file = captures.resolve(stem + ".pcap");
        assertThat(file).isNotEmptyFile();
        return CaptureFiles.fields(file, fields);
    }
}
