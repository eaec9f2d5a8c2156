package org.crankbench.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The README and the pages under {@code docs}: first those that the README links to, in the order of their last links. */
public record Manual(Path folder, List<Page> pages) {
    private static final String README = "README.md";
    private static final String DOCS = "docs";

    public Manual {
        pages = List.copyOf(pages);
    }

    /** The manual that lies beside the bundled examples, in a package as in a checkout. */
    public static Manual installed() throws IOException {
        return in(Path.of(System.getProperty("crankbench.examples", "examples"))
                .toRealPath()
                .getParent());
    }

    public static Manual in(Path folder) throws IOException {
        List<Page> pages = new ArrayList<>();
        List<Path> linked = new ArrayList<>();
        Path readme = folder.resolve(README);
        if (Files.exists(readme)) {
            pages.add(Page.read(readme));
            linked.add(readme);
            pages.getFirst()
                    .links()
                    .forEach(link -> Place.of(readme, link)
                            .filter(place -> place.anchor().isEmpty())
                            .ifPresent(place -> linked.add(place.file())));
        }
        try (Stream<Path> files = Files.walk(folder.resolve(DOCS))) {
            for (Path file : files.filter(Page::isMarkdown).sorted().toList()) {
                pages.add(Page.read(file));
            }
        }
        if (pages.isEmpty()) {
            throw new IOException(folder.resolve(DOCS) + " holds no pages.");
        }
        pages.sort(Comparator.comparingInt(
                page -> linked.contains(page.file()) ? linked.lastIndexOf(page.file()) : linked.size()));
        return new Manual(folder, pages);
    }

    public Optional<Page> page(Path file) {
        return pages.stream().filter(page -> page.file().equals(file)).findFirst();
    }

    public Optional<Page> pageOfAnalysis(String id) {
        return pages.stream()
                .filter(page -> isOfAnalysis(page)
                        && page.file().getFileName().toString().equals(id + ".md"))
                .findFirst();
    }

    public boolean isOfAnalysis(Page page) {
        return page.file().startsWith(folder.resolve(DOCS).resolve("analyses"));
    }
}
