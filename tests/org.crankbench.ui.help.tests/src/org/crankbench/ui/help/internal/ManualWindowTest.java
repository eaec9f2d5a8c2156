package org.crankbench.ui.help.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crankbench.help.Manual;
import org.crankbench.help.Page;
import org.crankbench.ui.testing.Screen;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualWindowTest {
    private Shell window;
    private PageCanvas canvas;

    @BeforeEach
    void askForTheMethodOfForces() throws CommandException, PartInitException {
        Screen.page().showView("org.crankbench.ui.analysis", "forces", IWorkbenchPage.VIEW_ACTIVATE);
        PlatformUI.getWorkbench()
                .getActiveWorkbenchWindow()
                .getService(IHandlerService.class)
                .executeCommand("org.crankbench.ui.help.showAnalysis", null);
        window = Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().endsWith("Manual"))
                .findFirst()
                .orElseThrow();
        canvas = Screen.find(window, PageCanvas.class).getFirst();
    }

    @AfterEach
    void close() {
        window.close();
    }

    @Test
    void aLinkLeadsOnAndBackReturns() {
        assertEquals("forces.md", shown());
        Passage linked = canvas.passages().get(1);
        int y = linked.bounds().y + 5;
        int x = IntStream.range(0, canvas.getSize().x)
                .filter(at -> linked.linkAt(at, y).isPresent())
                .findFirst()
                .orElseThrow();
        String target = linked.linkAt(x, y).orElseThrow();
        for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
            Screen.mouse(canvas, type, x, y);
        }
        assertTrue(target.startsWith(shown()), target);
        Screen.find(window, Button.class).getFirst().notifyListeners(SWT.Selection, new Event());
        assertEquals("forces.md", shown());
    }

    @Test
    void searchGoesOnToAnotherPage() {
        Text search = Screen.find(window, Text.class).getFirst();
        search.setText("--SET");
        assertEquals("", canvas.selectedText());
        search.notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals("--set", canvas.selectedText());
    }

    @Test
    void aTableIsCopiedWithTabs() {
        assertTrue(Selection.all(canvas.passages()).text(canvas.passages()).contains("\nForce\tRelation\n"));
    }

    @Test
    void noTextOverlapsOrLeavesANarrowPage() throws IOException {
        int width = 600;
        for (Page page : Manual.installed().pages()) {
            PageLayout layout = new PageLayout(page, width, width);
            List<Passage> passages = layout.passages();
            for (int i = 1; i < passages.size(); i++) {
                Rectangle box = passages.get(i).bounds();
                Rectangle before = passages.get(i - 1).bounds();
                assertTrue(
                        box.width > 0 && box.x + box.width <= width,
                        page.title() + ": " + passages.get(i).text());
                assertFalse(
                        box.intersects(before),
                        page.title() + ": " + passages.get(i).text());
            }
            layout.dispose();
        }
    }

    @Test
    void theMenuShowsNoAmpersands() {
        canvas.getMenu().notifyListeners(SWT.Show, new Event());
        assertEquals(
                List.of("Copy", "Select All"),
                Stream.of(canvas.getMenu().getItems()).map(MenuItem::getText).toList());
    }

    @Test
    void aPictureIsShrunkByAveragingAndADamagedOneIsLeftOut(@TempDir Path folder) throws IOException {
        ImageData stripes = new ImageData(8, 4, 1, new PaletteData(new RGB(0, 0, 0), new RGB(200, 100, 50)));
        IntStream.range(0, 32).forEach(i -> stripes.setPixel(i % 8, i / 8, i % 2));
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {stripes};
        loader.save(folder.resolve("a.png").toString(), SWT.IMAGE_PNG);
        Illustration picture = Illustration.read(folder.resolve("a.png")).orElseThrow();
        ImageData shrunk = picture.at(picture.size(2)).getImageData(200);
        assertEquals(new Point(4, 2), new Point(shrunk.width, shrunk.height));
        assertEquals(new RGB(100, 50, 25), shrunk.palette.getRGB(shrunk.getPixel(3, 1)));
        assertEquals(Optional.empty(), Illustration.read(Files.writeString(folder.resolve("b.png"), "no picture")));
    }

    private String shown() {
        return canvas.page().orElseThrow().file().getFileName().toString();
    }
}
