package dev.tweakframe.internal.workspace;

import dev.tweakframe.internal.dialog.Address;
import dev.tweakframe.internal.dialog.SavedChange;
import dev.tweakframe.internal.history.TweakRecord;
import dev.tweakframe.internal.history.Tweaks;
import dev.tweakframe.internal.preset.PresetState;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.text.NumberText;
import dev.tweakframe.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the Changes window lists: the tweaks, and the loaded values that no field has taken. On the frame's thread. */
public final class ChangeList {
    /** One line. {@code status} says what the tweak belongs to, or that the value waits; {@code detail} explains that. */
    public record Item(
            String name,
            String before,
            String after,
            String status,
            String detail,
            @Nullable String java,
            List<RowAction> actions) {}

    private final Tweaks tweaks;
    private final PresetState presetState;

    ChangeList(Tweaks tweaks, PresetState presetState) {
        this.tweaks = tweaks;
        this.presetState = presetState;
    }

    /** A number that changes whenever the items do. */
    public int version() {
        return presetState.version();
    }

    public boolean hasTweaks() {
        return !tweaks.isEmpty();
    }

    public List<Item> items() {
        List<Item> items =
                new ArrayList<>(tweaks.all().stream().map(this::itemOf).toList());
        presetState.unapplied().forEach((address, value) -> items.add(itemOf(address, value)));
        return items;
    }

    public String java() {
        return Tweaks.java(tweaks.all());
    }

    public void resetAll() {
        tweaks.reset(tweaks.all(), "Reset all");
    }

    private Item itemOf(TweakRecord tweak) {
        boolean followsPath = tweak.tracking().followsPath();
        boolean waiting = tweak.tracking().isWaiting();
        SavedChange change = tweak.saved();
        List<RowAction> actions = List.of(
                new RowAction("Reset", true, () -> tweaks.reset(List.of(tweak), "Reset " + change.caption())),
                new RowAction(
                        followsPath ? "Keep it with this object" : "Apply it to any object at its path",
                        PathSyntax.isLasting(change.address().path()),
                        () -> tweaks.setFollowsPath(tweak, !followsPath)),
                new RowAction("Keep the value, forget the tweak", true, () -> tweaks.forget(tweak)));
        String detail = waiting
                ? "Its path leads nowhere at present. It is applied when the path appears again."
                : followsPath
                        ? "It belongs to its path: each new object there gets it, as on the next level."
                        : "It belongs to its object, and moves to no other.";
        return new Item(
                tweak.name() + editedPartsOf(change),
                textOf(change.before(), change),
                textOf(change.after(), change),
                waiting ? "waits" : followsPath ? "path" : "object",
                detail,
                tweak.java() + "\n",
                actions);
    }

    /** Such as {@code " (x, z)"}, where only some components of a vector are tweaked. */
    private static String editedPartsOf(SavedChange change) {
        return change.editedParts().isEmpty()
                ? ""
                : change.editedParts().stream()
                        .map(change.partSegments()::get)
                        .collect(Collectors.joining(", ", " (", ")"));
    }

    private static String textOf(SavedChange.Value value, SavedChange change) {
        return change.editedParts().isEmpty()
                ? value.text()
                : change.editedParts().stream()
                        .map(part -> value.part(part) instanceof Number number ? NumberText.exact(number) : "")
                        .collect(Collectors.joining(", "));
    }

    private Item itemOf(Address address, @Nullable Object value) {
        boolean waiting = presetState.isWaiting(address);
        String detail = waiting
                ? "It was loaded from a preset, and is applied when its field appears."
                : "It was loaded from a preset and could not be applied. Saves still hold it.";
        return new Item(
                address.dialog() + " › " + address.path(),
                "",
                Texts.cut(String.valueOf(value), 200),
                waiting ? "waits" : "skipped",
                detail,
                null,
                List.of(new RowAction("Drop", true, () -> presetState.drop(address))));
    }
}
