package dev.tweakframe.agent.constant;

import dev.tweakframe.internal.constant.ConstantSlot;
import dev.tweakframe.internal.constant.LiveConstants;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.preset.Preset;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.value.ValueControls;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Puts a preset's constants in force before the game starts, and so before it first reads them. */
final class PresetConstants {
    private PresetConstants() {}

    /** Returns a sentence for each thing that could not be done. It uses the agent's own copy of core. */
    static List<String> apply(Path file) {
        Map<String, @Nullable Object> values = new HashMap<>();
        try {
            Preset.read(file).values().forEach((address, value) -> {
                if (address.dialog().equals(LiveConstants.DIALOG_KEY)) {
                    values.put(address.path(), value);
                }
            });
        } catch (Refusal refusal) {
            return List.of("The preset was not loaded. Mend or remove " + refusal.reason());
        }
        List<ConstantSlot> slots = LiveConstants.all().stream()
                .filter(slot -> !values.isEmpty() && values.containsKey(slot.path()))
                .sorted(Comparator.comparing(ConstantSlot::isDerived)) // after what they are derived from
                .toList();
        Map<String, String> skipped = new TreeMap<>();
        values.keySet().forEach(path -> skipped.put(path, "the sources have no such constant"));
        for (ConstantSlot slot : slots) {
            try {
                slot.write(Objects.requireNonNull(ValueControls.of(slot, Attributes.NONE))
                        .accept(values.get(slot.path())));
                skipped.remove(slot.path());
            } catch (Refusal refusal) {
                skipped.put(slot.path(), refusal.reason());
            }
        }
        return skipped.entrySet().stream()
                .map(entry -> "The preset's value for " + entry.getKey() + " is not used: " + entry.getValue())
                .toList();
    }
}
