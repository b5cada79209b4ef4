package dev.tweakframe.internal.spec;

import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.text.Texts;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Colours as a program names them, as {@code 0xRRGGBB}. The named ones are chosen to read well on a dark theme. */
public final class ColorNames {
    private static final Map<String, Integer> NAMED = new TreeMap<>(Map.ofEntries(
            Map.entry("black", 0x000000),
            Map.entry("blue", 0x5B9BF0),
            Map.entry("brown", 0xB08560),
            Map.entry("cyan", 0x56C8D8),
            Map.entry("gray", 0x9AA0AA),
            Map.entry("green", 0x5FBF77),
            Map.entry("grey", 0x9AA0AA),
            Map.entry("magenta", 0xD670D6),
            Map.entry("orange", 0xF0A04B),
            Map.entry("pink", 0xF08CB4),
            Map.entry("purple", 0xA585F0),
            Map.entry("red", 0xE5534B),
            Map.entry("white", 0xFFFFFF),
            Map.entry("yellow", 0xE8D15C)));

    private ColorNames() {}

    public static int parse(String color) {
        String text = color.strip().toLowerCase(Locale.ROOT);
        if (text.matches("#[0-9a-f]{3}")) {
            return Integer.parseInt(text.substring(1).replaceAll("\\w", "$0$0"), 16);
        }
        if (text.matches("#?[0-9a-f]{6}")) {
            return Integer.parseInt(text.replace("#", ""), 16);
        }
        Integer named = NAMED.get(text);
        if (named == null) {
            throw new Refusal(Texts.quote(color) + " is not a colour; use #RRGGBB or one of " + NAMED.keySet());
        }
        return named;
    }
}
