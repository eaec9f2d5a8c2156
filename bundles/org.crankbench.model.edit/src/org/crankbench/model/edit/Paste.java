package org.crankbench.model.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crankbench.model.Engine;
import org.crankbench.model.NamedElement;
import org.crankbench.model.edit.Links.Link;
import org.crankbench.model.meta.Location;
import org.crankbench.model.meta.Meta;
import org.crankbench.model.meta.ModelPaths;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * One paste, and what becomes of references in it. A reference among the pasted elements follows the copies. One that
 * leads out of them goes to the element at the same path; but from another model, a named element such as a material
 * comes along, unless the very same is there. References into a replaced part go to their counterparts in the new one.
 */
final class Paste {
    private final Engine source;
    private final Engine engine;
    private final boolean atHome;
    private final EcoreUtil.Copier copies = new EcoreUtil.Copier();
    private final Map<EObject, String> formerPaths = new HashMap<>();

    /** @param atHome whether the source is an earlier state of the same document */
    Paste(Engine source, Engine engine, boolean atHome) {
        this.source = source;
        this.engine = engine;
        this.atHome = atHome;
    }

    Clip.Pasted run(List<EObject> originals, EObject target) {
        List<EObject> pasted = List.copyOf(copies.copyAll(originals));
        copies.copyReferences();
        Links.within(engine).stream().map(Link::target).forEach(used -> formerPaths.put(used, ModelPaths.of(used)));
        Map<EObject, EObject> before = new HashMap<>();
        for (Link link : Links.within(source)) {
            EObject used = link.target();
            Links.counterpart(engine, ModelPaths.of(used)).ifPresent(found -> before.put(used, found));
        }
        EObject anchor = target;
        for (EObject original : originals) {
            Slot slot = placeFor(original, anchor);
            int after = slot.elements().indexOf(anchor);
            Structure.put(slot, after < 0 ? slot.elements().size() : after + 1, copies.get(original));
            anchor = copies.get(original);
        }
        List<Location> unset = Links.redirect(engine, lost -> substitute(lost, before));
        if (atHome) {
            restoreCutReferences();
        }
        return new Clip.Pasted(pasted, unset);
    }

    private Slot placeFor(EObject original, EObject target) {
        Optional<Slot> beside = Slot.of(target).filter(slot -> slot.accepts(original));
        if (beside.isPresent()) {
            return beside.get();
        }
        for (EObject owner = target; owner != null; owner = owner.eContainer()) {
            List<Slot> fitting = Slot.allOf(owner).stream()
                    .filter(slot -> slot.accepts(original))
                    .toList();
            if (!fitting.isEmpty()) {
                return fitting.stream()
                        .filter(slot -> slot.feature() == original.eContainmentFeature())
                        .findFirst()
                        .orElse(fitting.getFirst());
            }
        }
        return homeOf(original);
    }

    /** The slot that corresponds to that of an element of the source. Absent parts on the way are created. */
    private Slot homeOf(EObject original) {
        try {
            Location home = ModelPaths.create(
                    engine, new Location(original.eContainer(), original.eContainmentFeature()).path());
            return new Slot(home.owner(), (EReference) home.feature());
        } catch (IllegalArgumentException absent) {
            throw new IllegalArgumentException(
                    Meta.title(original) + " has no place in this model: it belongs in "
                            + Meta.label(original.eContainer().eClass()) + ". Add that first.",
                    absent);
        }
    }

    /** @param before the counterparts of the source's elements, found before the paste renumbered any list */
    private Optional<EObject> substitute(EObject lost, Map<EObject, EObject> before) {
        if (formerPaths.containsKey(lost)) {
            return Links.counterpart(engine, formerPaths.get(lost));
        }
        Optional<EObject> same =
                Optional.ofNullable(before.get(lost)).filter(found -> EcoreUtil.isAncestor(engine, found));
        boolean canComeAlong =
                lost.eContainmentFeature().isMany() && Links.within(lost).isEmpty();
        if (lost instanceof NamedElement named && canComeAlong && !(atHome && same.isPresent())) {
            return Optional.of(Structure.adopt(homeOf(lost), named));
        }
        return same;
    }

    /** Cutting unset the references to what was cut; pasting it back sets the single ones that are still unset. */
    private void restoreCutReferences() {
        for (Link link : Links.within(source)) {
            EObject copy = copies.get(link.target());
            Location field = link.field();
            if (copy != null
                    && !copies.containsKey(field.owner())
                    && !field.feature().isMany()) {
                Links.counterpart(engine, ModelPaths.of(field.owner()))
                        .filter(owner -> owner.eClass() == field.owner().eClass() && !owner.eIsSet(field.feature()))
                        .ifPresent(owner -> owner.eSet(field.feature(), copy));
            }
        }
    }
}
