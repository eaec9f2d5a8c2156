package org.crankbench.core.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalDouble;
import org.crankbench.model.units.Units;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {

    @ParameterizedTest
    @CsvSource({
        "43, , 39, 1.10256, FAIL",
        "39, , 39, 1, PASS",
        "-1, , 39, 0, PASS",
        "2, 1.5, , 0.75, PASS",
        "0, 1.5, , 999, FAIL",
        "-2, 1.5, , 999, FAIL",
        "1, 0, , 0, PASS",
        "-1, 0, , 999, FAIL",
        "-3, -2, , 1.5, FAIL",
        "85, 90, 140, 1.05882, FAIL"
    })
    void utilisationIsAboveOneExactlyWhenALimitIsPassed(
            double value, Double least, Double greatest, double utilisation, Check.Verdict verdict) {
        Check check = new Check("id", "Label", value, Units.NONE, limit(least), limit(greatest), false, "", "", "");
        assertEquals(utilisation, check.utilisation(), 1e-5);
        assertEquals(check.verdict() != Check.Verdict.PASS, check.utilisationPercent() > 100);
        assertEquals(verdict, check.verdict());
    }

    @ParameterizedTest
    @CsvSource({"0.584, 58 %", "1.001, 101 %", "9.99, 999 %", "9.996, >999 %", "1e6, >999 %"})
    void utilisationIsPrintedInWholePercent(double value, String printed) {
        Check check = new Check("id", "Label", value, Units.NONE, limit(null), limit(1.0), false, "", "", "");
        assertEquals(printed, check.describeUtilisation());
    }

    private static OptionalDouble limit(Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
