package org.crankbench.model.meta;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.crankbench.model.Basis;
import org.crankbench.model.Engine;
import org.crankbench.model.EnginePackage;
import org.crankbench.model.Note;
import org.crankbench.model.units.Units;
import org.crankbench.testing.Checkout;
import org.crankbench.testing.Trial;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MetamodelTest {
    private final Engine engine = Trial.load("skoda-120");

    @Test
    void everyNumberHasAKnownUnitARangeAndHelp() {
        for (EClassifier classifier : EnginePackage.eINSTANCE.getEClassifiers()) {
            for (EStructuralFeature feature :
                    classifier instanceof EClass type ? type.getEStructuralFeatures() : List.<EStructuralFeature>of()) {
                Field field = Field.of(feature);
                String name = classifier.getName() + "." + feature.getName();
                assertFalse(field.help().isBlank(), name);
                if (field.kind() == Field.Kind.NUMBER || field.kind() == Field.Kind.NUMBERS) {
                    assertTrue(Units.of(field.unit().quantity()).contains(field.unit()), name);
                    assertNotEquals(Range.ANY, field.range(), name);
                    field.fallback()
                            .ifPresent(fallback -> assertTrue(field.range().contains(fallback), name));
                }
            }
        }
    }

    @Test
    void theReferenceDescribesEveryClassThatCanStandInAFile() throws IOException {
        String reference = Files.readString(Checkout.root().resolve("docs/model-reference.md"));
        for (EClassifier classifier : EnginePackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EClass type
                    && !type.isAbstract()
                    && Meta.detail(type, "hidden").isEmpty()) {
                assertTrue(reference.contains("\n## " + Meta.label(type)), type.getName());
            }
        }
    }

    @Test
    void everyFieldIsFoundByItsPath() {
        for (Location location : ModelPaths.fields(engine)) {
            assertEquals(Optional.of(location), ModelPaths.find(engine, location.path()));
        }
    }

    @Test
    void editsTakeUnitsNamesAndNumbers() {
        Edit.Assign.parse("geometry.bore=3.15in").applyTo(engine);
        Edit.Assign.parse("material[Bronze].density = 8800").applyTo(engine);
        Edit.Assign.parse("layout.cylinder[2].crankThrow=3").applyTo(engine);
        assertEquals(0.08001, engine.getGeometry().getBore(), 1e-12);
        assertEquals(8800, engine.getRod().getSmallEye().getBush().getMaterial().getDensity());
        assertEquals(
                engine.getCrankshaft().getCrankThrows().get(2),
                engine.getLayout().getCylinders().get(1).getCrankThrow());
        new Edit.Remove("material[Bronze]").applyTo(engine);
        assertNull(engine.getRod().getSmallEye().getBush().getMaterial());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            geometry.boer=1               | geometry.boer: Geometry has no "boer"; it has
            geometry.bore=80kg            | geometry.bore: "kg" is a unit of mass
            geometry=1                    | it is an element, not a value
            geometry..bore=1              | is not a path
            layout.cylinder.position=1    | is a list; pick an entry
            layout.cylinder[9].position=1 | there is no cylinder[9]; the model has 1, 2, 3, 4
            layout.cylinder[1]=1          | it is an element, not a value
            geometry.bore[2]=1            | leave out the brackets
            geometry.bore                 | is not PATH=VALUE
            """)
    void aWrongEditSaysWhatIsAllowed(String edit, String expected) {
        String message = assertThrows(
                        IllegalArgumentException.class,
                        () -> Edit.Assign.parse(edit).applyTo(engine))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void theNearestNoteSaysWhereAnInputComesFrom() {
        assertEquals(Optional.of(Basis.INFERRED), basis("rod.length"));
        assertEquals(Optional.of(Basis.ASSUMED), basis("rod.massSplit.distance"));
        assertEquals(Optional.empty(), basis("geometry.bore"));
    }

    private Optional<Basis> basis(String path) {
        Location location = ModelPaths.find(engine, path).orElseThrow();
        return Provenance.of(location.owner(), location.feature()).map(Note::getBasis);
    }
}
