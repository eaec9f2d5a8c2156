package org.crankbench.help;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Where a link leads.
 *
 * @param anchor the heading to show; empty for the top
 */
public record Place(Path file, String anchor) {

    /** Where a link in a file leads; nothing if it is an address on the web. */
    public static Optional<Place> of(Path from, String link) {
        if (link.matches("\\p{Alpha}[\\p{Alnum}+.-]*:.*")) {
            return Optional.empty();
        }
        String[] parts = link.split("#", 2);
        Path file = parts[0].isEmpty()
                ? from
                : from.resolveSibling(parts[0].replace("%20", " ")).normalize();
        return Optional.of(new Place(file, parts.length == 2 ? parts[1] : ""));
    }
}
