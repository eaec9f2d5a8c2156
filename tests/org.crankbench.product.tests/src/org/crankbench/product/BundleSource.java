package org.crankbench.product;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crankbench.testing.Checkout;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;

/** A bundle of the checkout, as its manifest and {@code plugin.xml} declare it. Names lack the prefix that all share. */
record BundleSource(Path folder) {
    static final String PREFIX = "org.crankbench.";

    private static final Pattern IMPORT = Pattern.compile("import (?:static )?(org\\.crankbench[a-z0-9.]*)\\.[A-Z]");

    static List<BundleSource> all() throws IOException {
        try (Stream<Path> folders = Files.list(Checkout.root().resolve("bundles"))) {
            return folders.filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
                    .sorted()
                    .map(BundleSource::new)
                    .toList();
        }
    }

    static BundleSource named(String name) {
        return new BundleSource(Checkout.root().resolve("bundles").resolve(PREFIX + name));
    }

    String name() {
        return folder.getFileName().toString().substring(PREFIX.length());
    }

    /** Where its test fragment is, if it has one. */
    Path tests() {
        return Checkout.root().resolve("tests").resolve(folder.getFileName() + ".tests");
    }

    boolean isUi() {
        return name().equals("ui") || name().startsWith("ui.");
    }

    boolean isAnalysis() throws IOException {
        Path declarations = folder.resolve("plugin.xml");
        return Files.exists(declarations)
                && Files.readString(declarations).contains("point=\"org.crankbench.core.analyses\"");
    }

    /** The full names of the bundles and packages that it asks for. */
    List<String> needs() throws IOException, BundleException {
        List<String> names = new ArrayList<>();
        header("Require-Bundle").forEach(element -> names.add(element.getValue()));
        header("Import-Package").forEach(element -> names.add(element.getValue()));
        return names;
    }

    /** Those of our bundles that it needs, directly or through others. */
    Set<String> reaches() throws IOException, BundleException {
        Set<String> names = new TreeSet<>();
        for (ManifestElement required : header("Require-Bundle")) {
            if (required.getValue().startsWith(PREFIX)) {
                BundleSource other = named(required.getValue().substring(PREFIX.length()));
                names.add(other.name());
                names.addAll(other.reaches());
            }
        }
        return names;
    }

    /** The packages of ours whose types its sources import. */
    Set<String> importedPackages() throws IOException {
        Set<String> packages = new TreeSet<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                IMPORT.matcher(Files.readString(file)).results().forEach(statement -> packages.add(statement.group(1)));
            }
        }
        return packages;
    }

    List<ManifestElement> header(String name) throws IOException, BundleException {
        try (InputStream in = Files.newInputStream(folder.resolve("META-INF/MANIFEST.MF"))) {
            String value = new Manifest(in).getMainAttributes().getValue(name);
            return value == null ? List.of() : List.of(ManifestElement.parseHeader(name, value));
        }
    }

    @Override
    public String toString() {
        return name();
    }
}
