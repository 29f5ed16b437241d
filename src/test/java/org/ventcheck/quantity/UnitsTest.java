package org.ventcheck.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 kNm3          | Nm3    | 1000
            1 MNm³          | Nm3    | 1e6
            1 Bscf          | scf    | 1e9
            1 Mcf           | scf    | 1000
            1 mmcf          | scf    | 1e6
            24 MMscfd       | scf/h  | 1e6
            1 scfh          | scf/d  | 24
            1 SCFM          | scf/h  | 60
            1000 Nl/min     | Nm3/h  | 60
            2 mill. Sm3     | Sm3    | 2e6
            2 mrd Sm3/år    | Sm3/yr | 2e9
            24 Sm3 pr. døgn | Sm3/h  | 1
            1 Sm 3/time     | Sm3/d  | 24
            100000 Pa       | bara   | 1
            1 mpa           | bara   | 10
            # The atmosphere is 1.01325 bar.
            50 mbarg        | bara   | 1.06325
            200 kPag        | bara   | 3.01325
            200 kPa(g)      | bara   | 3.01325
            2 bar (g)       | bara   | 3.01325
            2 bar g         | bara   | 3.01325
            2 baro          | bara   | 3.01325
            2 bar abs       | bara   | 2
            2 Bar(a)        | bara   | 2
            1 te            | kg     | 1000
            365 t/a         | t/d    | 1
            1 y             | d      | 365
            48 timer        | d      | 2
            2 Døgn          | h      | 48
            1 fat           | bbl    | 1
            15 °C           | K      | 288.15
            59 degF         | degC   | 15
            8400:00         | h      | 8400
            8400:30:36 h    | h      | 8400.51
            1,2 × 10⁶ Sm3   | Sm3    | 1200000
            5x10^-3 t       | kg     | 5
            """)
    void readsWhatTheIndustryWrites(String text, String unit, double expected) {
        assertThat(Quantity.of(text).in(unit)).isCloseTo(expected, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 mPa       | may be a thousandth or a multiple of Pa
            1 Mbarg     | may be a thousandth or a multiple of barg
            1 mSm3      | may be a thousandth or a multiple of Sm3
            1 MT        | may be metric tonnes or megatonnes
            1 ML        | may be millilitres or megalitres
            1 Mm3       | unknown unit
            1:30 min    | another unit than h
            1200¹ kg    | may be a power or a footnote
            10^6 Sm3    | may be a power or a footnote
            9-May       | is a date
            mai.09 t    | is a date
            09.05.24    | is a date
            """)
    void refusesWhatCouldMeanTwoThings(String text, String reason) {
        assertThatThrownBy(() -> Quantity.of(text))
                .isInstanceOfSatisfying(
                        QuantityException.class, e -> assertThat(e.remedy()).doesNotContain("did you mean"))
                .hasMessageContaining(reason);
    }
}
