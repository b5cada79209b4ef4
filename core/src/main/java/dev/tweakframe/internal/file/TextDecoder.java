package dev.tweakframe.internal.file;

import dev.tweakframe.internal.fault.Refusal;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.IntStream;

/** Turns a file's bytes into text, in whichever Unicode encoding they are. It never guesses at a legacy code page. */
final class TextDecoder {
    private TextDecoder() {}

    static String decode(byte[] bytes) {
        Charset charset = detect(bytes);
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer text = CharBuffer.allocate(bytes.length);
        ByteBuffer input = ByteBuffer.wrap(bytes);
        boolean invalid = decoder.decode(input, text, true).isError();
        String decoded = text.flip().toString().replaceFirst("^\uFEFF+", "");
        if (invalid) {
            throw new Refusal(String.format(
                    Locale.ROOT,
                    "%s: the byte 0x%02X is not valid %s; save the file as UTF-8",
                    lineAndColumn(decoded, decoded.length()),
                    input.get(),
                    charset.name()));
        }
        return decoded;
    }

    /** Where an index is in a text, as an editor counts it. A line may end with LF, CR LF or CR. */
    static String lineAndColumn(String text, int index) {
        String before = text.substring(0, index).replace("\r\n", "\n").replace('\r', '\n');
        long line = before.chars().filter(character -> character == '\n').count() + 1;
        return "line " + line + ", column " + (before.length() - before.lastIndexOf('\n'));
    }

    /** JSON starts with an ASCII character, so without a byte-order mark its zero bytes give the encoding away. */
    private static Charset detect(byte[] bytes) {
        int[] b = IntStream.range(0, 4)
                .map(i -> i < bytes.length ? bytes[i] & 0xFF : -1)
                .toArray();
        if (b[0] == 0 && b[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (b[2] == 0 && b[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (b[0] == 0 || (b[0] == 0xFE && b[1] == 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        return b[1] == 0 || (b[0] == 0xFF && b[1] == 0xFE) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
