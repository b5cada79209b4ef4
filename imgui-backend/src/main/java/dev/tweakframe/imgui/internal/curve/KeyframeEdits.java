package dev.tweakframe.imgui.internal.curve;

/** Makes the numbers of a curve or a gradient that has one keyframe more, less or changed. */
final class KeyframeEdits {
    static final int MAX_KEYFRAMES = 256;

    private KeyframeEdits() {}

    /** The keyframes, with so many of them at an index replaced by the given numbers. */
    static float[] splice(float[] numbers, int stride, int index, int removed, float... inserted) {
        float[] result = new float[numbers.length - removed * stride + inserted.length];
        int start = index * stride;
        System.arraycopy(numbers, 0, result, 0, start);
        System.arraycopy(inserted, 0, result, start, inserted.length);
        System.arraycopy(
                numbers,
                start + removed * stride,
                result,
                start + inserted.length,
                result.length - start - inserted.length);
        return result;
    }

    /** Drops the digits that are finer than the mouse can mean, so that a drag gives 0.45 and not 0.4499871. */
    static float rounded(double value, double span) {
        double unit = Math.pow(10, Math.floor(Math.log10(span / 200)));
        return (float) (Math.rint(value / unit) * unit) + 0f;
    }

    static float clamp(float value, float low, float high) {
        return Math.max(low, Math.min(value, high));
    }
}
