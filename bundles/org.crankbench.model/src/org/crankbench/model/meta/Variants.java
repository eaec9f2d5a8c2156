package org.crankbench.model.meta;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.SequencedSet;
import java.util.regex.Pattern;
import org.crankbench.model.Change;
import org.crankbench.model.ChangeSet;
import org.crankbench.model.Engine;
import org.crankbench.model.Variant;
import org.eclipse.emf.ecore.EObject;

/** Turns the variants of a model into edits. Methods throw {@link IllegalArgumentException} with a message for the user. */
public final class Variants {
    private static final int LONGEST_NUMBER = 9;
    private static final Pattern ENTRY_NUMBER = Pattern.compile("\\[\\s*(\\d{1," + LONGEST_NUMBER + "})\\s*]");

    private Variants() {}

    /** The variant with this name, or with this number from 1. */
    public static Variant find(Engine engine, String key) {
        return pick("variant", key, engine.getVariants());
    }

    /**
     * The entry of a list with this name, or with this number from 1.
     *
     * @param kind what the entries are called
     */
    public static <T extends ChangeSet> T pick(String kind, String key, List<T> among) {
        List<EObject> elements = List.copyOf(among);
        List<T> named = among.stream().filter(set -> key.equals(set.getName())).toList();
        if (named.size() > 1) {
            throw new IllegalArgumentException(
                    "More than one " + kind + " is called \"" + key + "\"; give its number.");
        }
        return named.isEmpty()
                ? among.get(elements.indexOf(Keys.find(key, elements)
                        .orElseThrow(() -> new IllegalArgumentException(
                                "There is no " + kind + " \"" + key + "\"; " + Keys.offer(elements) + "."))))
                : named.getFirst();
    }

    /** The variants that a variant or study is based on, the first one first, and then itself. */
    public static List<ChangeSet> lineage(ChangeSet set) {
        SequencedSet<ChangeSet> lineage = new LinkedHashSet<>();
        for (ChangeSet link = set; link != null; link = link.getBasedOn()) {
            if (!lineage.add(link)) {
                throw new IllegalArgumentException("\"" + Meta.title(link) + "\" is based on itself.");
            }
        }
        return List.copyOf(lineage.reversed());
    }

    /** All the edits of a variant, with those of the variants that it is based on. */
    public static List<Edit> edits(ChangeSet set) {
        return lineage(set).stream().flatMap(link -> ownEdits(link).stream()).toList();
    }

    /**
     * The changes and then the removals of one variant or study alone. Removals come last entry first, so that none shifts
     * the numbers by which the others pick their entries.
     */
    public static List<Edit> ownEdits(ChangeSet set) {
        List<Edit> edits = new ArrayList<>();
        for (Change change : set.getChanges()) {
            edits.add(new Edit.Assign(path(set, change.getPath()), Objects.toString(change.getValue(), "")));
        }
        set.getRemovals().stream()
                .map(removal -> path(set, removal.getPath()))
                .sorted(Comparator.comparing(Variants::sortKey).reversed())
                .forEach(path -> edits.add(new Edit.Remove(path)));
        return edits;
    }

    /** Puts an element before its parts, and entries picked by name before those picked by number, which ascend. */
    private static String sortKey(String path) {
        return ENTRY_NUMBER
                .matcher(path)
                .replaceAll(entry -> "[" + Character.MAX_VALUE
                        + "0".repeat(LONGEST_NUMBER - entry.group(1).length()) + entry.group(1) + "]");
    }

    private static String path(ChangeSet set, String path) {
        if (path == null || path.isBlank()) {
            throw new IllegalArgumentException("\"" + Meta.title(set) + "\" has a change without a path.");
        }
        return path.strip();
    }
}
