package games;

/** The state of {@link PlainGame}. It moves by a fixed amount in each frame, so no change of the time can slow it. */
public final class World {
    /** Lets a test see the world that the loop holds. */
    static volatile World current;

    int ticks;
    float gravity = 10;
    private String name = "Earth";

    @Override
    public String toString() {
        return name + " " + gravity + " " + ticks;
    }
}
