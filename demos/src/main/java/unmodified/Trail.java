package unmodified;

/** The places that the hero has passed lately, which show the shape of his jump. */
final class Trail {
    static final float SECONDS_BETWEEN_DOTS = 0.04f;

    final float[] xs = new float[120];
    final float[] ys = new float[xs.length];
    private int next;
    private float sinceLastDot;

    void follow(float x, float y, float seconds) {
        sinceLastDot += seconds;
        if (sinceLastDot >= SECONDS_BETWEEN_DOTS) {
            sinceLastDot = 0;
            xs[next] = x;
            ys[next] = y;
            next = (next + 1) % xs.length;
        }
    }
}
