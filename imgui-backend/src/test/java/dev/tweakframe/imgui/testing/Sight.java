package dev.tweakframe.imgui.testing;

import dev.tweakframe.imgui.internal.widget.Probe;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the last frame drew: each window's texts, and the areas that answer to the mouse. */
public final class Sight implements Probe, AutoCloseable {
    public record Word(String window, String text, int color, Area area) {}

    private record Spot(String window, Area area) {}

    private final Map<String, Area> windows = new LinkedHashMap<>();
    private final List<Word> words = new ArrayList<>();
    private final List<Spot> spots = new ArrayList<>();
    private String window = "";
    private Area focus;
    private String focusWindow;

    /** Starts to watch all overlays. */
    public static Sight install() {
        Sight sight = new Sight();
        INSTALLED.set(sight);
        return sight;
    }

    @Override
    public void close() {
        INSTALLED.set(null);
    }

    /** The titles of the windows. The menu bar, a popup, the tooltip and the notices go by those names. */
    public Set<String> windows() {
        return windows.keySet();
    }

    public Area window(String title) {
        return Optional.ofNullable(windows.get(title)).orElseThrow(() -> missing("window " + title));
    }

    /** The texts of one window, or of all if it is null. */
    public List<String> texts(String window) {
        return words(window).map(Word::text).toList();
    }

    public Word word(String window, String text) {
        return words(window)
                .filter(word -> word.text.equals(text))
                .findFirst()
                .orElseThrow(() -> missing("text \"" + text + "\""));
    }

    private Stream<Word> words(String window) {
        return words.stream().filter(word -> window == null || word.window.equals(window));
    }

    /** The texts after a label, on its line. */
    public List<Word> after(String window, String label) {
        Word found = word(window, label);
        return words(found.window)
                .filter(word -> isAfter(found.area, word.area))
                .sorted(Comparator.comparing(word -> word.area.x()))
                .toList();
    }

    /** The controls after a label, on its line, from the left. */
    public List<Area> controls(String window, String label) {
        Word found = word(window, label);
        return spots.stream()
                .filter(spot -> spot.window.equals(found.window) && isAfter(found.area, spot.area))
                .map(Spot::area)
                .sorted(Comparator.comparing(Area::x))
                .toList();
    }

    public Area control(String window, String label, int index) {
        return controls(window, label).stream()
                .skip(index)
                .findFirst()
                .orElseThrow(() -> missing("control " + index + " after \"" + label + "\""));
    }

    /** What to click for a text: the button, item or heading that bears it, or else the control that it labels. */
    public Area target(String window, String text) {
        Word found = word(window, text);
        Area area = found.area;
        boolean inMenu = found.window.equals("menu bar") || found.window.equals("popup");
        boolean borne = spots.stream()
                .anyMatch(spot -> spot.window.equals(found.window)
                        && holds(spot.area, area.x() + area.width() / 2, area.y() + area.height() / 2));
        return borne || inMenu ? area : control(window, text, 0);
    }

    /** Every area that answers to the mouse. */
    public List<Area> controls() {
        return spots.stream().map(Spot::area).toList();
    }

    public List<Area> controls(String window) {
        return spots.stream()
                .filter(spot -> spot.window.equals(window))
                .map(Spot::area)
                .toList();
    }

    /** The control that shows the keyboard focus. */
    public Optional<Area> focus() {
        return Optional.ofNullable(focus);
    }

    /** The texts on the focused control's line, from the left up to the end of that control. Empty if there is none. */
    public String focused() {
        return focus == null
                ? ""
                : words(focusWindow)
                        .filter(word ->
                                Math.abs(word.area.y() - focus.y()) < 6 && word.area.x() < focus.x() + focus.width())
                        .filter(word -> !word.window.equals("menu bar") || word.area.x() >= focus.x())
                        .sorted(Comparator.comparing(word -> word.area.x()))
                        .map(word -> word.text.strip())
                        .collect(Collectors.joining(" "));
    }

    public List<Word> words() {
        return List.copyOf(words);
    }

    private static boolean isAfter(Area label, Area other) {
        return other.x() > label.x() && Math.abs(other.y() - label.y()) < 5;
    }

    private static boolean holds(Area area, float x, float y) {
        return x >= area.x() && x <= area.x() + area.width() && y >= area.y() && y <= area.y() + area.height();
    }

    private AssertionError missing(String what) {
        return new AssertionError("No " + what + " is on screen. There is "
                + words.stream()
                        .collect(Collectors.groupingBy(
                                Word::window, Collectors.mapping(Word::text, Collectors.toList()))));
    }

    @Override
    public void frame() {
        windows.clear();
        words.clear();
        spots.clear();
        focus = null;
    }

    @Override
    public void window(String title, Area area) {
        window = title;
        windows.put(title, area);
    }

    @Override
    public void text(String text, int color, Area area) {
        words.add(new Word(window, text, color, area));
    }

    @Override
    public void control(Area area) {
        spots.add(new Spot(window, area));
    }

    @Override
    public void focus(String title, Area area) {
        focusWindow = title;
        focus = area;
    }
}
