package org.crankbench.model.meta;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crankbench.model.Engine;
import org.crankbench.model.Material;
import org.crankbench.model.file.EngineFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantsTest {
    @ParameterizedTest
    @CsvSource({"1 2, CDEFGHIJK", "10 11, ABCDEFGHI", "2 10 9, ACDEFGHK", "A 2, CDEFGHIJK", "2 A, CDEFGHIJK"})
    void removalsCountTheEntriesAsTheyStandInTheModel(String keys, String left) throws IOException {
        String xml = "<engine format='1'>"
                + each("A B C D E F G H I J K", "<material name='%s'/>")
                + "<variant>" + each(keys, "<remove path='material[%s]'/>") + "</variant></engine>";
        Engine engine = EngineFile.read(xml.getBytes(UTF_8), "test.engine");
        Variants.edits(engine.getVariants().getFirst()).forEach(edit -> edit.applyTo(engine));
        assertEquals(left, engine.getMaterials().stream().map(Material::getName).collect(Collectors.joining()));
    }

    private static String each(String words, String element) {
        return Stream.of(words.split(" ")).map(element::formatted).collect(Collectors.joining());
    }
}
