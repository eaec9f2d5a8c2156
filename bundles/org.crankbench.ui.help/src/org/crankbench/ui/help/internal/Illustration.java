package org.crankbench.ui.help.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;

/** A picture of the manual. It is shrunk once to the size at which it is shown; scaling it on every paint takes seconds. */
final class Illustration {
    private static final int FULL_ZOOM = 100;
    private static final int OPAQUE = 255;
    private static final PaletteData RGB_BYTES = new PaletteData(0xff0000, 0xff00, 0xff);

    private final ImageData original;

    private Illustration(ImageData original) {
        this.original = original;
    }

    /** Nothing if the file is absent or is no picture. */
    static Optional<Illustration> read(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Illustration(new ImageData(file.toString())));
        } catch (SWTException unreadable) {
            ILog.of(Illustration.class).warn("The picture " + file + " cannot be read.", unreadable);
            return Optional.empty();
        }
    }

    /** Its own size, or less to fit a width. */
    Point size(int room) {
        int width = Math.min(room, original.width);
        return new Point(width, Math.max(1, original.height * width / original.width));
    }

    /** The picture at a size in points, on screens of any scale. */
    ImageDescriptor at(Point size) {
        return ImageDescriptor.createFromImageDataProvider(
                zoom -> resampled(size.x * zoom / FULL_ZOOM, size.y * zoom / FULL_ZOOM));
    }

    /** Each pixel is the mean of those that it covers, which keeps small print readable. What is transparent lies on white. */
    private ImageData resampled(int width, int height) {
        ImageData result = new ImageData(width, height, 24, RGB_BYTES);
        int[] pixels = new int[original.width];
        for (int y = 0; y < height; y++) {
            int top = y * original.height / height;
            int bottom = Math.max(top + 1, (y + 1) * original.height / height);
            int[][] sums = new int[3][original.width];
            for (int row = top; row < bottom; row++) {
                original.getPixels(0, row, original.width, pixels, 0);
                for (int x = 0; x < original.width; x++) {
                    RGB colour = original.palette.getRGB(pixels[x]);
                    int alpha = original.getAlpha(x, row);
                    sums[0][x] += onWhite(colour.red, alpha);
                    sums[1][x] += onWhite(colour.green, alpha);
                    sums[2][x] += onWhite(colour.blue, alpha);
                }
            }
            for (int x = 0; x < width; x++) {
                int left = x * original.width / width;
                int right = Math.max(left + 1, (x + 1) * original.width / width);
                int pixel = 0;
                for (int[] channel : sums) {
                    int sum = 0;
                    for (int column = left; column < right; column++) {
                        sum += channel[column];
                    }
                    pixel = pixel << Byte.SIZE | sum / ((right - left) * (bottom - top));
                }
                result.setPixel(x, y, pixel);
            }
        }
        return result;
    }

    private static int onWhite(int channel, int alpha) {
        return OPAQUE - (OPAQUE - channel) * alpha / OPAQUE;
    }
}
