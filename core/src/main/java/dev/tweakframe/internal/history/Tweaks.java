package dev.tweakframe.internal.history;

import dev.tweakframe.internal.dialog.Cause;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.dialog.Edit;
import dev.tweakframe.internal.dialog.Outcome;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.Steps;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.tree.Finder;
import dev.tweakframe.internal.tree.Group;
import dev.tweakframe.internal.tree.Node;
import dev.tweakframe.internal.tree.Target;
import dev.tweakframe.internal.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Every field that the user has changed, with what it was before. Changed on the frame's thread, read on any. */
public final class Tweaks implements Dialogs.Listener {
    private static final int LONGEST_TEXT = 200;

    private final Dialogs dialogs;
    private final Map<String, Map<String, Tweaked>> byDialog = new ConcurrentHashMap<>();

    /** What the user last wrote to each field, by key and path. A reset is no tweak, but must outlast a rewind too. */
    private final Map<List<String>, Edit> lastWritten = new ConcurrentHashMap<>();

    private volatile int version;

    public Tweaks(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    /** A number that changes whenever the tweaks do. */
    public int version() {
        return version;
    }

    public boolean isEmpty() {
        return byDialog.isEmpty();
    }

    /** The tweaks, by dialog and path. */
    public List<Tweaked> all() {
        return byDialog.values().stream()
                .flatMap(tweaks -> tweaks.values().stream())
                .sorted(Comparator.comparing(Tweaked::key).thenComparing(Tweaked::path))
                .toList();
    }

    public @Nullable Tweaked of(Node row) {
        Map<String, Tweaked> tweaks = byDialog.isEmpty()
                ? null
                : byDialog.get(DialogModel.of(row).family().key());
        Tweaked tweak = tweaks == null || !(row.control() instanceof Value) ? null : tweaks.get(row.path());
        return tweak != null
                        && (tweak.live() == null || tweak.live().redo().target().belongsTo(row))
                ? tweak
                : null;
    }

    /** The tweaks of a row and of all rows inside it. */
    public List<Tweaked> under(Node row) {
        if (row.declared().step().isEmpty() && !row.isRoot()) {
            List<Tweaked> inside = new ArrayList<>();
            if (row.control() instanceof Group group) {
                group.children().forEach(child -> inside.addAll(under(child.refresh())));
            }
            return inside;
        }
        String key = DialogModel.of(row).family().key();
        return all().stream()
                .filter(tweak -> tweak.key().equals(key) && Steps.leadsTo(row.path(), tweak.path()))
                .toList();
    }

    /** Puts back the values from before the first tweak, as one undo step. */
    public void reset(List<Tweaked> tweaks, String label) {
        reset(tweaks, new Cause(Cause.Kind.RESET, label));
    }

    public void reset(List<Tweaked> tweaks, Cause cause) {

        List<Edit> ordered = new ArrayList<>();
        for (Tweaked tweak : tweaks) {
            try {
                ordered.add(tweak.live() != null ? tweak.live().undo() : undoByPath(tweak));
            } catch (Refusal refusal) {
                dialogs.notice("Cannot reset " + tweak.caption() + ": " + refusal.reason());
            }
        }
        dialogs.commit(ordered, cause, outcome -> {
            outcome.refused().forEach(refused -> dialogs.notice("Cannot reset " + refused.describe()));
            outcome.applied()
                    .forEach(applied ->
                            applied.edit().dialog().drafts().drop(applied.edit().row()));
        });
    }

    private Edit undoByPath(Tweaked tweak) {
        DialogModel dialog = dialogs.find(tweak.key());
        Node row = dialog == null ? null : new Finder(dialog.root()).find(tweak.path());
        if (row == null || !(row.control() instanceof Value control)) {
            throw dialog == null ? new Refusal("open its dialog first") : Refusal.gone();
        }
        return new Edit(Target.of(row), control.accept(tweak.original()), true);
    }

    /** Stops counting a field as tweaked, and leaves its value as it is. */
    public void forget(Tweaked tweak) {
        put(tweak.key(), tweak.path(), null);
    }

    /**
     * Notes which tweaks are still in force. What it returns makes them again, after a rewind has put back older values.
     * That is no edit, so no callback runs.
     */
    public Runnable keep() {
        List<Runnable> writes = new ArrayList<>();
        for (Edit edit : lastWritten.values()) {
            Value control = edit.control();
            if (control != null && isInForce(control, edit)) {
                writes.add(() -> rewrite(control, edit));
            }
        }
        return () -> writes.forEach(Runnable::run);
    }

    private static boolean isInForce(Value control, Edit edit) {
        try {
            Object now = control.read();
            return control.same(now, control.merge(now, edit.value()));
        } catch (RuntimeException gone) {
            return false;
        }
    }

    private void rewrite(Value control, Edit edit) {
        try {
            if (!isInForce(control, edit)) {
                control.write(edit.value());
            }
        } catch (Refusal gone) {
            dialogs.notice("The tweak of " + edit.row().label() + " was not kept: " + gone.reason());
        }
    }

    @Override
    public void committed(Cause cause, Outcome outcome) {
        for (Outcome.Applied applied : outcome.applied()) {
            Value control = applied.edit().control();
            if (control != null
                    && (applied.undo() != null
                            || cause.kind() == Cause.Kind.PRESET
                            || cause.kind() == Cause.Kind.RESET)) {
                note(applied, control, cause.kind());
            }
        }
    }

    private void note(Outcome.Applied applied, Value control, Cause.Kind kind) {
        Edit edit = applied.edit();
        String key = edit.dialog().family().key();
        String path = edit.row().path();
        Tweaked earlier = byDialog.getOrDefault(key, Map.of()).get(path);
        Tweaked.Live before = earlier == null ? null : earlier.live();
        if (before != null && !before.redo().target().isSameAs(edit.target())) {
            earlier = null;
            before = null;
        }
        Edit undo = applied.undo() != null
                ? applied.undo()
                : new Edit(edit.target(), control.inverse(applied.before(), edit.value()), true);
        Object written = control.inverse(applied.after(), edit.value());
        if (before != null) {
            undo = new Edit(
                    edit.target(),
                    control.merge(undo.value(), before.undo().value()),
                    before.undo().exempt());
            written = control.merge(before.redo().value(), written);
        } else if (earlier != null) {
            undo = new Edit(edit.target(), originalOr(undo.value(), earlier, control), true);
        }
        lastWritten.put(List.of(key, path), new Edit(edit.target(), written));
        Object original = control.merge(applied.after(), undo.value());
        if (kind == Cause.Kind.RESET || (kind != Cause.Kind.PRESET && control.same(original, applied.after()))) {
            put(key, path, null);
            return;
        }
        Object after = applied.after();
        put(
                key,
                path,
                new Tweaked(
                        key,
                        path,
                        Tweaked.caption(edit.row()),
                        control.plain(original),
                        control.plain(after),
                        Texts.cut(control.format(original), LONGEST_TEXT),
                        Texts.cut(control.format(after), LONGEST_TEXT),
                        JavaSource.of(edit.target(), control, after),
                        control.isSecret(),
                        new Tweaked.Live(undo, new Edit(edit.target(), written))));
    }

    /** The first value of a field that was tweaked before its dialog was closed and opened again. */
    private static @Nullable Object originalOr(@Nullable Object otherwise, Tweaked earlier, Value control) {
        try {
            return control.accept(earlier.original());
        } catch (Refusal ofAnotherTypeNow) {
            return otherwise;
        }
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // only the frame's thread writes
    private void put(String key, String path, @Nullable Tweaked tweak) {
        Map<String, Tweaked> tweaks = byDialog.computeIfAbsent(key, unused -> new ConcurrentHashMap<>());
        tweaks.compute(path, (unused, old) -> tweak);
        if (tweaks.isEmpty()) {
            byDialog.remove(key);
        }
        version++;
    }

    @Override
    public void released(DialogModel family) {
        lastWritten.values().removeIf(edit -> edit.dialog().family() == family);
        for (Tweaked tweak :
                List.copyOf(byDialog.getOrDefault(family.key(), Map.of()).values())) {
            if (tweak.live() != null && tweak.live().redo().dialog().family() == family) {
                put(tweak.key(), tweak.path(), tweak.released());
            }
        }
    }
}
