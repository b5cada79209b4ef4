package dev.tweakframe.demos;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.internal.widget.Probe;
import dev.tweakframe.imgui.testing.Driver;
import dev.tweakframe.imgui.testing.Sight;
import dev.tweakframe.internal.box.FileChooser;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.EditCause;
import dev.tweakframe.internal.dialog.EditOutcome;
import dev.tweakframe.internal.workspace.Workspace;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** A user who does anything, at random. */
final class Monkey {
    /** What takes several actions in the right order, and so would hardly ever happen by chance. */
    enum Feature {
        TABLE,
        REOPEN,
        PICK,
        HANDLE,
        WRITE_TO_SOURCE
    }

    /** How far to the right of a picked object its name starts. */
    private static final float NAME_OFFSET = 15;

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
            "Ctrl+E",
            "Ctrl+Shift+E",
            "Ctrl+Shift+J",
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
            "Shift+Space",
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
            "charge < 0",
            "0 0; 1 1",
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
    private final Map<Feature, Integer> uses = new EnumMap<>(Feature.class);
    private int edits;

    Monkey(Driver user, long seed, Path folder) {
        this.user = user;
        model = user.model();
        random = new Random(seed);
        preset = folder.resolve("monkey.json");
        user.overlay().presets().folder(folder.resolve("presets"));
        user.overlay().presets().save(preset);
        model.dialogs().listen(new Dialogs.Listener() {
            @Override
            public void committed(EditCause cause, EditOutcome outcome) {
                edits += outcome.applied().size();
            }
        });
    }

    /** How many edits were applied, and how often each feature was seen to work. */
    String summary() {
        return edits + " edits " + uses;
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
        } else if (roll < 94) {
            use(any(List.of(Feature.values())));
        } else {
            rarely();
        }
    }

    private void use(Feature feature) {
        user.clickScene();
        switch (feature) {
            case TABLE -> showTable();
            case REOPEN -> reopen();
            case PICK -> chooseFromRowMenu("Pick .*|Trail|.*handle.*");
            case HANDLE -> {
                if (!isPicking()) {
                    user.press("Ctrl+E");
                }
                if (isPicking() || chooseFromRowMenu("Pick the elements .*")) {
                    pickAndDrag();
                }
            }
            case WRITE_TO_SOURCE -> writeToSource();
        }
    }

    private void count(Feature feature, boolean worked) {
        if (worked) {
            uses.merge(feature, 1, Integer::sum);
        }
    }

    private void showTable() {
        count(
                Feature.TABLE,
                chooseFromRowMenu("Show as table") && user.windows().stream().anyMatch(t -> t.endsWith("(table)")));
    }

    private void reopen() {
        user.click(closeButton());
        int open = model.dialogs().all().size();
        count(
                Feature.REOPEN,
                clickText("menu bar", "Tools")
                        && clickText("popup", "Reopen .*")
                        && model.dialogs().all().size() > open);
    }

    private void writeToSource() {
        user.overlay().dialog("Constants").ifPresent(Dialog::raise);
        count(
                Feature.WRITE_TO_SOURCE,
                clickText("Constants", "Write to source\\.+")
                        && clickText("Write to source", "Write")
                        && !user.frames(20).windows().contains("Write to source"));
    }

    /** Picks the object that is nearest to the pointer, and drags the handle that it gets. */
    private void pickAndDrag() {
        Stream.generate(this::anywhere)
                .limit(20)
                .filter(this::isInScene)
                .findFirst()
                .ifPresent(user::moveTo);
        List<Sight.Word> words = words("scene", ".*");
        if (words.size() < 2 || !isPicking()) {
            return;
        }
        // The name of the object is drawn last before the hint.
        Probe.Area name = words.get(words.size() - 2).area();
        Probe.Area object = new Probe.Area(name.x() - NAME_OFFSET, name.y() + name.height() / 2, 0, 0);
        Set<String> before = user.windows();
        user.button(0, true).button(0, false);
        count(Feature.PICK, !before.containsAll(user.windows()));
        int editsBefore = edits;
        boolean inScene = isInScene(object);
        user.hold(object, (float) random.nextGaussian() * 60, (float) random.nextGaussian() * 60);
        count(Feature.HANDLE, inScene && edits > editsBefore);
        if (random.nextInt(4) == 0) {
            user.press(any(KEYS));
        }
        user.button(0, false).frame();
    }

    private boolean isPicking() {
        return !words("scene", "Click an object.*").isEmpty();
    }

    private boolean isInScene(Probe.Area point) {
        return user.sight().windows().stream()
                .allMatch(title -> title.equals("scene") || !covers(user.sight().window(title), point));
    }

    private static boolean covers(Probe.Area area, Probe.Area point) {
        return point.x() >= area.x()
                && point.x() < area.x() + area.width()
                && point.y() >= area.y()
                && point.y() < area.y() + area.height();
    }

    /** Tries the menus of some rows for a matching item. The last is that of the list of {@link Chaos}. */
    private boolean chooseFromRowMenu(String pattern) {
        for (int triesLeft = random.nextInt(3); triesLeft >= 0; triesLeft--) {
            user.moveTo(triesLeft > 0 ? word() : listOfChaos()).button(1, true).button(1, false);
            if (clickText("popup", pattern)) {
                return true;
            }
            if (user.sight().windows().contains("popup")) {
                user.key("Escape", true).key("Escape", false);
            }
        }
        return false;
    }

    private Probe.Area listOfChaos() {
        user.overlay().dialog("Dish").ifPresent(Dialog::raise);
        user.frames(2);
        return words("Dish", "list").stream().map(Sight.Word::area).findFirst().orElseGet(this::word);
    }

    /** Returns whether the window had a matching text to click. */
    private boolean clickText(String window, String pattern) {
        user.frames(2);
        List<Sight.Word> words = words(window, pattern);
        if (!words.isEmpty()) {
            user.click(any(words).area());
        }
        return !words.isEmpty();
    }

    private List<Sight.Word> words(String window, String pattern) {
        return user.sight().words().stream()
                .filter(word -> word.window().equals(window) && word.text().matches(pattern))
                .toList();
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
        switch (random.nextInt(12)) {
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
