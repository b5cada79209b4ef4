package dev.tweakframe.agent.constant.model;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Fingerprints of files and texts. */
public final class Hashes {
    private Hashes() {}

    /**
     * Two independent 32-bit checksums and the length. They tell versions of a file apart, which is all that is needed,
     * and unlike a digest they are fast in a JVM that has just started, and leave the game's security providers unloaded.
     */
    public static String of(byte[] bytes) {
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        first.update(bytes);
        second.update(bytes);
        return HexFormat.of()
                .toHexDigits(first.getValue() << 32 | second.getValue())
                .concat(Integer.toHexString(bytes.length));
    }

    public static String of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Eight digits, for a name that people see. Preset paths hold them, so they must never change. */
    public static String brief(String text) {
        return of(text).substring(0, 8);
    }
}
