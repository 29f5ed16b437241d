package org.ventcheck.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TemplateFormattersTest {
    @Test
    void aDifferenceIsRoundedAsItsTermsAre() {
        // 1.50 stands beside 1.52, though in binary the difference falls just short of 0.015.
        assertThat(TemplateFormatters.signed(1.5 - 1.515)).isEqualTo("−0.02");
    }

    @Test
    void aSmallShareIsNotShownAsNone() {
        assertThat(TemplateFormatters.share(2, 1678)).isEqualTo("<1\u00a0%");
        assertThat(TemplateFormatters.share(0, 1678)).isEqualTo("0\u00a0%");
    }
}
