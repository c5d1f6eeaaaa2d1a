package dev.signalbox.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.signalbox.manage.Requester;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditFileTest {
    private static final Requester ADMIN = new Requester("SNMPv3", "admin", "127.0.0.1:5000");

    @TempDir
    Path folder;

    @Test
    void textFromARequestCannotForgeALineOrAField() {
        new AuditFile(folder).accepted(ADMIN, "x\taccepted\n2026\u001b[2J");

        assertThat(folder.resolve("audit.log"))
                .content()
                .hasLineCount(1)
                .endsWith("Z\tSNMPv3\tadmin\t127.0.0.1:5000\tx?accepted?2026?[2J\taccepted\n");
    }

    @Test
    void floodOfRefusalsIsBoundedAndLeavesTheChangesAlone() throws IOException {
        var audit = new AuditFile(folder);
        audit.accepted(ADMIN, "the one real change");

        for (int round = 0; round < 2 * AuditFile.OLD_FILES; round++) {
            try (var refusals =
                    new RandomAccessFile(folder.resolve(AuditFile.REFUSALS).toFile(), "rw")) {
                refusals.setLength(AuditFile.MAX_FILE_OCTETS);
            }
            audit.refused(ADMIN, "something", "no access");
        }

        assertThat(folder.toFile().list()).hasSize(1 + AuditFile.OLD_FILES);
        assertThat(folder.resolve("audit.log")).content().contains("the one real change");
    }
}
