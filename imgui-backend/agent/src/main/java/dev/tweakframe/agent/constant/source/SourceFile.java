package dev.tweakframe.agent.constant.source;

import dev.tweakframe.agent.constant.model.Hashes;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Java source file as it was read.
 *
 * @param hash that of its bytes
 * @param charset one that turns {@code text} back into exactly those bytes
 */
public record SourceFile(Path path, String hash, Charset charset, String text) {
    private static final Pattern PACKAGE =
            Pattern.compile("(?:[\\s\\uFEFF]++|//[^\\r\\n]*+|/\\*(?s:.*?)\\*/)*+package\\s++([^;]++);");

    public static SourceFile read(Path path) throws IOException {
        byte[] bytes = Files.readAllBytes(path);
        for (Charset charset : likelyCharsets(bytes)) {
            String text = new String(bytes, charset);
            if (Arrays.equals(text.getBytes(charset), bytes)) {
                return new SourceFile(path, Hashes.of(bytes), charset, text);
            }
        }
        Charset anyBytes = StandardCharsets.ISO_8859_1;
        return new SourceFile(path, Hashes.of(bytes), anyBytes, new String(bytes, anyBytes));
    }

    private static List<Charset> likelyCharsets(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
            return List.of(StandardCharsets.UTF_16BE);
        }
        if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
            return List.of(StandardCharsets.UTF_16LE);
        }
        String platform = System.getProperty("native.encoding", "UTF-8");
        return List.of(
                StandardCharsets.UTF_8,
                Charset.isSupported(platform) ? Charset.forName(platform) : StandardCharsets.UTF_8,
                Charset.forName("windows-1252"));
    }

    /** Empty for the unnamed package. */
    public String packageName() {
        Matcher declared = PACKAGE.matcher(text);
        return declared.lookingAt() ? declared.group(1).replaceAll("\\s", "") : "";
    }

    /** The internal name of the class that the file is named after. */
    public String className() {
        String file = String.valueOf(path.getFileName());
        String simple = file.substring(0, file.length() - ".java".length());
        String packageName = packageName();
        return packageName.isEmpty() ? simple : packageName.replace('.', '/') + '/' + simple;
    }
}
