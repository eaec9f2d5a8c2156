package org.crankbench.testing;

import java.util.Arrays;
import org.crankbench.model.meta.Edit;
import org.eclipse.emf.ecore.EClass;

/** Edits of a model, written briefly. */
public final class Edits {
    private Edits() {}

    /** Adds an element with fields such as {@code mass=2kg}. */
    public static Edit add(String path, EClass type, String... assignments) {
        return new Edit.Add(
                path,
                type,
                Arrays.stream(assignments).<Edit>map(Edit.Assign::parse).toList());
    }
}
