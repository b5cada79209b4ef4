package dev.tweakframe.internal.preset;

import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.file.JsonReader;
import dev.tweakframe.internal.file.JsonWriter;
import dev.tweakframe.internal.text.Texts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Where each dialog's window is, and whether it is open, by the dialog's key. Safe from any thread. */
public final class WindowPlacements {
    private static final int FORMAT = 1;
    private static final String SECTION = "windows";

    /**
     * In pixels at scale 1.
     *
     * @param byUser whether the user chose the bounds. If not, the window finds a free place anew when it next opens.
     */
    public record Placement(int x, int y, int width, int height, boolean open, boolean byUser) {}

    private final Map<String, Placement> byKey = new ConcurrentHashMap<>();
    private final Set<String> restored = ConcurrentHashMap.newKeySet();
    private final Map<String, Boolean> wasOpen = new ConcurrentHashMap<>();
    private final AtomicInteger version = new AtomicInteger();

    public @Nullable Placement get(String key) {
        return byKey.get(key);
    }

    /** Whether a placement has come from a file since the window last took one. */
    public boolean takeRestored(String key) {
        return !restored.isEmpty() && restored.remove(key);
    }

    /** Which windows were open last time, by key. It is cleared once a frame has seen it. */
    public Map<String, Boolean> wasOpen() {
        return wasOpen;
    }

    public void put(String key, Placement placement) {
        Placement last = byKey.put(key, placement);
        boolean onlyReopened = last != null && !last.byUser && !placement.byUser && last.open == placement.open;
        if (!placement.equals(last) && !onlyReopened) {
            version.incrementAndGet();
        }
    }

    public void closed(String key) {
        Placement last = byKey.get(key);
        if (last != null) {
            put(key, new Placement(last.x, last.y, last.width, last.height, false, last.byUser));
        }
    }

    void read(Path file) {
        parse(file).forEach((key, placement) -> {
            byKey.put(key, placement);
            restored.add(key);
            wasOpen.put(key, placement.open);
        });
    }

    private static Map<String, Placement> parse(Path file) {
        Map<String, Placement> read = new HashMap<>();
        JsonReader.read(file, FORMAT, SECTION).forEach((key, window) -> {
            if (!(window.get("bounds") instanceof List<?> bounds)
                    || bounds.size() != 4
                    || !bounds.stream().allMatch(WindowPlacements::isPixels)) {
                throw new Refusal(file + ": " + Texts.quote(key) + " needs \"bounds\": [x, y, width, height]");
            }
            int[] n =
                    bounds.stream().mapToInt(each -> ((Number) each).intValue()).toArray();
            boolean open = Objects.equals(window.get("open"), true);
            boolean automatic = Objects.equals(window.get("automatic"), true);
            read.put(key, new Placement(n[0], n[1], n[2], n[3], open, !automatic));
        });
        return read;
    }

    private static boolean isPixels(@Nullable Object value) {
        return value instanceof Number number && Math.abs(number.doubleValue()) < 1e6;
    }

    AutosavedFile.Content content() {
        return new AutosavedFile.Content() {
            @Override
            public int version() {
                return version.get();
            }

            @Override
            public void verify(Path file) {
                parse(file);
            }

            @Override
            public void write(Path file) throws IOException {
                Map<String, Map<String, Object>> windows = new HashMap<>();
                byKey.forEach((key, at) -> {
                    Map<String, Object> window =
                            new HashMap<>(Map.of("bounds", List.of(at.x, at.y, at.width, at.height), "open", at.open));
                    if (!at.byUser) {
                        window.put("automatic", true);
                    }
                    windows.put(key, window);
                });
                JsonWriter.write(file, FORMAT, SECTION, windows);
            }
        };
    }
}
