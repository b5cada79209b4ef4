package dev.tweakframe.internal.clock;

import dev.tweakframe.internal.binding.ConvertedSlot;
import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.rewind.PastValues;
import dev.tweakframe.internal.rewind.Recorder;
import dev.tweakframe.internal.rewind.layout.Exclusions;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.type.TypeDescription;
import dev.tweakframe.internal.type.TypeRegistry;
import dev.tweakframe.internal.value.TupleControl;
import dev.tweakframe.internal.value.ValueControl;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a row's menu can do with the recording: start it, leave the row out of it, and find steps in the row's past. */
public final class RowRecording {
    private final SimulationClock clock;
    private final TypeRegistry types;
    private final Consumer<String> notices;

    /** {@code notices} may be called on the simulation's thread. */
    public RowRecording(SimulationClock clock, TypeRegistry types, Consumer<String> notices) {
        this.clock = clock;
        this.types = types;
        this.notices = notices;
    }

    /** The object with state of its own that a row shows, if it shows one. */
    private @Nullable Object objectOf(RowNode row) {
        Slot slot = row.declared().slot();
        if (row.failure() != null
                || row.declared().kind() != FieldDefinition.Kind.VALUE
                || slot.type().isPrimitive()) {
            return null;
        }
        Object value = slot.read();
        TypeDescription.Form form =
                value == null ? null : types.describe(value.getClass()).form();
        return form == TypeDescription.Form.IMMUTABLE || form == TypeDescription.Form.OWN || value instanceof Enum
                ? null
                : value;
    }

    /** The objects that a recording could be started on from a row: the row's own, and that of its dialog. */
    public List<Object> rootsOffered(RowNode row) {
        RowNode top = row;
        while (top.enclosing() != null) {
            top = Objects.requireNonNull(top.enclosing());
        }
        Object own = row.control() instanceof ValueControl ? null : objectOf(row);
        Object dialogs = objectOf(top);
        Recorder current = clock.timeline().history();
        return Stream.of(own, dialogs == own ? null : dialogs)
                .filter(root -> root != null && (current == null || !current.hasRoot(root)))
                .toList();
    }

    public String nameOf(Object root) {
        return types.describe(root instanceof Class<?> type ? type : root.getClass())
                .name();
    }

    public void record(Object root) {
        clock.record(root);
        notices.accept("Recording " + nameOf(root)
                + (clock.isDriven() ? "" : ". The program does not use the clock, so each frame counts as a step."));
        clock.takeFramesAsSteps();
    }

    /** The class whose static field a row shows, if a recording is running that does not have that class's statics. */
    public @Nullable Class<?> staticsOffered(RowNode row) {
        Recorder current = clock.timeline().history();
        if (current == null || !(row.declared().slot() instanceof MemberSlot slot) || !Members.isStatic(slot.field())) {
            return null;
        }
        Class<?> owner = slot.field().getDeclaringClass();
        return current.hasStaticsOf(owner) ? null : owner;
    }

    public void recordStaticsToo(Class<?> owner) {
        clock.timeline().restartRecording(keep -> keep.also(owner));
        notices.accept("The recording starts again, with the static fields of " + nameOf(owner));
    }

    /** Whether there is a recording, even a refused one, that the row could be left out of. */
    public boolean canLeaveOut(RowNode row) {
        Recorder recorder = clock.timeline().recorder();
        Object object = objectOf(row);
        return recorder != null
                && recorder.isOpen()
                && !recorder.hasRoot(object)
                && (object != null || placeOf(row) != null);
    }

    private static Exclusions.@Nullable Place placeOf(RowNode row) {
        if (row.failure() != null
                || !(row.declared().slot() instanceof MemberSlot slot)
                || Modifier.isFinal(slot.field().getModifiers())) {
            return null;
        }
        Object holder = Members.isStatic(slot.field()) ? slot.field().getDeclaringClass() : slot.holder();
        return holder == null ? null : new Exclusions.Place(holder, slot.field());
    }

    public boolean isLeftOut(RowNode row) {
        Recorder recorder = clock.timeline().recorder();
        Object object = objectOf(row);
        Exclusions.Place place = placeOf(row);
        return recorder != null
                && (place != null
                        ? recorder.exclusions().hasPlace(place.holder(), place.field())
                        : object != null && recorder.exclusions().hasObject(object));
    }

    /** Makes rewinds leave a row's value, and what is inside it, as it is; or lets them restore it again. */
    public void setLeftOut(RowNode row, boolean leftOut) {
        Recorder recorder = clock.timeline().recorder();
        if (recorder == null) {
            return;
        }
        Object object = objectOf(row);
        Exclusions.Place place = placeOf(row);
        if (object != null) {
            recorder.exclusions().setObject(object, leftOut);
        }
        if (place != null) {
            recorder.exclusions().setPlace(place, leftOut);
        }
        recorder.retry();
    }

    public boolean hasPast(RowNode row) {
        return clock.timeline().isRecorded() && row.failure() == null && row.control() instanceof ValueControl;
    }

    public boolean canBeNaN(RowNode row) {
        return slotsOf(row).stream()
                .map(slot -> Types.boxed(slot.type()))
                .anyMatch(type -> type == Float.class || type == Double.class);
    }

    private static List<Slot> slotsOf(RowNode row) {
        Stream<Slot> shown = Stream.empty();
        if (row.control() instanceof TupleControl<?> tuple) {
            shown = tuple.parts().stream().map(ValueControl::slot);
        } else if (row.control() instanceof ValueControl value) {
            shown = Stream.of(value.slot());
        }
        return shown.map(RowRecording::stored).toList();
    }

    private static Slot stored(Slot slot) {
        return slot instanceof ConvertedSlot converted ? stored(converted.source()) : slot;
    }

    /** If the value changed in the step that is showing, this goes to the change before, so it can be used again and again. */
    public void goToLastChange(RowNode row) {
        goTo(
                row,
                past -> past.lastChange(clock.now() - (clock.isPaused() ? 1 : 0)),
                "did not change in any earlier recorded step");
    }

    public void goToFirstNaN(RowNode row) {
        goTo(row, PastValues::firstNotFinite, "was never NaN or infinite in the recorded steps");
    }

    private void goTo(RowNode row, Function<PastValues, OptionalLong> search, String notFound) {
        String name = Texts.quote(row.label());
        clock.timeline().readPast(slotsOf(row), past -> {
            OptionalLong step = search.apply(past);
            if (step.isPresent()) {
                clock.seek(step.getAsLong());
            } else {
                notices.accept(name + " " + (past.isAnyKnown() ? notFound : "is not in the recording"));
            }
        });
    }
}
