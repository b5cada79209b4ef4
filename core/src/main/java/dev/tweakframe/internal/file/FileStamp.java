package dev.tweakframe.internal.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/** A file's time, size and identity. If any of them differs, the file has changed. */
public record FileStamp(
        @Nullable FileTime modified, long size, @Nullable Object identity) {
    public static final FileStamp MISSING = new FileStamp(null, -1, null);

    public static FileStamp of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(attributes.lastModifiedTime(), attributes.size(), attributes.fileKey());
        } catch (IOException unreadable) {
            return MISSING;
        }
    }
}
