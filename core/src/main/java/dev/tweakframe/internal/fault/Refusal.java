package dev.tweakframe.internal.fault;

/**
 * Says why a value cannot be taken, in words for the user. It is an expected result and no bug, so it has no stack
 * trace.
 */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String reason) {
        super(reason, null, false, false);
    }

    /** A refusal with the message of an exception, such as one from a constructor or a parser. */
    public static Refusal from(Throwable thrown) {
        Throwable cause = Failures.unwrap(thrown);
        String message = cause.getMessage();
        return new Refusal(message == null ? cause.getClass().getSimpleName() : message);
    }

    public static Refusal gone() {
        return new Refusal("what it edited is gone, so the edit was dropped");
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
