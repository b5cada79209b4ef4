package dev.tweakframe.internal.menu.design;

import dev.tweakframe.internal.text.Texts;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A key with modifiers. {@code key} is a letter, a digit, a punctuation mark, or a name such as {@code PageUp}. */
public record Shortcut(String key, boolean ctrl, boolean shift, boolean alt) {
    public static final List<String> KEYS = Stream.of(
                    "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789',-./;=[\\]`".chars().mapToObj(Character::toString),
                    IntStream.rangeClosed(1, 12).mapToObj(number -> "F" + number),
                    Stream.of(
                            "Space",
                            "Enter",
                            "Tab",
                            "Escape",
                            "Backspace",
                            "Insert",
                            "Delete",
                            "Home",
                            "End",
                            "PageUp",
                            "PageDown",
                            "Left",
                            "Right",
                            "Up",
                            "Down",
                            "Pause"))
            .flatMap(keys -> keys)
            .toList();

    public static Shortcut parse(String text) {
        List<String> parts =
                Arrays.stream(text.split("\\+", -1)).map(String::strip).toList();
        String last = parts.get(parts.size() - 1);
        String key = KEYS.stream()
                .filter(last::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "The shortcut " + Texts.quote(text) + " does not end in a key. " + Texts.suggest(last, KEYS)));
        Set<String> modifiers = new HashSet<>();
        parts.subList(0, parts.size() - 1)
                .forEach(part -> modifiers.add(part.toLowerCase(Locale.ROOT).replace("cmd", "ctrl")));
        Shortcut shortcut =
                new Shortcut(key, modifiers.remove("ctrl"), modifiers.remove("shift"), modifiers.remove("alt"));
        if (!modifiers.isEmpty()) {
            throw new IllegalArgumentException(
                    "The shortcut " + Texts.quote(text) + " may only have the modifiers Ctrl, Shift and Alt");
        }
        return shortcut;
    }

    @Override
    public String toString() {
        return (ctrl ? "Ctrl+" : "") + (shift ? "Shift+" : "") + (alt ? "Alt+" : "") + key;
    }
}
