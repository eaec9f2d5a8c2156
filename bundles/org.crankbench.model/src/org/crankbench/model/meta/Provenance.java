package org.crankbench.model.meta;

import java.util.List;
import java.util.Optional;
import org.crankbench.model.ModelElement;
import org.crankbench.model.Note;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Finds the note that says where an input comes from. */
public final class Provenance {
    private Provenance() {}

    /** The nearest note that covers a field: one that names it, one on its whole element, or one further up the tree. */
    public static Optional<Note> of(EObject owner, EStructuralFeature feature) {
        Note general = null;
        if (owner instanceof ModelElement element) {
            for (Note note : element.getNotes()) {
                List<String> names = names(note);
                if (names.contains(Field.of(feature).name()) || names.contains(feature.getName())) {
                    return Optional.of(note);
                }
                if (names.isEmpty() && general == null) {
                    general = note;
                }
            }
        }
        return general != null || owner.eContainer() == null
                ? Optional.ofNullable(general)
                : of(owner.eContainer(), owner.eContainmentFeature());
    }

    /** The names of the inputs that a note is about; empty if it is about the whole element. */
    public static List<String> names(Note note) {
        String on = note.getOn();
        return on == null || on.isBlank() ? List.of() : List.of(on.strip().split("[\\s,]+"));
    }
}
