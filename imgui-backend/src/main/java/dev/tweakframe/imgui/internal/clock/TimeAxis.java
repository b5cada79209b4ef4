package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.internal.watch.Series;

/** The stretch of ticks that the plots show. It follows the newest sample until the user moves it away. */
final class TimeAxis {
    private static final double NARROWEST = 20;
    private static final double USUAL = 600;
    private static final double ZOOM_PER_NOTCH = 1.25;

    /** The share of the width after the newest sample, so that what a break stopped at is not on the very edge. */
    private static final double MARGIN = 0.02;

    private double span = USUAL;
    private double last;
    private double oldest;
    private double newest;
    private boolean following = true;

    /** Takes in the ticks that there are samples for. */
    void update(long oldest, long newest) {
        this.oldest = (double) oldest;
        this.newest = (double) newest;
        moveTo(following ? Double.POSITIVE_INFINITY : last);
    }

    double first() {
        return last - span;
    }

    double last() {
        return last;
    }

    /** Goes back to the usual stretch before the newest sample. */
    void showLatest() {
        span = USUAL;
        following = true;
    }

    /** Shows every sample, and from then on as many of the newest. */
    void showAll() {
        span = Math.max(NARROWEST, (newest - oldest) / (1 - MARGIN));
        following = true;
    }

    /** Moves by a share of the width. */
    void pan(double share) {
        moveTo(last + share * span);
    }

    /** Zooms in, or with a negative count out, about the tick at a share of the width. */
    void zoom(double notches, double share) {
        double pivot = first() + share * span;
        span = Math.max(NARROWEST, Math.min(span / Math.pow(ZOOM_PER_NOTCH, notches), Series.CAPACITY / (1 - MARGIN)));
        moveTo(pivot + (1 - share) * span);
    }

    /** Puts the right edge at a tick, or as near to it as the samples allow. */
    void moveTo(double wanted) {
        double end = newest + span * MARGIN;
        last = Math.max(oldest + span, Math.min(wanted, end));
        following = last >= end;
    }
}
