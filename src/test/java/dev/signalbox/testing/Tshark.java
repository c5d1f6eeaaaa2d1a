package dev.signalbox.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Has tshark decode frames that a test saw cross a link. A file is used because live capture needs privileges. */
public final class Tshark {
    private static final int FILE_HEADER = 24;
    private static final int RECORD_HEADER = 16;

    private final Path capture = Scratch.folder("tshark").resolve("frames.pcap");
    private final List<String> options;

    /** @param options such as -d or -o and their values */
    public Tshark(int pcapLinkType, List<byte[]> frames, String... options) {
        this.options = List.of(options);
        ByteBuffer file = ByteBuffer.allocate(FILE_HEADER
                + frames.stream()
                        .mapToInt(frame -> RECORD_HEADER + frame.length)
                        .sum());
        file.putInt(0xa1b2c3d4).putInt(0x00020004).putLong(0).putInt(1 << 18).putInt(pcapLinkType);
        int second = 0;
        for (byte[] frame : frames) {
            file.putInt(second++)
                    .putInt(0)
                    .putInt(frame.length)
                    .putInt(frame.length)
                    .put(frame);
        }
        try {
            Files.write(capture, file.array());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** One line for each frame that passes the display filter, with the fields between tabs. */
    public List<String> fields(String filter, String... fields) {
        List<String> arguments = new ArrayList<>(List.of("-Y", filter, "-T", "fields"));
        for (String field : fields) {
            arguments.addAll(List.of("-e", field));
        }
        return run(arguments).lines().toList();
    }

    /** The full decode of the frames that pass the filter. */
    public String detail(String filter) {
        return run(List.of("-Y", filter, "-V"));
    }

    private String run(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(Tools.require("tshark"), "-n", "-r", capture.toString()));
        command.addAll(options);
        command.addAll(arguments);
        return Program.run(command, Map.of()).ok();
    }
}
