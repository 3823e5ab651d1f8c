package org.beamplan.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import org.beamplan.files.internal.input.BadInput;
import org.beamplan.files.internal.input.keys.Folder;
import org.beamplan.files.internal.input.keys.Key;
import org.beamplan.files.internal.input.keys.NumberType;
import org.beamplan.files.internal.input.keys.Origin;
import org.beamplan.files.internal.input.keys.ValueType;
import org.beamplan.files.internal.input.text.Node;
import org.beamplan.files.internal.input.units.DecimalMark;
import org.beamplan.files.internal.input.units.Kind;
import org.beamplan.files.internal.input.units.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
    private static double si(String text, Kind kind, DecimalMark mark) {
        return Quantity.parse(text, kind, "", mark, "1").si();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            180 deg | ANGLE | 3.141592653589793
            −90°    | ANGLE | -1.5707963267948966
            2rad    | ANGLE | 2
            30 mrad | ANGLE | 0.03
            5 ms    | TIME | 0.005
            7µs     | TIME | 7e-6
            7 us    | TIME | 7e-6
            2 min   | TIME | 120
            60 nmi  | LENGTH | 111120
            1 NM    | LENGTH | 1852
            1 mi    | LENGTH | 1609.344
            1000 ft | LENGTH | 304.8
            1.5E2 KM | LENGTH | 150000
            50 000 m | LENGTH | 50000
            1,500,000 m | LENGTH | 1500000
            1.250,5 m | LENGTH | 1250.5
            2,5 km  | LENGTH | 2500
            36 km/h | SPEED | 10
            3600 kt | SPEED | 1852
            3600 kn | SPEED | 1852
            100 mph | SPEED | 44.704
            20 dBi  | RATIO | 100
            -10 dBsm | AREA | 0.1
            2 m²    | AREA | 2
            2 MW    | POWER | 2e6
            30 dBm  | POWER | 1
            30 dBW  | POWER | 1000
            3 GHz   | FREQUENCY | 3e9
            290 K   | TEMPERATURE | 290
            90 %    | FRACTION | 0.9
            0,850   | FRACTION | 0.85
            5000 M  | ALTITUDE | 5000
            FL 100  | ALTITUDE | 3048
            2 Kilometres | LENGTH | 2000
            10³ m   | LENGTH | 1000
            1’500 m | LENGTH | 1500
            36 kilometres per hour | SPEED | 10
            10 m·s⁻¹ | SPEED | 10
            10 ms^-1 | SPEED | 10
            60 NM/min | SPEED | 1852
            3 microseconds | TIME | 3e-6
            2 square metres | AREA | 2
            100 sq. ft | AREA | 9.290304
            3 dBkW  | POWER | 1995.2623149688795
            2 megawatts | POWER | 2e6
            2800 mhz | FREQUENCY | 2.8e9
            1 in/hr | RAIN_RATE | 25.4
            4 mm h-1 | RAIN_RATE | 4
            2.5 * 10**-6 | FRACTION | 2.5e-6
            10^(-8) | FRACTION | 1e-8
            90 percent | FRACTION | 0.9
            1,024   | WHOLE_NUMBER | 1024
            4/3     | NUMBER | 1.3333333333333333
            """)
    void readsEveryUnit(String text, Kind kind, double expected) {
        assertThat(si(text, kind, DecimalMark.POINT)).isCloseTo(expected, withinPercentage(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            50      | LENGTH | needs a unit
            50 ms   | LENGTH | is a time, but a length is needed
            50 leagues | LENGTH | unknown unit
            60 M    | LENGTH | Write m or nmi
            60 k    | LENGTH | is a temperature
            50 dBkm | LENGTH | unknown unit
            250 ms  | SPEED  | is a time
            9 m/s2  | SPEED  | unknown unit
            0.8 Mach | SPEED | depends on altitude
            M0.8    | SPEED  | depends on altitude
            1 mm2   | AREA   | unknown unit
            -10 dBm | AREA   | is a power
            10-6    | FRACTION | unknown unit
            1,000   | WHOLE_NUMBER | is ambiguous
            1_5 km  | LENGTH | is not a length
            1,500 m | LENGTH | Write 1500 or 1.5000
            1 5 km  | LENGTH | is not a length
            10^1.5 m | LENGTH | unknown unit
            NaN km  | LENGTH | is not a length
            5 mw    | POWER  | mW for milliwatts
            1000    | RATIO  | that is 30.00 dB
            """)
    void refusesWhatItCouldMisread(String text, Kind kind, String message) {
        assertThatThrownBy(() -> si(text, kind, DecimalMark.POINT)).hasMessageContaining(message);
    }

    @Test
    void aKnownDecimalCommaSettlesOneReadingAndUnsettlesTheOther() {
        assertThat(si("1,500 km", Kind.LENGTH, DecimalMark.COMMA)).isEqualTo(1500);
        assertThatThrownBy(() -> si("1.500 km", Kind.LENGTH, DecimalMark.COMMA)).hasMessageContaining("ambiguous");
    }

    @Test
    void theLimitsThemselvesAreAllowedInEverySpelling() {
        assertThat(Key.CUMULATIVE_PD.type().parseOption("", "99.9999 %")).isEqualTo(0.999999);
        assertThat(Key.INTEGRATIONS.type().parseOption("", "1e5")).isEqualTo(100_000);
    }

    @Test
    void aMutatedQuantityIsWithinItsLimitsOrRefused() {
        SplittableRandom random = new SplittableRandom(1);
        List<Key> keys = List.of(Key.values());
        int accepted = 0;
        for (int i = 0; i < 30_000; i++) {
            ValueType type = keys.get(random.nextInt(keys.size())).type();
            String text = new String(Samples.mutated(type.example(), random), UTF_8);
            try {
                double value = type.read(
                                Node.scalar(text),
                                new Origin("", "", List.of(DecimalMark.values()).get(i % 3), Folder.NONE, false))
                        .si();
                accepted++;
                if (type instanceof NumberType number) {
                    assertThat(value).as(text).isBetween(number.min(), number.max());
                }
            } catch (BadInput e) {
                assertThat(e.getMessage()).as(text).contains(".").doesNotContain("Exception");
            }
        }
        assertThat(accepted).isGreaterThan(1000);
    }
}
