package unmodified;

/** Lengths are in metres, and y points up. */
final class Hero {
    static final float GRAVITY = 20f;
    static final float JUMP_SPEED = 13f;
    static final float RUN_SPEED = 4f;
    static final float MAX_FALL_SPEED = GRAVITY * 1.5f;
    static final boolean AUTO_JUMP = true;

    final Trail trail = new Trail();
    float x = 17;
    float y = 1;
    float speedX;
    float speedY;
    int direction = 1;

    /** Turns him left for -1 and right for 1. */
    void steer(int towards) {
        direction = towards == 0 ? direction : towards;
    }

    void move(float seconds, Level level) {
        speedX += (direction * RUN_SPEED - speedX) * Math.min(1, 8f * seconds);
        speedY = Math.max(speedY - GRAVITY * seconds, -MAX_FALL_SPEED);
        float floor = level.floorBelow(x, y);
        x += speedX * seconds;
        y += speedY * seconds;
        if (y <= floor) {
            y = floor;
            speedY = AUTO_JUMP ? JUMP_SPEED : 0;
        }
        direction = level.turnAtEdge(x, direction);
        trail.follow(x, y, seconds);
    }
}
