package dev.tweakframe.internal.watch;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;

/** Frame times, heap use and pauses for garbage collection, sampled without allocating. Times are in milliseconds. */
public final class FrameStats {
    /** The number of frames that the percentiles are taken over. */
    public static final int WINDOW = 600;

    private final List<GarbageCollectorMXBean> collectors = ManagementFactory.getGarbageCollectorMXBeans().stream()
            .filter(collector -> stopsTheWorld(collector.getName()))
            .toList();
    private final Series frameTimes = new Series();
    private final Series overlayTimes = new Series();
    private final Series pauseTimes = new Series();
    private final Series heapMegabytes = new Series();
    private final double[] sorted = new double[WINDOW];
    private final long collectionsAtStart = totalCollections();
    private final long pausedAtStart = totalPauses();
    private long pausedBefore = pausedAtStart;
    private int size;

    /** The concurrent collectors report their cycles, which run beside the program, apart from their pauses. */
    private static boolean stopsTheWorld(String collector) {
        return !collector.endsWith("Cycles");
    }

    public void add(double frameMillis, double overlayMillis) {
        long frame = frameTimes.end();
        if (size == WINDOW) {
            int leaving = Arrays.binarySearch(sorted, frameTimes.at(frame - WINDOW));
            System.arraycopy(sorted, leaving + 1, sorted, leaving, --size - leaving);
        }
        int found = Arrays.binarySearch(sorted, 0, size, frameMillis);
        int place = found >= 0 ? found : -found - 1;
        System.arraycopy(sorted, place, sorted, place + 1, size++ - place);
        sorted[place] = frameMillis;

        long paused = totalPauses();
        Runtime runtime = Runtime.getRuntime();
        frameTimes.put(frame, frameMillis);
        overlayTimes.put(frame, overlayMillis);
        pauseTimes.put(frame, (double) (paused - pausedBefore));
        heapMegabytes.put(frame, (runtime.totalMemory() - runtime.freeMemory()) / (double) (1 << 20));
        pausedBefore = paused;
    }

    /** The frame time that this share of the latest frames did not exceed, or NaN before the first frame. */
    public double percentile(int percent) {
        return size == 0 ? Double.NaN : sorted[Math.max(0, (percent * size + 99) / 100 - 1)];
    }

    public Series frameTimes() {
        return frameTimes;
    }

    public Series overlayTimes() {
        return overlayTimes;
    }

    /** How long the collector stopped the program in each frame. */
    public Series pauseTimes() {
        return pauseTimes;
    }

    public Series heapMegabytes() {
        return heapMegabytes;
    }

    /** The number of pauses since these statistics were started. */
    public long pauses() {
        return totalCollections() - collectionsAtStart;
    }

    /** The length of those pauses together. */
    public long pausedMillis() {
        return pausedBefore - pausedAtStart;
    }

    private long totalCollections() {
        long count = 0;
        for (int i = 0; i < collectors.size(); i++) {
            count += collectors.get(i).getCollectionCount();
        }
        return count;
    }

    private long totalPauses() {
        long millis = 0;
        for (int i = 0; i < collectors.size(); i++) {
            millis += collectors.get(i).getCollectionTime();
        }
        return millis;
    }
}
