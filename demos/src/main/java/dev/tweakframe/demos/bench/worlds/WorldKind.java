package dev.tweakframe.demos.bench.worlds;

/** The worlds of the benchmark, with their usual sizes and the history that each should get from the default budget. */
public enum WorldKind {
    GDX(2000, 600),
    ASHLEY(2000, 600),
    JME(2000, 120),
    DYN4J(300, 120);

    final int usualSize;
    final int stepsToKeep;

    WorldKind(int usualSize, int stepsToKeep) {
        this.usualSize = usualSize;
        this.stepsToKeep = stepsToKeep;
    }

    public SpawningWorld create(int size) {
        return switch (this) {
            case GDX -> new GdxWorld(size, true);
            case ASHLEY -> new AshleyWorld(size);
            case JME -> new JmeWorld(size);
            case DYN4J -> new Dyn4jWorld(size);
        };
    }
}
