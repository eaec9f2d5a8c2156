package org.crankbench.ui.help.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.crankbench.help.Block;
import org.crankbench.help.Page;
import org.crankbench.help.Place;
import org.crankbench.help.Prose;
import org.crankbench.ui.kit.Ink;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** A page set to one width, from the top down. */
final class PageLayout {
    private static final int MARGIN = 24;

    private static final int GAP = 10;
    private static final int INDENT = 28;
    private static final int PAD = 6;
    private static final double[] HEADING_SCALES = {1.8, 1.35, 1.1};
    private static final Set<Prose.Style> BOLD = Set.of(Prose.Style.BOLD);

    private final LocalResourceManager resources = new LocalResourceManager(JFaceResources.getResources());
    private final List<Passage> passages = new ArrayList<>();
    /** What lies behind the text. Each is given how far the page is scrolled. */
    private final List<BiConsumer<GC, Integer>> grounds = new ArrayList<>();

    private final Map<String, Integer> anchors = new HashMap<>();
    private final int widest;
    private final int width;
    private int bottom;

    /** @param widest the longest line that reads well in the system's font */
    PageLayout(Page page, int room, int widest) {
        this.widest = widest;
        width = textWidth(room);
        for (Block block : page.blocks()) {
            bottom += GAP;
            switch (block) {
                case Block.Heading heading -> add(heading);
                case Block.Paragraph paragraph -> add(paragraph);
                case Block.Listing listing -> add(listing);
                case Block.Grid grid -> add(grid);
                case Block.Picture picture -> add(picture, page);
            }
        }
    }

    private int textWidth(int room) {
        return Math.clamp(room - 2 * MARGIN, widest / 3, widest);
    }

    boolean fits(int room) {
        return width == textWidth(room);
    }

    /** In the order of reading, which is the same at any width. */
    List<Passage> passages() {
        return passages;
    }

    int height() {
        return bottom + MARGIN;
    }

    int topOf(String anchor) {
        return anchors.getOrDefault(anchor, 0);
    }

    void paintGround(GC gc, int scrolled) {
        grounds.forEach(ground -> ground.accept(gc, scrolled));
    }

    void dispose() {
        passages.forEach(Passage::dispose);
        resources.dispose();
    }

    private void add(Block.Heading heading) {
        anchors.put(heading.anchor(), bottom);
        bottom += GAP;
        double scale = HEADING_SCALES[Math.min(heading.level(), HEADING_SCALES.length) - 1];
        bottom += passage(heading.text(), scale, BOLD).place(MARGIN, bottom, width);
    }

    private void add(Block.Paragraph paragraph) {
        int indent = INDENT * paragraph.depth();
        if (!paragraph.marker().isEmpty()) {
            bottom -= GAP / 2;
            Passage marker = passage(Prose.plain(paragraph.marker()), 1, Set.of());
            marker.place(MARGIN + indent - marker.naturalWidth() - PAD, bottom, marker.naturalWidth());
        }
        bottom += passage(paragraph.text(), 1, Set.of()).place(MARGIN + indent, bottom, width - indent);
    }

    private void add(Block.Listing listing) {
        int indent = INDENT * listing.depth();
        int height = 2 * PAD
                + passage(Prose.plain(listing.code()), 1, Set.of(Prose.Style.CODE))
                        .place(MARGIN + indent + PAD, bottom + PAD, width - indent - 2 * PAD);
        fill(Ink.BAND, new Rectangle(MARGIN + indent, bottom, width - indent, height));
        bottom += height;
    }

    private void add(Block.Grid grid) {
        List<List<Passage>> rows = new ArrayList<>();
        int[] natural = new int[grid.rows().getFirst().size()];
        for (List<Prose> row : grid.rows()) {
            rows.add(row.stream()
                    .map(cell -> passage(cell, 1, rows.isEmpty() ? BOLD : Set.of()))
                    .toList());
            for (int column = 0; column < natural.length; column++) {
                natural[column] =
                        Math.max(natural[column], rows.getLast().get(column).naturalWidth() + 2 * PAD);
            }
        }
        int left = MARGIN + INDENT * grid.depth();
        int[] widths = Columns.share(natural, MARGIN + width - left);
        for (List<Passage> row : rows) {
            int right = left;
            int height = 0;
            for (int column = 0; column < widths.length; column++) {
                height = Math.max(
                        height, PAD + row.get(column).place(right + PAD, bottom + PAD / 2, widths[column] - 2 * PAD));
                right += widths[column];
            }
            if (row == rows.getFirst()) {
                fill(Ink.BAND, new Rectangle(left, bottom, right - left, height));
            }
            fill(Ink.GRID, new Rectangle(left, bottom + height, right - left, 1));
            bottom += height + 1;
        }
    }

    private void add(Block.Picture picture, Page page) {
        Optional<Illustration> found =
                Place.of(page.file(), picture.source()).map(Place::file).flatMap(Illustration::read);
        if (found.isEmpty()) {
            add(new Block.Paragraph(0, "", Prose.plain("[" + picture.description() + "]")));
            return;
        }
        Point size = found.get().size(width);
        ImageDescriptor shrunk = found.get().at(size);
        int top = bottom;
        // The image is made when it is first painted, and then kept by the resources.
        grounds.add((gc, scrolled) -> gc.drawImage(resources.get(shrunk), MARGIN, top - scrolled));
        bottom += size.y;
    }

    private Passage passage(Prose text, double scale, Set<Prose.Style> style) {
        passages.add(new Passage(text, scale, style, resources));
        return passages.getLast();
    }

    private void fill(Ink ink, Rectangle box) {
        grounds.add((gc, scrolled) -> {
            gc.setBackground(ink.color());
            gc.fillRectangle(box.x, box.y - scrolled, box.width, box.height);
        });
    }
}
