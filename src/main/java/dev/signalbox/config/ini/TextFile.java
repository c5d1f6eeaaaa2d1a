package dev.signalbox.config.ini;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The one place where a user's bytes become text. */
final class TextFile {
    static final int MAX_OCTETS = 4 << 20;

    /** Stands in for bytes that the encoding does not allow. */
    static final char UNDECODABLE = '\uFFFD';

    static final String SAVE_AS_UTF_8 = "is not UTF-8 (a Windows code page, perhaps); save the file as UTF-8";

    private TextFile() {}

    /** @throws IOException with a message fit for the user */
    static String read(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException("it is a folder");
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(MAX_OCTETS + 1);
            if (bytes.length > MAX_OCTETS) {
                throw new IOException("it is larger than the limit of " + (MAX_OCTETS >> 20) + " MiB");
            }
            return decode(bytes);
        } catch (NoSuchFileException missing) {
            throw new IOException("no such file", missing);
        } catch (AccessDeniedException denied) {
            throw new IOException("permission denied", denied);
        }
    }

    static String decode(byte[] bytes) {
        // Files joined with cat carry a byte-order mark in the middle too, and DOS editors end with Ctrl-Z.
        return new String(bytes, encoding(bytes)).replace("\uFEFF", "").replaceFirst("\\x1A\\z", "");
    }

    /** By the byte-order mark or, lacking one, by where the zeros of a leading ASCII character fall. */
    private static Charset encoding(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        if (bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes[0] == 0 || bytes[0] == (byte) 0xfe) {
            return StandardCharsets.UTF_16BE;
        }
        return bytes[1] == 0 || bytes[0] == (byte) 0xff ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
