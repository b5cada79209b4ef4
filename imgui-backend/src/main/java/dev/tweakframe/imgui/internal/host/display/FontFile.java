package dev.tweakframe.imgui.internal.host.display;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** The bytes of a font, kept because each change of scale rasterises them again. */
public final class FontFile {
    private static final String ROBOTO = "Roboto-Regular.ttf";
    private static final int TAG_LENGTH = 4;
    private static final Set<String> FONT_TAGS = Set.of("\0\1\0\0", "true", "OTTO", "ttcf");

    private final String name;
    private final byte[] bytes;

    private FontFile(String name, byte[] bytes) {
        if (bytes.length < TAG_LENGTH || !FONT_TAGS.contains(new String(bytes, 0, TAG_LENGTH, ISO_8859_1))) {
            throw new IllegalArgumentException(name + " is not a TrueType or OpenType font.");
        }
        this.name = name;
        this.bytes = bytes;
    }

    static FontFile read(Path file) {
        try {
            return new FontFile(file.toString(), Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the font " + file, e);
        }
    }

    static FontFile roboto() {
        try (InputStream in = FontFile.class.getResourceAsStream(ROBOTO)) {
            if (in == null) {
                throw new IllegalStateException(ROBOTO + " is missing from Tweakframe's jar. Keep its resources.");
            }
            return new FontFile(ROBOTO, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the font " + ROBOTO, e);
        }
    }

    byte[] bytes() {
        return bytes;
    }

    @Override
    public String toString() {
        return name;
    }
}
