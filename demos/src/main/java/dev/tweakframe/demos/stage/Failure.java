package dev.tweakframe.demos.stage;

/** A mistake or a lack that the user can mend. The launcher prints its message, where a bug gets a stack trace. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int exitStatus;

    private Failure(String message, int exitStatus) {
        super(message);
        this.exitStatus = exitStatus;
    }

    public static Failure ofUsage(String message) {
        return new Failure(message, 2);
    }

    public static Failure ofMachine(String message) {
        return new Failure(message, 1);
    }

    public int exitStatus() {
        return exitStatus;
    }
}
