package dev.tweakframe.imgui.testing;

import static org.lwjgl.opengl.GL32C.*;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** The pixels of a framebuffer, as {@code 0xRRGGBB}, counted from the top left. */
public final class Picture {
    /** The colour that {@link GlWindow#clear()} leaves. */
    public static final int BACKGROUND = 0x336699;

    private final int width;
    private final int height;
    private final int[] bottomUp;

    private Picture(int width, int height, int[] bottomUp) {
        this.width = width;
        this.height = height;
        this.bottomUp = bottomUp;
    }

    /** Reads the framebuffer that is bound for reading. */
    public static Picture read(int width, int height) {
        int[] pixels = new int[width * height];
        glReadPixels(0, 0, width, height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
        Arrays.setAll(pixels, i -> pixels[i] & 0xFFFFFF);
        return new Picture(width, height, pixels);
    }

    public int at(int x, int y) {
        return bottomUp[(height - 1 - y) * width + x];
    }

    /** How many pixels have been drawn over the background. */
    public long drawn() {
        return Arrays.stream(bottomUp).filter(pixel -> pixel != BACKGROUND).count();
    }

    /** How many pixels differ from those of a picture of the same size. */
    public long differences(Picture other) {
        return IntStream.range(0, bottomUp.length)
                .filter(i -> bottomUp[i] != other.bottomUp[i])
                .count();
    }

    /** Writes {@code target/screenshots/NAME.png}, for a person to look at. */
    public Picture save(String name) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < height; y++) {
            image.setRGB(0, y, width, 1, bottomUp, (height - 1 - y) * width, width);
        }
        try {
            Path folder = Files.createDirectories(Path.of("target", "screenshots"));
            ImageIO.write(image, "png", folder.resolve(name + ".png").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }
}
