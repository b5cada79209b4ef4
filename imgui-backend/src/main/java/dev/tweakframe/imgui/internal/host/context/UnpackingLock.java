package dev.tweakframe.imgui.internal.host.context;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Has programs load imgui-java one at a time. Each unpacks the native library to the same file, so of two that start
 * together, such as a server and its client, one would fail or load half a file.
 */
final class UnpackingLock {
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);
    private static final Duration PAUSE = Duration.ofMillis(10);

    private UnpackingLock() {}

    /** Runs an action with the lock. If the lock cannot be had, the action runs without it. */
    static void run(Runnable action) {
        Path file = Path.of(System.getProperty("java.io.tmpdir"), "tweakframe-natives.lock");
        boolean started = false;
        try (FileChannel channel = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
            long deadline = System.nanoTime() + LONGEST_WAIT.toNanos();
            // Closing the channel releases the lock.
            while (channel.tryLock() == null && System.nanoTime() - deadline < 0) {
                LockSupport.parkNanos(PAUSE.toNanos());
            }
            started = true;
            action.run();
        } catch (IOException | OverlappingFileLockException noLock) {
            if (!started) {
                action.run();
            }
        }
    }
}
