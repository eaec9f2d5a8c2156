package org.crankbench.study.internal.run;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicLong;
import org.crankbench.core.Progress;

/** Counts points, and estimates the time left from the later half of the run, by when the runtime has warmed up. */
final class Pace {
    private static final int SECONDS_IN_MINUTE = 60;

    /** Each mark is this many times as late as the one before, so there are never many. */
    private static final double MARK_SPACING = 1.05;

    private final boolean totalIsBound;
    private final long earlier;
    private final AtomicLong total;
    private final AtomicLong ran = new AtomicLong();
    private final long start = System.nanoTime();
    private final Deque<Mark> marks = new ArrayDeque<>();

    private record Mark(long time, long ran) {}

    /** @param totalIsBound whether searches may end before they have used all their points */
    Pace(long earlier, long total, boolean totalIsBound) {
        this.earlier = earlier;
        this.total = new AtomicLong(total);
        this.totalIsBound = totalIsBound;
        marks.add(new Mark(0, 0));
    }

    long earlier() {
        return earlier;
    }

    void ran() {
        ran.incrementAndGet();
    }

    /** Says that so many points will not be needed. */
    void spared(int points) {
        total.addAndGet(-points);
    }

    /** Called by one thread only. */
    void report(Progress progress) {
        Mark now = new Mark(System.nanoTime() - start, ran.get());

        if (now.ran() > marks.getLast().ran() && now.time() > marks.getLast().time() * MARK_SPACING) {
            marks.add(now);
        }
        Mark since = marks.stream()
                .filter(mark -> mark.time() <= now.time() / 2 && mark.ran() <= now.ran() / 2)
                .reduce((first, second) -> second)
                .orElseThrow();
        long done = earlier + now.ran();
        long all = total.get();
        String text = done + " of " + (totalIsBound ? "at most " : "") + all + " points";
        if (now.ran() > since.ran() && done < all) {
            double each = (double) (now.time() - since.time()) / (now.ran() - since.ran());
            text += (totalIsBound ? ", at most " : ", about ") + words(Duration.ofNanos((long) (each * (all - done))))
                    + " left";
        }
        progress.report(text, all == 0 ? 1 : (double) done / all);
    }

    private static String words(Duration time) {
        if (time.toSeconds() < SECONDS_IN_MINUTE) {
            return time.toSeconds() + 1 + " s";
        }
        return time.toHours() == 0
                ? time.toMinutes() + " min " + time.toSecondsPart() + " s"
                : time.toHours() + " h " + time.toMinutesPart() + " min";
    }
}
