package dev.tweakframe.agent.constant.model;

/** Why an edit cannot reach a use of a constant. */
public enum Obstacle {
    CASE_LABEL("a case label is fixed when it is compiled"),
    ANNOTATION("an annotation's value is fixed when it is compiled"),
    TEXT_CONSTANT("it is copied into a String or char constant"),
    NARROWED("the compiler narrows it to a byte, short or char"),
    DECIDES_FLOW("the method compiles only while this condition is constant"),
    NEEDS_CONSTANT("the method compiles only while its numbers are constant"),
    OMITTED_CODE("it switches on code that the compiler left out of the class files"),
    SERIALIZABLE_LAMBDA("the method has a serializable lambda"),
    TOO_LARGE("the method would be too large for the JVM to optimise"),
    OLD_CLASS("the class was compiled for Java 5 or earlier"),
    DIFFERS("the class differs from this source; compile the game again"),
    DOES_NOT_COMPILE("this source does not compile with the game's class path"),
    CHANGED_AT_LOAD("another agent or a debugger has changed the class"),
    OVERRIDDEN("that constant has been given a value of its own");

    private final String reason;

    Obstacle(String reason) {
        this.reason = reason;
    }

    /** A clause for the user, with no capital and no full stop. */
    public String reason() {
        return reason;
    }
}
