package org.crankbench.model.edit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.crankbench.model.Basis;
import org.crankbench.model.CrankThrow;
import org.crankbench.model.Engine;
import org.crankbench.model.EngineFactory;
import org.crankbench.model.EnginePackage;
import org.crankbench.model.Material;
import org.crankbench.model.MeasuredPressure;
import org.crankbench.model.Note;
import org.crankbench.model.Rod;
import org.crankbench.model.Trace;
import org.crankbench.model.WiebeCycle;
import org.crankbench.model.file.EngineFile;
import org.crankbench.model.meta.Edit;
import org.crankbench.model.meta.Location;
import org.crankbench.model.meta.ModelPaths;
import org.crankbench.model.meta.Provenance;
import org.crankbench.model.template.MaterialLibrary;
import org.crankbench.model.units.UnitSystem;
import org.crankbench.model.validation.Validation;
import org.crankbench.testing.Checkout;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.ETypedElement;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EngineDocumentTest {
    private EngineDocument document;
    private Engine engine;
    private Structure structure;

    static EngineDocument open(String example) throws IOException {
        return new EngineDocument(EngineFile.load(Checkout.example(example)));
    }

    static String text(EngineDocument document) {
        return new String(EngineFile.write(document.engine()), StandardCharsets.UTF_8);
    }

    @BeforeEach
    void openSkoda() throws IOException {
        document = open("skoda-120");
        engine = document.engine();
        structure = new Structure(document);
    }

    private Location at(String path) {
        return ModelPaths.find(engine, path).orElseThrow();
    }

    @Test
    void valuesTypedIntoOneFieldAreOneStep() {
        document.adjust(at("geometry.bore"), 0.08);
        document.adjust(at("geometry.bore"), 0.0805);
        assertEquals("Set Bore", document.undoLabel().orElseThrow());
        assertEquals(Optional.of(at("geometry.bore")), document.undo());
        assertEquals(0.072, engine.getGeometry().getBore());
        assertFalse(document.isDirty());
        document.redo();
        assertEquals(0.0805, engine.getGeometry().getBore());
    }

    @Test
    void typingOnAfterASaveMakesTheModelDirtyAgain() {
        document.adjust(at("geometry.bore"), 0.08);
        document.markSaved();
        document.adjust(at("geometry.bore"), 0.081);
        assertTrue(document.isDirty());
    }

    @Test
    void aChangeThatChangesNothingIsNoStep() {
        document.set(at("geometry.bore"), 0.072);
        document.set(at("geometry.pinOffset"), null);
        document.apply("Same", List.of(Edit.Assign.parse("geometry.bore=72")));
        assertEquals(Optional.empty(), document.undoLabel());
    }

    @Test
    void editsThatFailHalfWayLeaveNoTrace() {
        String before = text(document);
        List<Edit> edits = List.of(new Edit.Remove("rod"), Edit.Assign.parse("geometry.bore=3 kg"));
        assertThrows(IllegalArgumentException.class, () -> document.apply("Bad", edits));
        assertEquals(before, text(document));
        assertFalse(document.isDirty());
    }

    @Test
    void deletingUnsetsReferencesAndUndoRestoresThem() {
        CrankThrow second = engine.getCrankshaft().getCrankThrows().get(1);
        assertTrue(structure.delete("Delete", List.of(second)).contains(at("layout.cylinder[2].crankThrow")));
        assertNull(engine.getLayout().getCylinders().get(1).getCrankThrow());
        assertFalse(document.contains(second));
        document.undo();
        assertSame(second, engine.getLayout().getCylinders().get(1).getCrankThrow());
    }

    @Test
    void aDeletedElementLeavesAPlugInsListOfReferences() {
        EReference served = EcoreFactory.eINSTANCE.createEReference();
        served.setName("served");
        served.setEType(EnginePackage.Literals.CRANK_THROW);
        served.setUpperBound(ETypedElement.UNBOUNDED_MULTIPLICITY);
        EClass gallery = EcoreFactory.eINSTANCE.createEClass();
        gallery.setName("Gallery");
        gallery.getESuperTypes().add(EnginePackage.Literals.EXTENSION);
        gallery.getEStructuralFeatures().add(served);
        EcoreFactory.eINSTANCE.createEPackage().getEClassifiers().add(gallery);
        EObject element = structure.add(new Slot(engine, EnginePackage.Literals.ENGINE__EXTENSIONS), gallery);
        List<EObject> all = List.copyOf(engine.getCrankshaft().getCrankThrows());
        document.change("Serve", () -> element.eSet(served, all));

        assertTrue(structure.delete("Delete", all.subList(0, 2)).contains(new Location(element, served)));
        assertEquals(all.subList(2, 4), element.eGet(served));
        assertEquals("Throw 1, Throw 2", Labels.value(new Location(element, served), UnitSystem.METRIC));
        document.undo();
        assertEquals(all, element.eGet(served));

        Clip.of(document, List.of(engine.getCrankshaft())).pasteInto(document, engine);
        assertEquals(engine.getCrankshaft().getCrankThrows(), element.eGet(served));
    }

    @Test
    void movedThrowsKeepTheirCylinders() {
        List<EObject> before = List.copyOf(engine.getCrankshaft().getCrankThrows());
        List<EObject> moved = before.subList(0, 2);
        assertTrue(Structure.shifted(moved, true).isEmpty());
        structure.move(moved, Structure.shifted(moved, false).orElseThrow());
        assertEquals(
                List.of(before.get(2), before.get(0), before.get(1), before.get(3)),
                engine.getCrankshaft().getCrankThrows());
        assertSame(before.get(0), engine.getLayout().getCylinders().get(0).getCrankThrow());
    }

    @Test
    void anotherKindOfCycleKeepsWhatBothKindsHave() {
        structure.changeType(engine.getPressure(), EnginePackage.Literals.WIEBE_CYCLE);
        assertEquals(101e3, ((WiebeCycle) engine.getPressure()).getIntakePressure());
        structure.changeType(engine.getPressure(), EnginePackage.Literals.MEASURED_PRESSURE);
        assertEquals(
                List.of(),
                Validation.of(engine).stream()
                        .filter(p -> p.location().owner() instanceof Note)
                        .toList());
    }

    @Test
    void aLongListIsSetAndUndone() {
        MeasuredPressure measured =
                (MeasuredPressure) structure.changeType(engine.getPressure(), EnginePackage.Literals.MEASURED_PRESSURE);
        Trace trace = (Trace) structure.add(
                new Slot(measured, EnginePackage.Literals.MEASURED_PRESSURE__TRACES), EnginePackage.Literals.TRACE);
        List<Double> flat = Collections.nCopies(7200, 1e5);
        Location pressures = new Location(trace, EnginePackage.Literals.TRACE__PRESSURES);
        document.set(pressures, flat);
        document.set(pressures, List.of(2e5, 2e5));
        assertEquals(List.of(2e5, 2e5), trace.getPressures());
        document.undo();
        assertEquals(flat, trace.getPressures());
    }

    @Test
    void anInputHasOneNote() {
        Rod rod = engine.getRod();
        Note measured = EngineFactory.eINSTANCE.createNote();
        measured.setOn("length");
        measured.setBasis(Basis.PUBLISHED);
        NoteEdits.put(document, rod, Optional.empty(), measured);
        assertSame(
                measured, Provenance.of(rod, EnginePackage.Literals.ROD__LENGTH).orElseThrow());
        NoteEdits.release(document, measured, at("rod.length"));
        assertEquals(Optional.empty(), Provenance.of(rod, EnginePackage.Literals.ROD__LENGTH));
    }

    @Test
    void libraryMaterialsAreValidSourcedAndCopiedOnce() {
        for (Material material : MaterialLibrary.materials()) {
            assertFalse(material.getSource().isBlank());
            structure.addMaterial(material);
        }
        assertEquals(List.of(), Validation.of(engine));
        int count = engine.getMaterials().size();
        structure.useMaterial(at("rod.material"), MaterialLibrary.materials().getFirst());
        assertEquals(count, engine.getMaterials().size());
        assertEquals(1000e6, engine.getRod().getMaterial().getTensileStrength());
    }

    /** After any steps the model can be saved and read, and undo and redo pass through exactly the same files. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void randomStepsAreUndoneAndRedoneExactly(long seed) throws IOException {
        Random random = new Random(seed);
        EngineDocument other = open("flat-six");
        List<String> states = new ArrayList<>(List.of(text(document)));
        document.onChange(() -> states.add(text(document)));
        for (int step = 0; step < 40; step++) {
            randomStep(random, other);
            assertTrue(Links.within(engine).stream().map(Links.Link::target).allMatch(document::contains));
            assertArrayEquals(
                    EngineFile.write(engine), EngineFile.write(EngineFile.read(EngineFile.write(engine), "test")));
        }
        List<String> expected = List.copyOf(states);
        assertTrue(expected.size() > 15);
        for (String state : expected.reversed().subList(1, expected.size())) {
            document.undo();
            assertEquals(state, text(document));
        }
        for (String state : expected.subList(1, expected.size())) {
            document.redo();
            assertEquals(state, text(document));
        }
    }

    private void randomStep(Random random, EngineDocument other) {
        EObject element = pick(random, engine);
        List<Slot> slots = Slot.allOf(element).stream()
                .filter(slot -> slot.hasRoom() && !slot.types().isEmpty())
                .toList();
        switch (random.nextInt(12)) {
            case 0, 1 -> structure.delete("Delete", List.of(element));
            case 2, 3 ->
                slots.stream()
                        .findFirst()
                        .ifPresent(slot -> structure.add(slot, slot.types().getLast()));
            case 4, 5 ->
                Structure.shifted(List.of(element), true).ifPresent(to -> structure.move(List.of(element), to));
            case 6 ->
                structure.changeType(
                        element, Slot.of(element).orElseThrow().types().getFirst());
            case 7 -> document.replaceContent("Reload", EcoreUtil.copy(other.engine()));
            default -> {
                EngineDocument from = random.nextBoolean() ? other : document;
                EObject copied = pick(random, from.engine());
                String before = text(document);
                try {
                    Clip.of(from, List.of(copied)).pasteInto(document, element);
                } catch (IllegalArgumentException noPlace) {
                    assertTrue(noPlace.getMessage().contains("has no place"), noPlace.getMessage());
                    assertEquals(before, text(document));
                }
            }
        }
    }

    private static EObject pick(Random random, Engine from) {
        List<EObject> all = new ArrayList<>();
        from.eAllContents().forEachRemaining(all::add);
        all.removeIf(Note.class::isInstance);
        return all.get(random.nextInt(all.size()));
    }
}
