package dev.tweakframe.demos.bench;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.tree.Branch;
import dev.tweakframe.internal.tree.RowNode;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.joml.Vector3f;

/** The heap that an open dialog takes. */
final class DialogFootprint {
    private static final int DIALOGS = 50;

    static final class Enemy {
        final Vector3f position = new Vector3f();
        float speed;
        int health;
        String name = "Enemy";
    }

    private DialogFootprint() {}

    /** The bytes of one dialog on a list of so many objects, of which so many are opened. */
    static long of(int objects, int opened) {
        List<Enemy> enemies = Stream.generate(Enemy::new).limit(objects).toList();
        try (HeadlessFrames frames = new HeadlessFrames()) {
            open(frames, "warm-up", enemies, opened);
            long before = usedHeap();
            for (int i = 0; i < DIALOGS; i++) {
                open(frames, "Dialog " + i, enemies, opened);
            }
            return (usedHeap() - before) / DIALOGS;
        }
    }

    private static void open(HeadlessFrames frames, String key, List<Enemy> enemies, int opened) {
        Branch rows = Objects.requireNonNull(((DialogModel) frames.overlay.inspect(key, enemies))
                .root()
                .refresh()
                .branch());
        for (int i = 0; i < opened; i++) {
            RowNode row = Objects.requireNonNull(rows.child(i)).refresh();
            row.setOpen(true);
            // As if the user had seen them, which is when a row gets its control.
            Objects.requireNonNull(row.branch()).scan().forEachRemaining(RowNode::refresh);
        }
        frames.frame();
        frames.frame();
    }

    private static long usedHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
