package org.crankbench.plugins.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.crankbench.cli.BadInputException;

/**
 * The folder of a plug-in, laid out as the Eclipse IDE does it: a manifest, sources in {@code src}, tests in {@code test},
 * and further files as {@code bin.includes} of {@code build.properties} lists them.
 */
record Project(Path folder, Manifest manifest, String name) {
    static Project read(Path folder) throws BadInputException, IOException {
        Path file = folder.resolve(JarFile.MANIFEST_NAME);
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(folder + " is no plug-in project: it has no " + JarFile.MANIFEST_NAME
                    + ". Start one with 'crankbench new plugin NAME'.");
        }
        Manifest manifest;
        // Java drops a last line that has no line end.
        String text = text(file).stripTrailing() + "\n";
        try {
            manifest = new Manifest(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException malformed) {
            throw new IOException(file + ": " + malformed.getMessage() + ".", malformed);
        }
        manifest.getMainAttributes().putIfAbsent(Attributes.Name.MANIFEST_VERSION, "1.0");
        return new Project(folder, manifest, PluginJar.of(file, manifest).name());
    }

    Path output() {
        return folder.resolve("target");
    }

    /** The files that go into the jar as they are, by their names there. */
    SortedMap<String, Path> resources() throws BadInputException, IOException {
        Path file = folder.resolve("build.properties");
        var properties = new Properties();
        if (Files.exists(file)) {
            try {
                properties.load(new StringReader(text(file)));
            } catch (IllegalArgumentException badEscape) {
                throw new BadInputException(file + " has a malformed \\u escape. Separate folders with /.");
            }
        }
        SortedMap<String, Path> resources = new TreeMap<>();
        for (String listed :
                properties.getProperty("bin.includes", "plugin.xml").split(",")) {
            String name = listed.strip();
            if (name.isEmpty() || name.equals(".")) {
                continue;
            }
            Path included = folder.resolve(name).normalize();
            if (!included.startsWith(folder) || !Files.exists(included)) {
                throw new BadInputException(
                        file + " lists " + name + " in bin.includes, but there is no such file in the project.");
            }
            resources.putAll(Folders.entries(folder, included));
        }
        resources.remove(JarFile.MANIFEST_NAME);
        return resources;
    }

    /** UTF-8, with or without a byte order mark, or else ISO 8859-1, in which the Eclipse IDE saves properties. */
    private static String text(Path file) throws IOException {
        try {
            return Files.readString(file).replace("\uFEFF", "");
        } catch (CharacterCodingException notUtf8) {
            return Files.readString(file, StandardCharsets.ISO_8859_1);
        }
    }
}
