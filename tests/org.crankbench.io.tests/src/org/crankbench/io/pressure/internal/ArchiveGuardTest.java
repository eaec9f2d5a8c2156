package org.crankbench.io.pressure.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crankbench.io.internal.LimitExceededException;
import org.crankbench.io.pressure.WorkbookTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveGuardTest {
    @Test
    void countsTheNumbersOfEachSheetWithoutParsingIt(@TempDir Path folder) throws IOException {
        String hundred = "1;2\n".repeat(50);
        Path file = Files.write(folder.resolve("book.xlsx"), WorkbookTest.workbook(hundred, hundred));
        ArchiveGuard.check(file, new NumberLimit(100));
        String message = assertThrows(LimitExceededException.class, () -> ArchiveGuard.check(file, new NumberLimit(99)))
                .getMessage();
        assertTrue(message.contains("limit of 99 numbers"), message);
    }
}
