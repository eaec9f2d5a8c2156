package org.crankbench.strength;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crankbench.core.AnalysisException;
import org.crankbench.core.Part;
import org.crankbench.model.meta.Field;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** As {@link Part#require}, for the inputs of several parts, so that one message names all that are missing. */
public final class Needs {
    private final Map<String, String> labelsByPath = new LinkedHashMap<>();

    private Needs() {}

    public static Needs of(Part part, EStructuralFeature... features) {
        return new Needs().and(part, features);
    }

    public Needs and(Part part, EStructuralFeature... features) {
        for (EStructuralFeature feature : features) {
            if (!part.has(feature)) {
                labelsByPath.put(
                        part.path(feature),
                        part.title() + ", " + Field.of(feature).label());
            }
        }
        return this;
    }

    /** Properties of a part's material, or the material itself if none is chosen. */
    public Needs material(Part owner, EReference material, EAttribute... properties) {
        return owner.has(material) ? and(owner.part(material), properties) : and(owner, material);
    }

    /** @throws AnalysisException if anything is missing */
    public void check() {
        if (!labelsByPath.isEmpty()) {
            String names = labelsByPath.entrySet().stream()
                    .map(missing -> missing.getValue() + " (" + missing.getKey() + ")")
                    .collect(Collectors.joining("; "));
            throw AnalysisException.missing("It needs " + names + ".", List.copyOf(labelsByPath.keySet()));
        }
    }
}
