package unmodified;

import java.util.List;

/** The ground and the platforms. One can jump through a platform from below. */
final class Level {
    /** Its top edge goes from {@code left} to {@code right} at the height {@code top}. */
    record Platform(float left, float right, float top) {}

    final float width = 32;
    final List<Platform> platforms = List.of(
            new Platform(15.5f, width, 1),
            new Platform(17, 21, 4),
            new Platform(22, 26, 7),
            new Platform(27, 31, 10),
            new Platform(18, 23, 13));

    float floorBelow(float x, float y) {
        float floor = platforms.get(0).top();
        for (int i = 1; i < platforms.size(); i++) {
            Platform platform = platforms.get(i);
            if (x >= platform.left() && x <= platform.right() && y >= platform.top()) {
                floor = Math.max(floor, platform.top());
            }
        }
        return floor;
    }

    /** The direction in which to go on, so as to stay above the ground. */
    int turnAtEdge(float x, int direction) {
        Platform ground = platforms.get(0);
        return x < ground.left() + 1 ? 1 : x > ground.right() - 1 ? -1 : direction;
    }
}
