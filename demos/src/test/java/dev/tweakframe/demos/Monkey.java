package dev.tweakframe.demos;

import dev.tweakframe.imgui.internal.widget.Probe;
import dev.tweakframe.imgui.testing.Driver;
import dev.tweakframe.imgui.testing.Sight;
import dev.tweakframe.internal.box.FileChooser;
import dev.tweakframe.internal.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** A user who does anything, at random. */
final class Monkey {
    private static final List<String> KEYS = List.of(
            "Enter",
            "Enter",
            "Escape",
            "Tab",
            "Shift+Tab",
            "Ctrl+Z",
            "Ctrl+Z",
            "Ctrl+Y",
            "Ctrl+P",
            "Ctrl+B",
            "Ctrl+A",
            "Ctrl+C",
            "Ctrl+X",
            "Ctrl+V",
            "Ctrl+1",
            "Ctrl+2",
            "Ctrl+3",
            "Ctrl+K",
            "Ctrl+.",
            "Ctrl+,",
            "Ctrl+J",
            "Ctrl+L",
            "Ctrl+T",
            "Backspace",
            "Delete",
            "Down",
            "End");
    private static final List<String> NAVIGATION = List.of(
            "Down",
            "Down",
            "Down",
            "Up",
            "Up",
            "Left",
            "Right",
            "Right",
            "Tab",
            "Tab",
            "Shift+Tab",
            "Enter",
            "Enter",
            "Space",
            "Escape",
            "PageUp",
            "PageDown",
            "Home",
            "End",
            "F6",
            "Shift+F6",
            "F10",
            "Shift+F10",
            "Alt+Left",
            "Alt+Down",
            "Shift+Alt+Right",
            "Shift+Alt+Up");
    private static final List<String> TEXTS = List.of(
            "0",
            "1",
            "-3",
            "0.5",
            "7",
            "1e9",
            "-1e308",
            "1e999999",
            "NaN",
            "inf",
            "1,000",
            "0xFF",
            "9223372036854775808",
            "1, 2, 3",
            "#ff8800",
            "1/60",
            "2*pi",
            "9^9^9",
            "13.05.2009",
            "03/04/2009",
            "true",
            "",
            "a",
            "pos",
            "%s%n",
            "a##b",
            "###",
            "😀",
            "日本",
            "line\nbreak",
            "x".repeat(1500));

    private final Driver user;
    private final Workspace model;
    private final Random random;
    private final Path preset;

    Monkey(Driver user, long seed, Path folder) {
        this.user = user;
        model = user.model();
        random = new Random(seed);
        preset = folder.resolve("monkey.json");
        user.overlay().presets().folder(folder.resolve("presets"));
        user.overlay().presets().save(preset);
    }

    void act() {
        // A file dialog could reach files that are not the test's.
        model.boxes().choosers().forEach(FileChooser::cancel);
        int roll = random.nextInt(100);
        if (roll < 30) {
            user.click(control());
        } else if (roll < 40) {
            navigate();
        } else if (roll < 52) {
            user.drag(control(), (float) random.nextGaussian() * 80, (float) random.nextGaussian() * 20);
        } else if (roll < 60) {
            user.click(control()).write(any(TEXTS));
        } else if (roll < 64) {
            user.clipboard(any(TEXTS)).press("Ctrl+V");
        } else if (roll < 78) {
            user.press(any(KEYS));
        } else if (roll < 85) {
            user.moveTo(word()).button(1, true).button(1, false).frame().click(control());
        } else if (roll < 89) {
            user.click(word()).click(control());
        } else {
            rarely();
        }
    }

    /** Works for a while without the mouse. */
    private void navigate() {
        if (user.sight().focus().isEmpty()) {
            user.press("Ctrl+T");
        }
        for (int i = random.nextInt(12); i >= 0; i--) {
            model.boxes().choosers().forEach(FileChooser::cancel);
            String key = any(NAVIGATION);
            user.key(key, true).frames(random.nextInt(20) == 0 ? 25 : 0).key(key, false);
            if (random.nextInt(8) == 0) {
                user.write(any(TEXTS));
            }
        }
    }

    private void rarely() {
        switch (random.nextInt(13)) {
            case 0 -> user.overlay().presets().save(preset);
            case 1 -> user.overlay().presets().load(preset);
            case 2 -> user.overlay().clock().rewind(random.nextInt(50));
            case 3 -> user.overlay().clock().resume();
            case 4 ->
                user.resize(
                                random.nextInt(8) == 0 ? random.nextInt(300) : 1280,
                                random.nextInt(8) == 0 ? random.nextInt(300) : 800)
                        .resize(1280, 800);
            case 5 -> user.drag(anywhere(), (float) random.nextGaussian() * 200, (float) random.nextGaussian() * 200);
            case 6 -> user.hold(control(), 30, 0).press(any(KEYS)).button(0, false);
            case 7 -> user.moveTo(word()).frames(25);
            case 8 -> user.click(closeButton());
            case 9 -> {
                user.resize(320, 240).click(control());
                navigate();
                user.resize(1280, 800);
            }
            default -> user.moveTo(control()).wheel((float) random.nextGaussian() * 5);
        }
        user.frame();
    }

    /** A control of the popup if one is open, and else any. */
    private Probe.Area control() {
        List<Probe.Area> inPopup = user.sight().controls("popup");
        List<Probe.Area> controls =
                inPopup.isEmpty() || random.nextInt(5) == 0 ? user.sight().controls() : inPopup;
        return controls.isEmpty() ? anywhere() : any(controls);
    }

    private Probe.Area word() {
        List<Sight.Word> words = user.sight().words();
        return words.isEmpty() ? anywhere() : any(words).area();
    }

    private Probe.Area closeButton() {
        List<String> titles = List.copyOf(user.sight().windows());
        Probe.Area window = titles.isEmpty() ? anywhere() : user.sight().window(any(titles));
        return new Probe.Area(window.x() + window.width() - 14, window.y() + 10, 0, 0);
    }

    private Probe.Area anywhere() {
        return new Probe.Area(random.nextInt(1280), random.nextInt(800), 0, 0);
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
