package org.crankbench.plugins.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.crankbench.cli.BadInputException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectTest {
    private static final String MANIFEST = "Bundle-Vendor: Müller\r\nBundle-SymbolicName: acme.cam";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "ISO-8859-1, false"})
    void filesAreReadAsEditorsSaveThem(Charset encoding, boolean byteOrderMark) throws Exception {
        String start = byteOrderMark ? "\uFEFF" : "";
        Project project = project(start + MANIFEST, start + "bin.includes = ./model/,.\r\n# für Nocken", encoding);

        assertEquals("acme.cam", project.name());
        assertEquals("Müller", project.manifest().getMainAttributes().getValue("Bundle-Vendor"));
        assertEquals(Set.of("model/cam.ecore"), project.resources().keySet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"absent.xml", "../outside.txt", "model\\units.ecore"})
    void whatIsNotInTheProjectIsRefused(String included) throws Exception {
        Files.createFile(folder.resolve("outside.txt"));
        Project project = project(MANIFEST, "bin.includes = " + included, StandardCharsets.UTF_8);

        String message =
                assertThrows(BadInputException.class, project::resources).getMessage();
        assertTrue(message.contains("build.properties"), message);
    }

    private Project project(String manifest, String properties, Charset encoding)
            throws BadInputException, IOException {
        Path project = folder.resolve("cam");
        Files.writeString(
                Files.createDirectories(project.resolve("META-INF")).resolve("MANIFEST.MF"), manifest, encoding);
        Files.writeString(project.resolve("build.properties"), properties, encoding);
        Files.createFile(Files.createDirectory(project.resolve("model")).resolve("cam.ecore"));
        return Project.read(project);
    }
}
