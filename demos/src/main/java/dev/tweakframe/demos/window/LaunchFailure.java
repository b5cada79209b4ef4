package dev.tweakframe.demos.window;

/** A mistake or a lack that the user can mend. The launcher prints its message, where a bug gets a stack trace. */
public final class LaunchFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int exitStatus;

    private LaunchFailure(String message, int exitStatus) {
        super(message);
        this.exitStatus = exitStatus;
    }

    public static LaunchFailure ofUsage(String message) {
        return new LaunchFailure(message, 2);
    }

    public static LaunchFailure ofMachine(String message) {
        return new LaunchFailure(message, 1);
    }

    public int exitStatus() {
        return exitStatus;
    }
}
