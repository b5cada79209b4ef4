package dev.tweakframe.demos.constant.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A simulation with constants and literals in its inner loops. It keeps particles both as objects and in arrays. */
public final class Particles {
    private static final int COUNT = 10_000;
    private static final float GRAVITY = 20f;
    private static final float TERMINAL = GRAVITY * 3;
    private static final float WIDTH = 100;
    private static final float DT = 1 / 60f;

    private final List<Particle> particles = new ArrayList<>();
    private final float[] heights = new float[COUNT];
    private final float[] speeds = new float[COUNT];

    public Particles() {
        Random random = new Random(1);
        for (int i = 0; i < COUNT; i++) {
            particles.add(new Particle(random));
            heights[i] = 50 * random.nextFloat();
        }
    }

    public void stepObjects() {
        for (Particle particle : particles) {
            particle.fall();
            particle.bounce();
        }
    }

    /** A loop that the JIT compiler turns into vector instructions, where any extra work would show. */
    public void stepArrays() {
        for (int i = 0; i < COUNT; i++) {
            speeds[i] = speeds[i] * 0.99f - GRAVITY * DT;
            heights[i] = Math.abs(heights[i] + speeds[i] * DT);
        }
    }

    private static final class Particle {
        private float x;
        private float y;
        private float speedX;
        private float speedY;

        Particle(Random random) {
            x = WIDTH * random.nextFloat();
            y = 50 * random.nextFloat();
            speedX = 10 * random.nextFloat() - 5;
        }

        void fall() {
            speedY = Math.max(speedY - GRAVITY * DT, -TERMINAL);
            x += speedX * DT;
            y += speedY * DT;
        }

        void bounce() {
            if (y < 0) {
                y = 0;
                speedY = 2 - speedY * 0.9f;
            }
            if (x < 0 || x > WIDTH) {
                speedX = -speedX;
            }
        }
    }
}
