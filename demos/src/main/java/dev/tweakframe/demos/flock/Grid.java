package dev.tweakframe.demos.flock;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector2f;

/** Sorts the boids into square cells, so that each need only look at those nearby. Built again in every step. */
final class Grid {
    static final int CELL = 20;
    static final int NONE = -1;

    private static final int COLUMNS = Flock.WIDTH / CELL;
    private static final int ROWS = Flock.HEIGHT / CELL;

    private final int[] first = new int[COLUMNS * ROWS];
    private int[] next = {};

    void sort(List<Boid> boids) {
        if (next.length < boids.size()) {
            next = new int[boids.size()];
        }
        Arrays.fill(first, NONE);
        for (int i = 0; i < boids.size(); i++) {
            int cell = cell(boids.get(i).position, 0, 0);
            next[i] = first[cell];
            first[cell] = i;
        }
    }

    /** The index of the first boid in the cell that lies so many cells from a position. */
    int first(Vector2f position, int right, int up) {
        return first[cell(position, right, up)];
    }

    int next(int boid) {
        return next[boid];
    }

    private static int cell(Vector2f position, int right, int up) {
        int column = Math.floorMod((int) (position.x / CELL) + right, COLUMNS);
        return Math.floorMod((int) (position.y / CELL) + up, ROWS) * COLUMNS + column;
    }
}
