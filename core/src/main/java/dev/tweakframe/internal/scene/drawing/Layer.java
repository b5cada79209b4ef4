package dev.tweakframe.internal.scene.drawing;

/** A named group of debug shapes that the user can switch off. */
public final class Layer {
    private final String name;
    private final int index;
    private volatile boolean on = true;

    Layer(String name, int index) {
        this.name = name;
        this.index = index;
    }

    public String name() {
        return name;
    }

    int index() {
        return index;
    }

    public boolean isOn() {
        return on;
    }

    public void setOn(boolean on) {
        this.on = on;
    }
}
