package org.crankbench.model.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpreadsheetsTest {
    @Test
    void wordsThatLookLikeAFormulaGetAnApostrophe() {
        for (String words : List.of("=1+1", " =1+1", "+A1", "-2+3", "@Rod", "\tRod")) {
            assertEquals("'" + words, Spreadsheets.text(words));
            assertEquals("'" + words, Spreadsheets.textOrNumber(words));
        }
        assertEquals("Rod = T3", Spreadsheets.text("Rod = T3"));
    }

    @Test
    void aNumberKeepsItsSignButANameLikeOneStaysText() {
        assertEquals("-2.5e-7", Spreadsheets.textOrNumber("-2.5e-7"));
        assertEquals("'-2", Spreadsheets.text("-2"));
    }
}
