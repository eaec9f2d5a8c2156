package org.crankbench.model.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.crankbench.model.Engine;
import org.crankbench.model.EnginePackage;
import org.crankbench.model.meta.Location;
import org.crankbench.model.meta.Meta;
import org.crankbench.model.meta.ModelPaths;
import org.crankbench.model.validation.Validation;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A plug-in's classes may have kinds of features that the engine's own do not. */
class PlugInDataTest {
    private static final String NAMESPACE = "urn:test:cooling";
    private static final String MODEL = """
            <engine format="1">
              <material name="Steel"/>
              <material name="Brass"/>
              <Cooling xmlns="urn:test:cooling" teeth="17&#10;%d" metals="Brass&#10;Steel">
                <pump type="centrifugal"/>
              </Cooling>
            </engine>""";

    @BeforeEach
    void install() {
        EPackage model = EcoreFactory.eINSTANCE.createEPackage();
        model.setNsURI(NAMESPACE);
        EClass pump = type(model, "Pump");
        feature(pump, "type", EcorePackage.Literals.ESTRING, 1);
        EClass cooling = type(model, "Cooling");
        cooling.getESuperTypes().add(EnginePackage.Literals.EXTENSION);
        EStructuralFeature teeth = feature(cooling, "teeth", EcorePackage.Literals.EINTEGER_OBJECT, -1);
        EcoreUtil.setAnnotation(teeth, Meta.ANNOTATION, "range", "[10, 99]");
        feature(cooling, "metals", EnginePackage.Literals.MATERIAL, -1);
        ((EReference) feature(cooling, "pump", pump, 1)).setContainment(true);
        EPackage.Registry.INSTANCE.put(NAMESPACE, model);
    }

    @AfterEach
    void uninstall() {
        EPackage.Registry.INSTANCE.remove(NAMESPACE);
    }

    @Test
    void listsOfWholeNumbersAndReferencesAndAFieldCalledTypeSurviveSaving() throws IOException {
        Engine engine = EngineFile.read(EngineFile.write(read(40)), "saved.engine");
        assertEquals(List.of(17, 40), value(engine, "teeth"));
        assertEquals(engine.getMaterials().reversed(), value(engine, "metals"));
        assertEquals("centrifugal", value(engine, "pump.type"));
        assertEquals(List.of(), Validation.of(engine));
    }

    @Test
    void eachWholeNumberOfAListIsHeldToItsRange() throws IOException {
        String message = Validation.of(read(400)).getFirst().message();
        assertTrue(message.endsWith("400 is not allowed; it must be from 10 to 99."), message);
    }

    private static Engine read(int teeth) throws IOException {
        return EngineFile.read(MODEL.formatted(teeth).getBytes(UTF_8), "test.engine");
    }

    private static Object value(Engine engine, String path) {
        Location at = ModelPaths.find(engine, "extension[Cooling]." + path).orElseThrow();
        return at.owner().eGet(at.feature());
    }

    private static EClass type(EPackage model, String name) {
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.setName(name);
        model.getEClassifiers().add(type);
        return type;
    }

    private static EStructuralFeature feature(EClass owner, String name, EClassifier type, int most) {
        EStructuralFeature feature = type instanceof EClass
                ? EcoreFactory.eINSTANCE.createEReference()
                : EcoreFactory.eINSTANCE.createEAttribute();
        feature.setName(name);
        feature.setEType(type);
        feature.setUpperBound(most);
        owner.getEStructuralFeatures().add(feature);
        return feature;
    }
}
