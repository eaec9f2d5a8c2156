package org.crankbench.model.edit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.crankbench.model.Engine;
import org.crankbench.model.meta.Location;
import org.crankbench.model.meta.Meta;
import org.crankbench.model.meta.ModelPaths;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The cross-references of a model, such as a rod's material or a cylinder's throw. */
final class Links {
    private Links() {}

    /** A field and its target. A plug-in's field may have several, and then has a link for each. */
    record Link(Location field, EObject target) {}

    /** Every reference that is set in an element or within it. */
    static List<Link> within(EObject root) {
        List<Link> links = new ArrayList<>();
        for (EReference reference : root.eClass().getEAllReferences()) {
            if (!reference.isContainment()) {
                Meta.children(root, reference)
                        .forEach(target -> links.add(new Link(new Location(root, reference), target)));
            }
        }
        root.eContents().forEach(child -> links.addAll(within(child)));
        return links;
    }

    /**
     * Points each reference that leads out of the model at a substitute.
     *
     * @return the fields that have lost a target, for want of one
     */
    static List<Location> redirect(Engine engine, Function<EObject, Optional<EObject>> substitute) {
        Set<Location> unset = new LinkedHashSet<>();
        for (Link link : within(engine)) {
            if (!EcoreUtil.isAncestor(engine, link.target())) {
                EObject owner = link.field().owner();
                EStructuralFeature feature = link.field().feature();
                Optional<EObject> found = substitute.apply(link.target()).filter(feature.getEType()::isInstance);
                if (found.isEmpty()) {
                    unset.add(link.field());
                }
                // A list holds no target twice.
                if (found.isEmpty()
                        || Meta.children(owner, (EReference) feature).contains(found.get())) {
                    EcoreUtil.remove(owner, feature, link.target());
                } else {
                    EcoreUtil.replace(owner, feature, link.target(), found.get());
                }
            }
        }
        return List.copyOf(unset);
    }

    /** The element at a path of another model; nothing if this model has none or is built otherwise there. */
    static Optional<EObject> counterpart(Engine engine, String path) {
        try {
            return ModelPaths.element(engine, path);
        } catch (IllegalArgumentException builtOtherwise) {
            return Optional.empty();
        }
    }
}
