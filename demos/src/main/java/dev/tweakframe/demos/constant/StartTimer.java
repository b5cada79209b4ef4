package dev.tweakframe.demos.constant;

import dev.tweakframe.internal.constant.LiveConstants;
import dev.tweakframe.internal.workspace.Workspace;
import java.lang.management.ManagementFactory;

/**
 * The main class of a {@link GeneratedGame}. It makes the model of an overlay, with the Constants dialog if there is an agent,
 * and prints the seconds since the JVM started, the process's CPU seconds, the megabytes of heap that stay in use and the
 * number of constants.
 */
public final class StartTimer {
    private StartTimer() {}

    public static void main(String[] arguments) {
        Workspace workspace = new Workspace();
        double seconds = ManagementFactory.getRuntimeMXBean().getUptime() / 1e3;
        double cpuSeconds =
                ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
        ManagementFactory.getMemoryMXBean().gc();
        double megabytes =
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
        System.out.println(seconds + " " + cpuSeconds + " " + megabytes + " "
                + LiveConstants.all().size());
        workspace.close();
    }
}
