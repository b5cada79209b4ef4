package dev.tweakframe.internal.preset;

import dev.tweakframe.internal.constant.LiveConstants;
import dev.tweakframe.internal.dialog.Address;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.file.JsonReader;
import dev.tweakframe.internal.file.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plain values by dialog key and path: what a preset file holds. */
public final class Preset {
    private static final int FORMAT = 1;
    private static final String SECTION = "values";

    private final Map<Address, @Nullable Object> values = new LinkedHashMap<>();

    /** Throws a {@link Refusal} with the file's name and the cause if it cannot be read. */
    public static Preset read(Path file) {
        Preset preset = new Preset();
        JsonReader.read(file, FORMAT, SECTION)
                .forEach((dialog, paths) -> paths.forEach((path, value) ->
                        preset.values.put(new Address(dialog, LiveConstants.currentPath(dialog, path)), value)));
        return preset;
    }

    public void write(Path file) throws IOException {
        Map<String, Map<String, @Nullable Object>> dialogs = new HashMap<>();
        values.forEach((key, value) ->
                dialogs.computeIfAbsent(key.dialog(), dialog -> new HashMap<>()).put(key.path(), value));
        JsonWriter.write(file, FORMAT, SECTION, dialogs);
    }

    public Map<Address, @Nullable Object> values() {
        return values;
    }
}
