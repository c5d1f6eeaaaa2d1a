package dev.signalbox.node;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import dev.signalbox.manage.Audit;
import dev.signalbox.manage.Requester;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/**
 * One line a request, in tab-separated fields. Refusals have a file of their own, so that someone who may only read
 * cannot push the record of real changes out by rotation.
 */
final class AuditFile implements Audit {
    static final String CHANGES = "audit.log";
    static final String REFUSALS = "audit-refused.log";
    static final long MAX_FILE_OCTETS = 16 << 20;
    static final int OLD_FILES = 4;

    private static final int MAX_FIELD_LENGTH = 256 << 10;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
    private static final Logger LOG = LogManager.getLogger();

    private final Path folder;
    private boolean failing;

    AuditFile(Path folder) {
        this.folder = folder;
    }

    @Override
    public void accepted(Requester who, String what) {
        append(CHANGES, who, what, "accepted");
    }

    @Override
    public void refused(Requester who, String what, String why) {
        append(REFUSALS, who, what, "refused: " + why);
    }

    private synchronized void append(String name, Requester who, String what, String outcome) {
        String time = Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
        String line = Stream.of(time, who.protocol(), who.identity(), who.origin(), what, outcome)
                .map(field -> UNPRINTABLE
                        .matcher(StringUtils.abbreviate(field, MAX_FIELD_LENGTH))
                        .replaceAll("?"))
                .collect(Collectors.joining("\t", "", "\n"));
        try {
            if (write(folder.resolve(name), line) > MAX_FILE_OCTETS) {
                rotate(name);
            }
            failing = false;
        } catch (IOException failure) {
            if (!failing || name.equals(CHANGES)) {
                LOG.error(
                        "cannot write {} ({}), which lacks: {}",
                        folder.resolve(name),
                        failure.getMessage(),
                        line.strip());
            }
            failing = true;
        }
    }

    /** Opens the file anew each time, so that an outside log rotator needs no signal. Gives the file's size. */
    private static long write(Path file, String line) throws IOException {
        try (SeekableByteChannel out = Files.newByteChannel(
                file,
                Set.of(CREATE, APPEND),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))) {
            long before = out.size();
            ByteBuffer octets = StandardCharsets.UTF_8.encode(line);
            try {
                while (octets.hasRemaining()) {
                    out.write(octets);
                }
            } catch (IOException full) {
                // The next line would run on from the part that fitted.
                out.truncate(before);
                throw full;
            }
            return out.size();
        }
    }

    private void rotate(String name) throws IOException {
        for (int age = OLD_FILES; age > 0; age--) {
            Path younger = folder.resolve(age == 1 ? name : name + "." + (age - 1));
            if (Files.exists(younger)) {
                Files.move(younger, folder.resolve(name + "." + age), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }
}
