package dev.tweakframe.internal.history;

/** Whether a tweak belongs to its object or to its path, and what is known about that path. On the frame's thread. */
public final class TweakTracking {
    private PathWatch watch;
    private boolean followsPath;
    private boolean chosenByUser;
    private boolean waiting;
    private boolean displaced;

    // For TweakFollower, to tell a new level from an object that the simulation replaces all the time.
    long lastReplacedInFrame = Long.MIN_VALUE / 2;
    int quickReplacements;
    boolean checkAgainNextFrame;

    TweakTracking(PathWatch watch) {
        this.watch = watch;
        followsPath = watch.leadsToSuccessors();
    }

    /** Whether the tweak is given to each new object that its path leads to. If not, it stays with its object. */
    public boolean followsPath() {
        return followsPath && !displaced;
    }

    /** Whether its path leads to no field at present. */
    public boolean isWaiting() {
        return waiting;
    }

    boolean isChosenByUser() {
        return chosenByUser;
    }

    boolean isDisplaced() {
        return displaced;
    }

    PathWatch watch() {
        return watch;
    }

    void choose(boolean followsPath) {
        this.followsPath = followsPath;
        chosenByUser = true;
        waiting &= followsPath;
        watch.invalidate();
    }

    void stayWithObject() {
        followsPath = false;
        waiting = false;
    }

    void watch(PathWatch watch, boolean waiting) {
        this.watch = watch;
        this.waiting = waiting;
    }

    void markDisplaced() {
        displaced = true;
    }
}
