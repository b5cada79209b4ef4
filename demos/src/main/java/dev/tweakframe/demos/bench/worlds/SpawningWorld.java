package dev.tweakframe.demos.bench.worlds;

/** A deterministic game in which things spawn and die. */
public interface SpawningWorld {
    /** The most steps that a thing lives for. */
    int LONGEST_LIFE = 600;

    void step(double seconds);

    /** Equal states have equal checksums. */
    long checksum();

    static long mix(long checksum, double value) {
        return checksum * 1_000_003 + Double.doubleToLongBits(value);
    }
}
