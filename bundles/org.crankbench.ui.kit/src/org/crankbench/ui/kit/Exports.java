package org.crankbench.ui.kit;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.crankbench.model.export.Spreadsheets;
import org.crankbench.model.file.AtomicFiles;
import org.crankbench.model.units.Numbers;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Hands data to other programs, through the clipboard or a file. */
public final class Exports {

    private static final int DIGITS = 10;

    private Exports() {}

    /** Makes the content of a file. */
    @FunctionalInterface
    public interface Content {
        byte[] bytes() throws IOException;
    }

    /** A number with enough digits to calculate on. */
    public static String number(double value) {
        return Numbers.format(value, DIGITS);
    }

    /** Puts rows on the clipboard, so that they paste into the cells of a spreadsheet. */
    public static void copy(Display display, List<List<String>> rows) {
        String text = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> Spreadsheets.textOrNumber(cell.replaceAll("[\\t\\r\\n]+", " ")))
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining(System.lineSeparator()));
        copyText(display, text);
    }

    /** Puts text on the clipboard as it is. An empty one leaves the clipboard alone. */
    public static void copyText(Display display, String text) {
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(display);
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }

    /** Rows as CSV in UTF-8, with the byte order mark without which Excel misreads the units. */
    public static byte[] csv(List<List<String>> rows) throws IOException {
        StringWriter text = new StringWriter().append('\uFEFF');
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            rows.forEach(row ->
                    csv.writeRecord(row.stream().map(Spreadsheets::textOrNumber).toList()));
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Asks for a file and writes it. A failure is shown to the user, and leaves an older file of that name whole. */
    public static void save(Shell shell, String title, String extension, Content content) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export " + extension.toUpperCase(Locale.ROOT));
        dialog.setFileName(title.replaceAll("[^\\p{L}\\p{N}]+", "-").toLowerCase(Locale.ROOT) + "." + extension);
        dialog.setFilterExtensions("*." + extension);
        dialog.setOverwrite(true);
        String file = dialog.open();
        if (file != null) {
            try {
                AtomicFiles.replace(Path.of(file), content.bytes());
            } catch (IOException failure) {
                MessageDialog.openError(shell, dialog.getText(), "Nothing was exported. " + failure.getMessage());
            }
        }
    }
}
